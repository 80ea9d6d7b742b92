package words

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
)

const maxName = 40

// Names gives what to call each component, by id. A name that several would share has the id added.
func Names(d *drawing.Design) map[string]string {
	names := make(map[string]string, len(d.Vertices)+len(d.Edges))
	uses := make(map[string]int, len(d.Vertices)+len(d.Edges))
	add := func(id, name string) {
		names[id] = name
		uses[name]++
	}
	for i := range d.Vertices {
		add(d.Vertices[i].ID, Shorten(d.Vertices[i].Name(), maxName))
	}
	for i := range d.Edges {
		e := &d.Edges[i]
		add(e.ID, edgeName(d, e, names[e.From], names[e.To]))
	}
	for _, risk := range d.Risks {
		add(risk.ID, Shorten(cmp.Or(risk.Label, risk.ID), maxName))
	}
	for id, name := range names {
		if uses[name] > 1 {
			names[id] = name + " (" + Shorten(id, maxName) + ")"
		}
	}
	return names
}

func edgeName(d *drawing.Design, e *drawing.Edge, from, to string) string {
	return cmp.Or(Shorten(e.Label, maxName), Ends(d, e, from, to))
}

// Ends joins the names of an edge's ends, with an arrow if it runs one way.
func Ends(d *drawing.Design, e *drawing.Edge, from, to string) string {
	if d.IsDirected(e) {
		return from + " → " + to
	}
	return from + " – " + to
}

// Name is what to call one component, where it need not be told from its namesakes.
func Name(d *drawing.Design, id string) string {
	if v := d.Vertex(id); v != nil {
		return Shorten(v.Name(), maxName)
	}
	if e := d.Edge(id); e != nil {
		return edgeName(d, e, Name(d, e.From), Name(d, e.To))
	}
	if risk := d.Risk(id); risk != nil {
		id = cmp.Or(risk.Label, id)
	}
	return Shorten(id, maxName)
}

// Size counts a design's vertices and edges.
func Size(d *drawing.Design) string {
	return Count(len(d.Vertices), "vertex", "vertices") + ", " + Count(len(d.Edges), "edge", "edges")
}

// Quota says how many of a group are needed: "2 of 3".
func Quota(g drawing.Group) string {
	if g.Required() == len(g.Members) && len(g.Members) > 1 {
		return fmt.Sprint("all ", len(g.Members))
	}
	return fmt.Sprintf("%d of %d", g.Required(), len(g.Members))
}

// Requirement says in a sentence when a design works. It is empty without both sources and targets.
func Requirement(d *drawing.Design) string {
	if len(d.Sources) == 0 || len(d.Targets) == 0 {
		return ""
	}
	const named = 4
	describe := func(groups []drawing.Group) string {
		var parts []string
		for _, g := range groups {
			names := slices.Clone(g.Members)
			for i, id := range names[:min(len(names), named)] {
				names[i] = Name(d, id)
			}
			switch {
			case len(names) == 1 && g.Area == nil:
				parts = append(parts, names[0])
			case g.Name != "":
				parts = append(parts, fmt.Sprintf("%s in “%s”", Quota(g), Shorten(g.Name, maxName)))
			default:
				parts = append(parts, fmt.Sprintf("%s (%s)", Quota(g), List(names, named)))
			}
		}
		return strings.Join(parts, " and ")
	}
	sources, targets := describe(d.Sources), describe(d.Targets)
	several := func(groups []drawing.Group) bool { return len(groups) > 1 || groups[0].Required() > 1 }
	switch {
	case d.Each == drawing.Target && several(d.Targets):
		return fmt.Sprintf("Works when %s are each reached by %s.", targets, sources)
	case d.Each == drawing.Target:
		return fmt.Sprintf("Works when %s is reached by %s.", targets, sources)
	case several(d.Sources):
		return fmt.Sprintf("Works when %s each reach %s.", sources, targets)
	default:
		return fmt.Sprintf("Works when %s reaches %s.", sources, targets)
	}
}

// DelayUnit gives what follows a delay: a space and its unit, or nothing.
func DelayUnit(d *drawing.Design) string { return afterNumber(d.Units.Delay) }

func afterNumber(unit string) string { return strings.TrimRight(" "+Shorten(unit, 12), " ") }

// Length gives a length in the design's unit. Thousands of metres are kilometres.
func Length(d *drawing.Design, length float64) string {
	if d.Units.Length == "m" && length >= 1000 {
		return Number(length/1000, 4) + " km"
	}
	return Number(length, 4) + afterNumber(d.Units.Length)
}

// NothingFails warns of a design with no failure data.
const NothingFails = "Nothing in this network can fail. " +
	"Give probabilities in the file, or defaults with --edge-p and --vertex-p."

// InUnit gives a unit as it follows a label.
func InUnit(unit string) string {
	if unit == "" {
		return ""
	}
	return " (" + Shorten(unit, 8) + ")"
}

// PhaseName is what to call a design's phase.
func PhaseName(d *drawing.Design, i int) string {
	return cmp.Or(Shorten(d.Phases[i].Name, maxName), fmt.Sprint("Phase ", i+1))
}

// Demand states a requirement.
func Demand(d *drawing.Design, check drawing.Check) string {
	least := "≥ " + Exact(check.Least)
	switch check.Requirement {
	case "deadline":
		return "Delivery within " + Exact(*check.Limit) + DelayUnit(d) + " " + least
	case "hops":
		return "Delivery within " + Exact(*check.Limit) + " hops " + least
	default:
		return "Reliability " + least
	}
}
