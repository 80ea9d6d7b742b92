package app

import (
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
)

// selection is some components of a design, by sort.
type selection struct {
	ids                    []string
	has                    map[string]bool
	vertexCount, edgeCount int
}

func choose(d *drawing.Design, ids []string) selection {
	s := selection{ids: ids, has: make(map[string]bool, len(ids))}
	for _, id := range ids {
		s.has[id] = true
	}
	s.vertexCount, s.edgeCount = len(s.vertices(d)), len(s.edges(d))
	return s
}

func (s selection) vertices(d *drawing.Design) (found []*drawing.Vertex) {
	for i := 0; i < len(d.Vertices) && len(found) < len(s.ids); i++ {
		if s.has[d.Vertices[i].ID] {
			found = append(found, &d.Vertices[i])
		}
	}
	return found
}

func (s selection) edges(d *drawing.Design) (found []*drawing.Edge) {
	for i := 0; i < len(d.Edges) && len(found)+s.vertexCount < len(s.ids); i++ {
		if s.has[d.Edges[i].ID] {
			found = append(found, &d.Edges[i])
		}
	}
	return found
}

func (s selection) risks(d *drawing.Design) (found []*drawing.Risk) {
	for i := range d.Risks {
		if s.has[d.Risks[i].ID] {
			found = append(found, &d.Risks[i])
		}
	}
	return found
}

func (s selection) vertexIDs() []string { return s.ids[:s.vertexCount] }

func (s selection) vertexAndEdgeIDs() []string { return s.ids[:s.vertexCount+s.edgeCount] }

func (s selection) values(d *drawing.Design) []*drawing.Values {
	return slices.Concat(
		within(s.vertices, func(v *drawing.Vertex) *drawing.Values { return &v.Values })(d),
		within(s.edges, func(e *drawing.Edge) *drawing.Values { return &e.Values })(d),
		within(s.risks, func(r *drawing.Risk) *drawing.Values { return &r.Values })(d))
}

func (s selection) labels(d *drawing.Design) []*string {
	return slices.Concat(
		within(s.vertices, func(v *drawing.Vertex) *string { return &v.Label })(d),
		within(s.edges, func(e *drawing.Edge) *string { return &e.Label })(d),
		within(s.risks, func(r *drawing.Risk) *string { return &r.Label })(d))
}

// inherited gives the values that the first selected component would have if it gave none.
func (s selection) inherited(d *drawing.Design) drawing.Values {
	if vertices := s.vertices(d); len(vertices) > 0 {
		bare := *vertices[0]
		bare.Values = drawing.Values{}
		return d.VertexValues(&bare)
	}
	if edges := s.edges(d); len(edges) > 0 {
		bare := *edges[0]
		bare.Values = drawing.Values{}
		return d.EdgeValues(&bare)
	}
	return drawing.Values{}
}
