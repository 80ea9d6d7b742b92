package foreign

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// Imported is a design from another tool's file.
type Imported struct {
	Design *drawing.Design
	// Notes are routine, and Warnings tell of a likely misread. No sentence is in both.
	Notes, Warnings []string
	// Opposites, if not empty, warns that links are listed from both ends. It holds until they are merged.
	Opposites string
	// Gaps tell of failure data that seems to be missing. They hold until a default is given.
	Gaps []Gap
	// Globe, if not nil, gives each vertex's true place in space, in metres from
	// the Earth's centre. The design holds only a flat map of that.
	Globe []drawing.Vertex
}

// Finish gives the design. The builder must not be used afterwards.
func (b *Builder) Finish() (Imported, error) {
	d := &b.design
	b.keepStreetsDirected()
	b.joinReversals()
	b.resolveEnds()
	links := b.addMissingVertices()
	if err := b.checkSize(); err != nil {
		return Imported{}, err
	}
	b.applySettings()
	b.nameEdges()
	if b.boxes > 0 {
		b.Note("Left out %s with no edges.", words.Count(b.boxes, "group box", "group boxes"))
	}
	for i := 0; i < len(d.Edges) && b.settings == nil; i++ {
		d.Edges[i].Radio = false // another tool's radio links do not follow ours
	}
	for sort, target := range []*drawing.Default{Vertices: &d.Defaults.Vertex, Edges: &d.Defaults.Edge} {
		defaults := b.defaults[sort].Values
		if !defaults.MTTF.IsSet() { // these only complete a component's own model
			defaults.MTTR, defaults.Shape = drawing.Number{}, drawing.Number{}
		}
		if defaults != (drawing.Values{}) {
			target.Values = defaults
		}
	}
	if err := b.settleCoordinates(); err != nil {
		return Imported{}, err
	}
	globe := b.project()
	if globe == nil {
		b.turnNorthUp()
	}
	b.takeUnits()
	b.noteColumns()
	if b.settings == nil { // in our own files, all of these are deliberate
		b.findGaps()
		b.findUnusedProbabilities()
		b.checkSpellings()
		b.checkNames()
		b.checkColumns(Vertices)
		b.checkColumns(Edges)
	}
	return Imported{
		Design: d, Notes: b.notes, Warnings: b.warnings, Opposites: b.opposites(links), Gaps: b.gaps, Globe: globe,
	}, nil
}

func quoted(names []string) string {
	const shown = 8
	names = slices.Clone(names)
	for i := range names[:min(len(names), shown)] {
		names[i] = strconv.Quote(words.Shorten(names[i], 40))
	}
	return words.List(names, shown)
}

// nameEdges gives a fresh id to each edge that has none, or one that is taken.
func (b *Builder) nameEdges() {
	taken := map[string]bool{}
	for _, risk := range b.design.Risks {
		taken[risk.ID] = true
	}
	renamed, first := 0, ""
	for i := range b.design.Edges {
		e := &b.design.Edges[i]
		if _, isVertex := b.index[e.ID]; isVertex || taken[e.ID] {
			renamed++
			first = cmp.Or(first, e.ID)
			e.ID = ""
		} else if e.ID != "" {
			taken[e.ID] = true
		}
	}
	b.design.FillIDs()
	if renamed > 0 {
		b.Note("Gave a new id to %s whose id, such as %q, is also that of a vertex or an earlier edge.",
			words.Count(renamed, "edge", "edges"), words.Shorten(first, 40))
	}
}

func (b *Builder) noteColumns() {
	for sort, columns := range b.order {
		noun := sorts[sort].one
		var ignored []string
		for _, c := range columns {
			switch {
			case c.key == Weight:
				const advice = `Rename it to "p", "delay" or "cost" to use it.`
				b.Note("The %s attribute %q could mean anything, so it is not used. %s", noun, c.name, advice)
			case !c.used:
				ignored = append(ignored, c.name)
			case c.readIn != "" && c.readIn != c.unit:
				b.Note("Read the %s attribute %q as %q, in %s.", noun, c.name, c.key, c.readIn)
			case c.isValue() && c.name != string(c.key):
				b.Note("Read the %s attribute %q as %q.", noun, c.name, c.key)
			}
		}
		if len(ignored) > 0 {
			b.Note("Ignored %s attributes: %s.", noun, quoted(ignored))
		}
	}
}
