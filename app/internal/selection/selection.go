// Package selection sorts selected ids into vertices, edges and risks, and finds them in any version of a design.
package selection

import (
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
)

// Selection is some of a design's ids. The zero value is nothing.
type Selection struct {
	// IDs are in the design's order: vertices, edges, risks, and then whatever is no component.
	IDs                    []string
	VertexCount, EdgeCount int

	has map[string]bool
}

// Of sorts ids, which must be in the order of [drawing.Design.IDs].
func Of(d *drawing.Design, ids []string) Selection {
	s := Selection{IDs: ids, has: make(map[string]bool, len(ids))}
	for _, id := range ids {
		s.has[id] = true
	}
	s.VertexCount = len(s.Vertices(d))
	s.EdgeCount = len(s.Edges(d))
	return s
}

// Has reports whether id is selected.
func (s Selection) Has(id string) bool { return s.has[id] }

// VertexIDs lists the selected vertices.
func (s Selection) VertexIDs() []string { return s.IDs[:s.VertexCount] }

// EdgeIDs lists the selected edges.
func (s Selection) EdgeIDs() []string { return s.IDs[s.VertexCount:][:s.EdgeCount] }

// VertexAndEdgeIDs lists the selected vertices and edges.
func (s Selection) VertexAndEdgeIDs() []string { return s.IDs[:s.VertexCount+s.EdgeCount] }

// Vertices finds the selected vertices in d.
func (s Selection) Vertices(d *drawing.Design) (found []*drawing.Vertex) {
	for i := 0; i < len(d.Vertices) && len(found) < len(s.IDs); i++ {
		if s.has[d.Vertices[i].ID] {
			found = append(found, &d.Vertices[i])
		}
	}
	return found
}

// Edges finds the selected edges in d.
func (s Selection) Edges(d *drawing.Design) (found []*drawing.Edge) {
	for i := 0; i < len(d.Edges) && len(found)+s.VertexCount < len(s.IDs); i++ {
		if s.has[d.Edges[i].ID] {
			found = append(found, &d.Edges[i])
		}
	}
	return found
}

// Risks finds the selected risks in d.
func (s Selection) Risks(d *drawing.Design) (found []*drawing.Risk) {
	for i := range d.Risks {
		if s.has[d.Risks[i].ID] {
			found = append(found, &d.Risks[i])
		}
	}
	return found
}

// Values finds the selected components' own values in d.
func (s Selection) Values(d *drawing.Design) (found []*drawing.Values) {
	for _, v := range s.Vertices(d) {
		found = append(found, &v.Values)
	}
	for _, e := range s.Edges(d) {
		found = append(found, &e.Values)
	}
	for _, r := range s.Risks(d) {
		found = append(found, &r.Values)
	}
	return found
}

// Labels finds the selected components' labels in d.
func (s Selection) Labels(d *drawing.Design) (found []*string) {
	for _, v := range s.Vertices(d) {
		found = append(found, &v.Label)
	}
	for _, e := range s.Edges(d) {
		found = append(found, &e.Label)
	}
	for _, r := range s.Risks(d) {
		found = append(found, &r.Label)
	}
	return found
}

// Inherited gives the values that the first selected component would have if it had none of its own.
func (s Selection) Inherited(d *drawing.Design) drawing.Values {
	if vertices := s.Vertices(d); len(vertices) > 0 {
		bare := *vertices[0]
		bare.Values = drawing.Values{}
		return d.VertexValues(&bare)
	}
	if edges := s.Edges(d); len(edges) > 0 {
		bare := *edges[0]
		bare.Values = drawing.Values{}
		return d.EdgeValues(&bare)
	}
	return drawing.Values{}
}

// Concerns reports whether a set of members has a selected one. Where nothing is selected, every set counts.
func (s Selection) Concerns(members []string) bool {
	return len(s.IDs) == 0 || slices.ContainsFunc(members, s.Has)
}

// RoleTitle is what to call a terminal group that has no name.
func RoleTitle(role drawing.Role) string {
	if role == drawing.Target {
		return "Targets"
	}
	return "Sources"
}
