package files

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/internal/foreign"
)

// Settings supply what a file leaves out, or replace what it says. The zero value changes nothing.
type Settings struct {
	// Sources and Targets replace the design's terminals; all of them are needed.
	// An entry is a vertex's id or unique label, or several of those joined by commas.
	Sources, Targets []string
	// AllTerminal makes every vertex but the sources a target. Without Sources, the first vertex is the source.
	AllTerminal bool
	// VertexP and EdgeP replace the default probabilities of working.
	VertexP, EdgeP drawing.Number
	// Range links all vertices within this distance of each other, unless they are
	// linked already. It is in metres where the file gives latitude and longitude.
	Range drawing.Number
	// Nodes is the path of a table of vertices, to go with a table of edges.
	Nodes string
	// Columns, if not nil, gives the meaning of each column of a table, as a heading would: "from", "p" or
	// "mttr (min)". A column with "" or "-", or beyond the last, is not used. See [Table].
	Columns []string
	// MergeOpposites applies [drawing.Design.MergeOpposites].
	MergeOpposites bool
}

func (s Settings) apply(imported foreign.Imported) error {
	d := imported.Design
	if s.MergeOpposites {
		d.MergeOpposites()
	}
	if s.VertexP.IsSet() {
		d.Defaults.Vertex.Failure = drawing.Failure{P: s.VertexP}
	}
	if s.EdgeP.IsSet() {
		d.Defaults.Edge.Failure = drawing.Failure{P: s.EdgeP}
	}
	if distance, ok := s.Range.Get(); ok {
		if err := linkWithin(imported, distance); err != nil {
			return err
		}
	}
	sourceErr := setTerminals(d, drawing.Source, s.Sources)
	targetErr := setTerminals(d, drawing.Target, s.Targets)
	if err := errors.Join(sourceErr, targetErr); err != nil {
		return err
	}
	if s.AllTerminal {
		if len(d.Vertices) == 0 {
			return errors.New("there is no vertex to be the source")
		}
		if len(s.Sources) == 0 {
			d.Sources = []drawing.Group{{Members: []string{d.Vertices[0].ID}}}
		}
		d.TargetAllOthers()
	}
	return nil
}

func setTerminals(d *drawing.Design, role drawing.Role, entries []string) error {
	var members []string
	for _, entry := range entries {
		ids, err := d.FindVertices(entry)
		if err != nil && strings.Contains(entry, ",") { // not a label with a comma, so a list
			names := strings.Split(entry, ",")
			for i := range names {
				names[i] = strings.TrimSpace(names[i])
			}
			ids, err = d.FindVertices(names...)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", role, err)
		}
		for _, id := range ids {
			if !slices.Contains(members, id) {
				members = append(members, id)
			}
		}
	}
	if members != nil {
		*d.Groups(role) = []drawing.Group{{Members: members}}
	}
	return nil
}

// ambiguousTerminals warns of each name that is one vertex's id and another's label.
func (s Settings) ambiguousTerminals(d *drawing.Design) (warnings []string) {
	named := map[string]bool{}
	for _, entry := range slices.Concat(s.Sources, s.Targets) {
		named[entry] = true
		for name := range strings.SplitSeq(entry, ",") {
			named[strings.TrimSpace(name)] = true
		}
	}
	isID := map[string]bool{}
	for i := range d.Vertices {
		if id := d.Vertices[i].ID; named[id] {
			isID[id] = true
		}
	}
	for i := range d.Vertices {
		if v := &d.Vertices[i]; isID[v.Label] && v.Label != v.ID {
			const both = "The terminal %q is one vertex's id and another's label, and was taken as the id. " +
				"For the vertex with that label, give its id, %q."
			warnings = append(warnings, fmt.Sprintf(both, v.Label, v.ID))
			delete(isID, v.Label)
		}
	}
	return warnings
}

// judgeGaps makes a note of each gap that a default probability fills, and a warning of each other.
func (s Settings) judgeGaps(gaps []foreign.Gap) (notes, warnings []string) {
	defaults := [...]drawing.Number{foreign.Vertices: s.VertexP, foreign.Edges: s.EdgeP}
	for _, gap := range gaps {
		if defaults[gap.Sort].IsSet() {
			notes = append(notes, gap.Fact)
		} else {
			warnings = append(warnings, gap.Fact+" "+gap.Advice)
		}
	}
	return notes, warnings
}

func linkWithin(imported foreign.Imported, distance float64) error {
	d, places := imported.Design, imported.Design.Vertices
	if !(distance > 0) || math.IsInf(distance, 0) {
		return fmt.Errorf("the range is %v, but must be above 0", distance)
	}
	for i := range d.Vertices {
		if _, placed := d.Vertices[i].Position(); !placed {
			return fmt.Errorf("a range needs every vertex's position, and %q has none; "+
				`name a table's columns "x" and "y", or "lat" and "lon", as with --columns`, d.Vertices[i].ID)
		}
	}
	if imported.Globe != nil { // the chord under that length of great circle
		places = imported.Globe
		distance = 2 * foreign.EarthRadius * math.Sin(min(distance/foreign.EarthRadius, math.Pi)/2)
	}
	linked := make(map[[2]string]bool, len(d.Edges))
	for _, e := range d.Edges {
		linked[[2]string{e.From, e.To}], linked[[2]string{e.To, e.From}] = true, true
	}
	var pairs [][2]int
	for u, v := range drawing.PairsWithin(places, distance) {
		pairs = append(pairs, [2]int{u, v})
		if len(pairs) > foreign.MaxComponents {
			return foreign.ErrTooLarge
		}
	}
	for _, pair := range pairs {
		e := drawing.Edge{From: d.Vertices[pair[0]].ID, To: d.Vertices[pair[1]].ID}
		d.SetDirected(&e, false)
		if !linked[[2]string{e.From, e.To}] {
			d.Edges = append(d.Edges, e)
		}
	}
	d.FillIDs()
	return nil
}
