package graphml

import (
	"cmp"
	"encoding/xml"
	"strconv"
	"strings"

	"github.com/netrel/netrel/io/internal/foreign"
)

// look is what yEd's graphics say about a node or edge.
type look struct {
	drawn  bool
	label  string
	x, y   string
	arrows *arrows
}

type arrows struct{ atSource, atTarget bool }

// graphics reads an element inside <data>. A group has two looks, open and closed, of which the first counts.
func (r *reader) graphics(start xml.StartElement, l *look) error {
	text, err := r.children(func(inner xml.StartElement) error { return r.graphics(inner, l) })
	switch start.Name.Local {
	case "NodeLabel", "EdgeLabel":
		l.label = cmp.Or(l.label, strings.TrimSpace(text))
	case "Geometry":
		if !l.drawn {
			l.drawn, l.x, l.y = true, centre(start, "x", "width"), centre(start, "y", "height")
		}
	case "Arrows":
		shown := func(end string) bool { return cmp.Or(attribute(start, end), "none") != "none" }
		l.arrows = &arrows{shown("source"), shown("target")}
	}
	return err
}

func centre(geometry xml.StartElement, corner, size string) string {
	at, err := strconv.ParseFloat(attribute(geometry, corner), 64)
	if err != nil {
		return ""
	}
	extent, _ := strconv.ParseFloat(attribute(geometry, size), 64) // a missing size is 0
	return strconv.FormatFloat(at+extent/2, 'f', 2, 64)
}

// under gives the look as attributes, but for those that the element has of its own.
func (l look) under(own []foreign.Attribute) []foreign.Attribute {
	return foreign.WithFallbacks(own, foreign.Attribute{Name: "label", Value: l.label}, foreign.Attribute{Name: "x", Value: l.x}, foreign.Attribute{Name: "y", Value: l.y})
}
