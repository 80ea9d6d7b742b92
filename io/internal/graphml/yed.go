package graphml

import (
	"cmp"
	"encoding/xml"
	"strconv"
	"strings"

	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/xmlwalk"
)

// graphics is how yEd draws a node or edge.
type graphics struct {
	drawn  bool
	label  string
	x, y   string
	arrows *arrows
}

type arrows struct{ atSource, atTarget bool }

// readGraphics reads an element inside <data>. A group is drawn twice, open and closed, and the first counts.
func (r *reader) readGraphics(start xml.StartElement, g *graphics) error {
	text, err := r.Text(func(inner xml.StartElement) error { return r.readGraphics(inner, g) })
	switch start.Name.Local {
	case "NodeLabel", "EdgeLabel":
		g.label = cmp.Or(g.label, strings.TrimSpace(text))
	case "Geometry":
		if !g.drawn {
			g.drawn = true
			g.x, g.y = centre(start, "x", "width"), centre(start, "y", "height")
		}
	case "Arrows":
		shown := func(end string) bool { return cmp.Or(xmlwalk.Attribute(start, end), "none") != "none" }
		g.arrows = &arrows{shown("source"), shown("target")}
	}
	return err
}

func centre(geometry xml.StartElement, corner, size string) string {
	at, err := strconv.ParseFloat(xmlwalk.Attribute(geometry, corner), 64)
	if err != nil {
		return ""
	}
	extent, _ := strconv.ParseFloat(xmlwalk.Attribute(geometry, size), 64) // a missing size is 0
	return strconv.FormatFloat(at+extent/2, 'f', 2, 64)
}

// addTo adds the label and position to an element's attributes, unless it has its own.
func (g graphics) addTo(own []foreign.Attribute) []foreign.Attribute {
	return foreign.WithFallbacks(own,
		foreign.Attribute{Name: "label", Value: g.label},
		foreign.Attribute{Name: "x", Value: g.x},
		foreign.Attribute{Name: "y", Value: g.y},
	)
}
