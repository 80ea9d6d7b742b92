package nodelink

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/netrel/netrel/io/internal/foreign"
)

// head is what a file says of an arrowhead.
type head uint8

const (
	unsaid head = iota
	absent
	present
)

func headIf(shown bool) head {
	if shown {
		return present
	}
	return absent
}

// arrows is how a link is drawn. One in the middle points to the target.
type arrows struct{ source, middle, target head }

// over fills in from under whatever a leaves unsaid.
func (a arrows) over(under arrows) arrows {
	return arrows{cmp.Or(a.source, under.source), cmp.Or(a.middle, under.middle), cmp.Or(a.target, under.target)}
}

// shown reads whether an arrowhead is drawn: a flag, the name of a shape, or an object that may not be "enabled".
func (f *file) shown() (head, error) {
	switch f.in.PeekKind() {
	case '{':
		enabled := present
		err := f.members(func(key string) (err error) {
			if key != "enabled" {
				return f.in.SkipValue()
			}
			enabled, err = f.shown()
			return err
		})
		return enabled, err
	case '[':
		return unsaid, f.in.SkipValue()
	}
	value, err := f.scalar()
	return headIf(!slices.Contains([]string{"", "none", "false", "0"}, normal(value.text))), err
}

// visArrows reads the "arrows" of vis.js: text such as "to, from", or an object with those keys.
func (f *file) visArrows(a *arrows) (err error) {
	var text string
	switch f.in.PeekKind() {
	case '{':
		return f.members(func(key string) error { return f.arrowShape(a, key) })
	case '[':
		text, err = f.joined(",")
	default:
		var value scalar
		value, err = f.scalar()
		text = normal(value.text)
	}
	names := func(end string) head { return headIf(strings.Contains(text, end)) }
	*a = arrows{source: names("from"), middle: names("middle"), target: names("to")}
	return err
}

// arrowShape reads a key with which vis.js, Cytoscape or React Flow draws an arrowhead, and skips any other.
func (f *file) arrowShape(a *arrows, key string) (err error) {
	switch strings.ReplaceAll(normal(key), "-", "") {
	case "from", "sourcearrowshape", "midsourcearrowshape", "markerstart":
		var shown head
		shown, err = f.shown()
		a.source = max(a.source, shown)
	case "middle", "midtargetarrowshape":
		a.middle, err = f.shown()
	case "to", "targetarrowshape", "markerend":
		a.target, err = f.shown()
	default:
		err = f.in.SkipValue()
	}
	return err
}

// sigmaArrows gives the arrows of one of sigma's types of edge.
func sigmaArrows(edgeType string) arrows {
	switch normal(edgeType) {
	case "arrow", "curvedarrow", "tapered":
		return arrows{target: present}
	case "doublearrow", "curveddoublearrow":
		return arrows{source: present, target: present}
	default:
		return arrows{}
	}
}

// option reads one of the options of graphology or vis.js, or of sigma's settings.
func (f *file) option(key string) error {
	if normal(key) != "edges" || f.in.PeekKind() != '{' {
		return f.member(&f.graph, key, nested)
	}
	return f.members(func(key string) error {
		if key != "arrows" {
			return f.in.SkipValue()
		}
		return f.visArrows(&f.graph.arrows)
	})
}

// classesKey lists the classes of a Cytoscape element, by which a style may select it.
const classesKey = "classes"

// style is one selector of a Cytoscape style sheet, with the arrows that it draws.
type style struct {
	selector string
	arrows   arrows
}

// maxStyles bounds the styles that are tried on each link, so that reading stays linear.
const maxStyles = 100

func (f *file) style() error {
	if f.in.PeekKind() != '{' {
		return f.in.SkipValue()
	}
	rule, err := f.item()
	if rule.arrows == (arrows{}) {
		return err
	}
	for selector := range strings.SplitSeq(foreign.ValueOf(rule.attributes, "selector"), ",") {
		selector = strings.TrimSpace(selector)
		if !passingState.MatchString(selector) {
			f.styles = append(f.styles, style{selector, rule.arrows})
		}
	}
	return err
}

var (
	plainSelector = regexp.MustCompile(`^(?:edge|\*)?(?:[.#][\w-]+)?$`)
	passingState  = regexp.MustCompile(`:(?:selected|active|grabbed)\b`)
)

// selects reports whether a style with a plain selector applies to a link.
func (s style) selects(link *item) bool {
	if _, id, byID := strings.Cut(s.selector, "#"); byID {
		return link.id.text == id
	}
	_, class, byClass := strings.Cut(s.selector, ".")
	return !byClass || slices.Contains(strings.Fields(foreign.ValueOf(link.attributes, classesKey)), class)
}
