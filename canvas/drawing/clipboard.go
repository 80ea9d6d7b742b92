package drawing

import (
	"cmp"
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
		*groups = slices.DeleteFunc(*groups, func(g Group) bool { return partial(g.Members) || g.Area != nil && !kept[g.Area.ID] })
	})
	return part
}

// Paste adds another design's vertices, edges, risks and notes, shifted by a step,
// and gives their ids. They keep the values that were in force for them. Its
// terminal groups come too, unless an id was taken, as it is in a copy beside the original.
func (d *Design) Paste(other *Design, by Point) (ids []string) {
	part, names, renamed := other.Clone(), d.newNamer(), map[string]string{}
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
	d.adopt(part, other)
	part.rename(renamed)
	d.Vertices, d.Edges = append(d.Vertices, part.Vertices...), append(d.Edges, part.Edges...)
	d.Risks, d.Notes = append(d.Risks, part.Risks...), append(d.Notes, part.Notes...)
	d.Sources, d.Targets = append(d.Sources, part.Sources...), append(d.Targets, part.Targets...)
	return part.IDs()
}

// adopt spells out, in part, whatever d's defaults would make different from its origin's.
func (d *Design) adopt(part, origin *Design) {
	for i := range part.Vertices {
		v := &part.Vertices[i]
		v.Values = origin.VertexValues(v).pinned(v.Values, d.VertexValues(v))
		if was, now := origin.VertexEquipment(v), d.VertexEquipment(v); was.Relays.Or(true) != now.Relays.Or(true) {
			v.Relays = Some(was.Relays.Or(true))
		}
	}
	sameRadio := d.Radio.Range == origin.Radio.Range
	for i, was := range origin.EachEdgeValues() {
		e := &part.Edges[i]
		if e.Radio = e.Radio && sameRadio; d.Defaults.Edge.Values != origin.Defaults.Edge.Values {
			e.Per = Number{}
			e.Values = was.pinned(was, Values{Delay: Some(-1.0), Cost: d.Defaults.Edge.Cost, Failure: d.Defaults.Edge.Failure})
		}
		d.SetDirected(e, origin.IsDirected(e))
	}
}

// pinned gives own, with v's value wherever the one that would be in force differs from it.
func (v Values) pinned(own, inForce Values) Values {
	if inForce.Failure != v.Failure {
		own.Failure = cmp.Or(v.Failure, Failure{P: Some(1.0)})
	}
	if inForce.Delay != v.Delay {
		own.Delay = v.Delay
	}
	if inForce.Cost.value != v.Cost.value {
		own.Cost = Some(v.Cost.value)
	}
	return own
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
