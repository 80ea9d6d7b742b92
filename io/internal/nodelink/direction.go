package nodelink

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/foreign"
)

// directions decides which way each link runs: by its own flag, else by its arrows, else by the graph's flag.
type directions struct {
	graph  drawing.Optional[bool]
	arrows arrows
	styles []style
	// dialect, if not empty, is the one that the file resembles, in which links are one-way by default.
	dialect string
	// assumed counts the links whose direction the file does not give.
	assumed int
}

func (f *file) directions(b *foreign.Builder) (*directions, error) {
	d := &directions{arrows: f.graph.arrows}
	for _, a := range f.graph.attributes {
		if normal(a.Name) == "defaultedgetype" {
			d.arrows = d.arrows.over(sigmaArrows(a.Value))
		}
		stated, err := statedDirection(a)
		if err != nil {
			return nil, err
		}
		if stated.IsSet() && d.graph.IsSet() && stated != d.graph {
			return nil, fmt.Errorf("the graph is said to be both directed and undirected; see %q", a.Name)
		}
		d.graph = cmp.Or(d.graph, stated)
	}
	switch {
	case f.signs.wrapped && f.signs.jgf:
		d.dialect = "the JSON Graph Format"
	case f.signs.key && f.signs.attributes:
		d.dialect = "graphology's JSON"
	}
	var unfollowed []string
	for _, s := range f.styles {
		if plainSelector.MatchString(s.selector) && len(d.styles) < maxStyles {
			d.styles = append(d.styles, s)
		} else {
			unfollowed = append(unfollowed, s.selector)
		}
	}
	if len(unfollowed) > 0 {
		b.Warn(`The style draws arrows by selectors that netrel does not follow: %s. `+
			`Give each link that is one-way "directed": true.`, words.List(unfollowed, 4))
	}
	return d, nil
}

// statedDirection reads an attribute that says whether a graph or link is directed.
// In a mixed graph, links are directed unless they say otherwise.
func statedDirection(a foreign.Attribute) (directed drawing.Optional[bool], err error) {
	switch normal(a.Name) {
	case "directed", "isdirected", "is_directed":
		return flag(a, true)
	case "undirected":
		return flag(a, false)
	case "type", "edgedefault", "defaultedgetype", "mode":
		switch normal(a.Value) {
		case "directed", "digraph", "mixed":
			return drawing.Some(true), nil
		case "undirected":
			return drawing.Some(false), nil
		}
	}
	return directed, nil
}

// flag reads a flag that, if true, says whether something is directed.
func flag(a foreign.Attribute, ifTrue bool) (directed drawing.Optional[bool], err error) {
	if a.Value == "" {
		return directed, nil
	}
	truth, err := words.ParseBool(a.Value)
	if err != nil {
		return directed, fmt.Errorf("%q: %w", a.Name, err)
	}
	return drawing.Some(truth == ifTrue), nil
}

// takeOwn takes the attributes that give a link's direction or arrows out of its list, and gives that direction.
func takeOwn(link *item) (directed drawing.Optional[bool], err error) {
	link.attributes = slices.DeleteFunc(link.attributes, func(a foreign.Attribute) bool {
		var stated drawing.Optional[bool]
		var flagErr error
		switch name := normal(a.Name); {
		case name == "type" && sigmaArrows(a.Value) != arrows{}:
			link.arrows = link.arrows.over(sigmaArrows(a.Value))
			return true
		case name == "bidirectional":
			stated, flagErr = flag(a, false)
		case name != "mode":
			stated, flagErr = statedDirection(a)
		}
		directed = cmp.Or(directed, stated)
		err = cmp.Or(err, flagErr)
		return stated.IsSet()
	})
	return directed, err
}

// of gives a link between two vertices as its author meant it.
func (d *directions) of(link *item, source, target string) (from, to string, directed bool, err error) {
	own, err := takeOwn(link)
	drawn := link.arrows
	for _, s := range slices.Backward(d.styles) {
		if s.selects(link) {
			drawn = drawn.over(s.arrows)
		}
	}
	drawn = drawn.over(d.arrows)
	atSource, atTarget := drawn.source == present, drawn.target == present || drawn.middle == present
	switch {
	case own.IsSet():
		from, to, directed = source, target, own.Or(false)
	case atSource || atTarget || drawn.target == absent:
		from, to, directed = foreign.ByArrows(source, target, atSource, atTarget)
	case d.graph.IsSet():
		from, to, directed = source, target, d.graph.Or(false)
	default:
		d.assumed++
		return source, target, d.dialect != "", err
	}
	return from, to, directed, err
}

// explain says what was assumed of the links whose direction the file does not give.
func (d *directions) explain(b *foreign.Builder) {
	count := words.Count(d.assumed, "link", "links")
	switch {
	case d.assumed == 0:
	case d.dialect != "":
		b.Warn(`The file gives no direction for %s. It looks like %s, where that means one-way, so that was assumed. `+
			`To settle it, give the graph "directed": true or false.`, count, d.dialect)
	default:
		b.Note(`The file gives no direction for %s, so two-way was assumed. `+
			`For one-way, give the graph "directed": true.`, count)
	}
}
