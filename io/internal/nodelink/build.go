package nodelink

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/foreign"
)

// build adds the network to b.
func (f *file) build(b *foreign.Builder) error {
	directions, err := f.directions(b)
	if err := cmp.Or(err, f.describe(b)); err != nil {
		return err
	}
	ids := f.nodeIDs()
	if err := f.resolveEnds(ids, b); err != nil {
		return err
	}
	groups := f.emptyGroups(ids, b)
	b.ExpectVertices(len(f.nodes))
	b.Expect(len(f.links))
	for i, node := range f.nodes {
		if groups[ids[i]] {
			b.SkipBox()
		} else if err := b.Vertex(ids[i], withoutEndlessLife(node.attributes)); err != nil {
			return f.at(node, err)
		}
	}
	for _, link := range f.links {
		if link.id.rank == alternative && link.id.isNumber { // NetworkX's "key" only tells parallel links apart
			link.id = scalar{}
		}
		from, to, directed, err := directions.of(&link, link.source.text, link.target.text)
		if err == nil {
			err = b.Edge(link.id.text, from, to, directed, withoutEndlessLife(link.attributes))
		}
		if err != nil {
			return f.at(link, err)
		}
	}
	directions.explain(b)
	return b.CountGraphs(max(f.graphs, 1), "graph")
}

func (f *file) at(it item, err error) error { return foreign.AtLine(f.lineAt(int64(it.offset)), err) }

// describe takes what the file says of the whole network.
func (f *file) describe(b *foreign.Builder) error {
	for _, a := range f.graph.attributes {
		if err := b.Graph(a); err != nil {
			return err
		}
	}
	switch {
	case f.linkLists < 2:
	case foreign.ValueOf(f.graph.attributes, foreign.SettingsAttribute) != "":
		return errors.New(`"edges" and "links" were exported as copies, but now differ; delete the outdated one`)
	default:
		b.Warn("The file has %d different lists of links, and all were read. If one is a copy, delete it.", f.linkLists)
	}
	return nil
}

// nodeIDs gives nodes with no id their names, if those are all different, and otherwise their positions.
func (f *file) nodeIDs() []string {
	ids, seen := make([]string, len(f.nodes)), map[string]bool{"": true}
	for i, node := range f.nodes {
		own := foreign.Item{Attributes: node.attributes}
		ids[i] = cmp.Or(node.id.text, own.Value("key"), own.Value("name"))
		seen[ids[i]] = true
	}
	for i := 0; i < len(ids) && len(seen) <= len(ids); i++ {
		ids[i] = cmp.Or(f.nodes[i].id.text, strconv.Itoa(i))
	}
	return ids
}

// ends is what the ends of all links could be.
type ends struct {
	// Each of these holds if it does for every end.
	numbers, ids, positions bool
	// ambiguous is set if some end is one node's id and another's position.
	ambiguous bool
}

func (f *file) surveyEnds(ids []string) ends {
	hasName := func(link item) bool { return !link.source.isNumber || !link.target.isNumber }
	if len(ids) == 0 || slices.ContainsFunc(f.links, hasName) {
		return ends{}
	}
	isID := make(map[string]bool, len(ids))
	for i, id := range ids {
		isID[id] = f.nodes[i].id.text != "" || id == strconv.Itoa(i) // a name is no id to a number
	}
	survey := ends{numbers: true, ids: true, positions: true}
	for i := range f.links {
		for _, end := range [2]string{f.links[i].source.text, f.links[i].target.text} {
			at, isPosition := positionIn(ids, end)
			survey.ids = survey.ids && isID[end]
			survey.positions = survey.positions && isPosition
			survey.ambiguous = survey.ambiguous || isPosition && ids[at] != end
		}
	}
	return survey
}

func positionIn(ids []string, end string) (int, bool) {
	at, err := strconv.Atoi(end)
	return at, err == nil && at >= 0 && at < len(ids)
}

// resolveEnds turns the ends of links into ids where they are positions in the list of nodes, as in older D3.
func (f *file) resolveEnds(ids []string, b *foreign.Builder) error {
	survey := f.surveyEnds(ids)
	numberedNodes := slices.ContainsFunc(f.nodes, func(node item) bool { return node.id.isNumber })
	hasKey := func(a foreign.Attribute) bool { return a.Name == "multigraph" }
	mayBeD3 := f.signs.links && !slices.ContainsFunc(f.graph.attributes, hasKey)
	switch {
	case survey.ids && survey.positions && survey.ambiguous && mayBeD3:
		b.Warn("The ends of links were read as the ids of nodes, but could also be positions in their list, " +
			`as in older D3. To settle it, write the ids in quotes at both places.`)
		return nil
	case !survey.numbers || survey.ids || numberedNodes && !survey.positions:
		return nil
	case numberedNodes:
		b.Warn("Some links end at a number that is no node's id, so all ends were read as positions in the list of " +
			"nodes, counting from 0. If they are ids, add the missing nodes.")
	default:
		b.Note("The ends of links were read as positions in the list of nodes, counting from 0.")
	}
	for i := range f.links {
		for _, end := range [2]*scalar{&f.links[i].source, &f.links[i].target} {
			at, isPosition := positionIn(ids, end.text)
			if !isPosition {
				const outside = "a link ends at position %s, but the nodes run from 0 to %d"
				return f.at(f.links[i], fmt.Errorf(outside, end.text, len(ids)-1))
			}
			end.text = ids[at]
		}
	}
	return nil
}

// emptyGroups finds the nodes that Cytoscape or React Flow draws as a box around others, and that have no links.
func (f *file) emptyGroups(ids []string, b *foreign.Builder) map[string]bool {
	groups := map[string]bool{}
	for i := 0; i < len(f.nodes) && f.signs.data; i++ {
		own := foreign.Item{Attributes: f.nodes[i].attributes}
		if parent := cmp.Or(own.Value("parent"), own.Value("parentId"), own.Value("parentNode")); parent != ids[i] {
			groups[parent] = true
		}
	}
	delete(groups, "")
	var linked []string
	for i := 0; i < len(f.links) && len(groups) > 0; i++ {
		for _, end := range [2]string{f.links[i].source.text, f.links[i].target.text} {
			if groups[end] {
				delete(groups, end)
				linked = append(linked, strconv.Quote(end))
			}
		}
	}
	if len(linked) > 0 {
		b.Warn("These groups have links, so each was read as a vertex, which is not joined to its members: %s. "+
			"If a link is meant for a member, draw it to that.", words.List(linked, 8))
	}
	return groups
}
