package drawing

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

// Extract gives a design of the named vertices and notes, the edges between those
// vertices, the named edges with their ends, and the groups and risks wholly among them.
func (d *Design) Extract(ids []string) *Design {
	named, part := setOf(ids), d.Clone()
	kept := setOf(ids)
	for _, e := range d.Edges {
		if named[e.ID] || named[e.From] && named[e.To] {
			kept[e.ID], kept[e.From], kept[e.To] = true, true, true
		}
	}
	partial := func(members []string) bool {
		return slices.ContainsFunc(members, func(id string) bool { return !kept[id] })
	}
	part.Vertices = slices.DeleteFunc(part.Vertices, func(v Vertex) bool { return !kept[v.ID] })
	part.Edges = slices.DeleteFunc(part.Edges, func(e Edge) bool { return !kept[e.ID] })
	part.Notes = slices.DeleteFunc(part.Notes, func(n Note) bool { return !kept[n.ID] })
	part.Risks = slices.DeleteFunc(part.Risks, func(r Risk) bool { return len(r.Members) == 0 || partial(r.Members) })
	part.Phases, part.Correlations, part.Background, part.Radio.Blocked = nil, nil, nil, nil
	part.eachGroupList(func(groups *[]Group) {
		*groups = slices.DeleteFunc(*groups, func(g Group) bool {
			return partial(g.Members) || g.Area != nil && !kept[g.Area.ID]
		})
	})
	return part
}

// Paste adds another design's vertices, edges, risks and notes, shifted by a step,
// and gives their ids. They keep the values that were in force for them. Its
// terminal groups come too, unless an id was taken, as it is in a copy beside the original.
func (d *Design) Paste(other *Design, by Point) (ids []string) {
	part := other.Clone()
	names := d.newNamer()
	renamed := map[string]string{}
	clashes := slices.DeleteFunc(part.IDs(), func(id string) bool { return !names.taken[id] })
	for _, id := range part.IDs() {
		names.taken[id] = true
	}
	for _, id := range clashes {
		renamed[id] = names.fresh(cmp.Or(strings.TrimRight(id, "0123456789"), "v"), 1)
	}
	if len(clashes) > 0 {
		part.Sources, part.Targets = nil, nil
	}
	part.Move(part.IDs(), by)
	d.keepValues(part, other)
	part.rename(renamed)
	d.Vertices = append(d.Vertices, part.Vertices...)
	d.Edges = append(d.Edges, part.Edges...)
	d.Risks = append(d.Risks, part.Risks...)
	d.Notes = append(d.Notes, part.Notes...)
	d.Sources = append(d.Sources, part.Sources...)
	d.Targets = append(d.Targets, part.Targets...)
	return part.IDs()
}

// keepValues gives the components of part, as their own, the values that they had in origin
// and that d's defaults would change.
func (d *Design) keepValues(part, origin *Design) {
	for i := range part.Vertices {
		v := &part.Vertices[i]
		v.pin(origin.VertexValues(v), d.VertexValues(v))
		relayed := origin.VertexEquipment(v).Relays.Or(true)
		if relayed != d.VertexEquipment(v).Relays.Or(true) {
			v.Relays = Some(relayed)
		}
	}
	sameRadio := d.Radio.Range == origin.Radio.Range
	for i, was := range origin.EachEdgeValues() {
		e := &part.Edges[i]
		e.Radio = e.Radio && sameRadio
		if !e.Radio && d.Defaults.Edge.Values != origin.Defaults.Edge.Values {
			was.fading = 0 // the edge has its own
			e.Values = was
			e.pin(was, d.Defaults.Edge.Values)
		}
		d.SetDirected(e, origin.IsDirected(e))
	}
}

// pin sets each of v's values to the wanted one, wherever the one that would otherwise be in force differs.
func (v *Values) pin(wanted, otherwise Values) {
	if otherwise.Failure != wanted.Failure {
		v.Failure = cmp.Or(wanted.Failure, Failure{P: Some(1.0)})
	}
	for _, a := range amounts {
		amount := a.In(&wanted).Or(a.Implied)
		if amount != a.In(&otherwise).Or(a.Implied) {
			*a.In(v) = Some(min(amount, math.MaxFloat64)) // a file cannot hold infinity
		}
	}
}

func (d *Design) rename(renamed map[string]string) {
	swap := func(ids ...*string) {
		for _, id := range ids {
			*id = cmp.Or(renamed[*id], *id)
		}
	}
	for i := range d.Vertices {
		swap(&d.Vertices[i].ID)
	}
	for i := range d.Edges {
		swap(&d.Edges[i].ID, &d.Edges[i].From, &d.Edges[i].To)
	}
	for i := range d.Risks {
		swap(&d.Risks[i].ID)
	}
	for i := range d.Notes {
		swap(&d.Notes[i].ID)
	}
	d.eachIDList(func(ids *[]string) {
		for i := range *ids {
			swap(&(*ids)[i])
		}
	})
}
