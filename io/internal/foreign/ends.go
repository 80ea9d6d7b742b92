package foreign

import (
	"slices"
	"strconv"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// eachEnd yields the place of both ends of every edge.
func (b *Builder) eachEnd(yield func(*string) bool) {
	for i := range b.design.Edges {
		if e := &b.design.Edges[i]; !yield(&e.From) || !yield(&e.To) {
			return
		}
	}
}

// resolveEnds deals with edges that name the listed vertices by label or by position, and not by id.
// It takes such a reading only where some end is no id, and the reading accounts for every end.
func (b *Builder) resolveEnds() {
	stranger := ""
	for end := range b.eachEnd {
		if _, known := b.index[*end]; !known {
			stranger = *end
			break
		}
	}
	vertices := b.design.Vertices
	if stranger == "" || len(vertices) == 0 {
		return
	}
	labelled := idsByLabel(vertices)
	atPosition := func(first int) func(string) string {
		return func(end string) string {
			n, err := strconv.Atoi(end)
			if err != nil || n < first || n-first >= len(vertices) {
				return ""
			}
			return vertices[n-first].ID
		}
	}
	byLabel := func(end string) string { return labelled[end] }
	byIDOrLabel := func(end string) string {
		if _, known := b.index[end]; known {
			return end
		}
		return labelled[end]
	}
	const byPosition = "The edges name vertices that are not listed, such as %q, so their ends were taken as " +
		"positions in the list of vertices, counted from %d. If that is wrong, list those vertices too."
	switch {
	case b.renameEnds(byLabel):
		b.Note("The edges name their vertices by label, and were joined to them by that.")
	case b.renameEnds(byIDOrLabel):
		b.Warn("Some edges name a vertex by its label, such as %q, and were joined to it by that. "+
			"If it is another vertex, list it too.", stranger)
	case b.renameEnds(atPosition(0)):
		b.Warn(byPosition, stranger, 0)
	case b.renameEnds(atPosition(1)):
		b.Warn(byPosition, stranger, 1)
	}
}

// idsByLabel gives the vertex that has each label, or "" where several have it.
func idsByLabel(vertices []drawing.Vertex) map[string]string {
	ids := map[string]string{}
	for i := range vertices {
		v := &vertices[i]
		if _, twice := ids[v.Label]; twice {
			ids[v.Label] = ""
		} else {
			ids[v.Label] = v.ID
		}
	}
	return ids
}

// renameEnds gives every end the id that idOf finds for it. If that finds none for some end, nothing changes.
func (b *Builder) renameEnds(idOf func(end string) string) bool {
	for end := range b.eachEnd {
		if idOf(*end) == "" {
			return false
		}
	}
	for end := range b.eachEnd {
		*end = idOf(*end)
	}
	return true
}

// link is the ends of an edge, as indexes of vertices.
type link [2]int32

// addMissingVertices adds those that only the edges mention, and gives the ends of each edge.
func (b *Builder) addMissingVertices() []link {
	listed := len(b.design.Vertices)
	links := make([]link, len(b.design.Edges))
	for i := range links {
		for side, id := range [2]string{b.design.Edges[i].From, b.design.Edges[i].To} {
			at, known := b.index[id]
			if !known {
				at = len(b.design.Vertices)
				b.addVertex(drawing.Vertex{ID: id}, geographic{})
			}
			links[i][side] = int32(at)
		}
	}
	if len(b.design.Vertices) > listed && !b.EdgesDeclareVertices {
		b.reportAdded(listed, links)
	}
	return links
}

// reportAdded names the vertices after the listed ones. Where a listed vertex is left with no edge as well,
// the two may well be one.
func (b *Builder) reportAdded(listed int, links []link) {
	vertices := b.design.Vertices
	var added []string
	for i := listed; i < len(vertices); i++ {
		added = append(added, vertices[i].ID)
	}
	linked := make([]bool, len(vertices))
	for _, l := range links {
		linked[l[0]] = true
		linked[l[1]] = true
	}
	count := words.Count(len(added), "vertex", "vertices")
	b.Note("Added %s that only the edges mention: %s.", count, quoted(added))
	if alone := slices.Index(linked, false); alone >= 0 {
		b.Warn("The edges name vertices that are not listed, such as %q, while listed ones have no edge, such as %q. "+
			"If they are the same, name them alike in both places.", added[0], vertices[alone].ID)
	}
}
