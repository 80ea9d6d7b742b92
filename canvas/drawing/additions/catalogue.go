package additions

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/improve"
)

// usualCost is the price of a link or relay that is given none.
const usualCost = 1

// catalogue is all that could be added to a design.
type catalogue struct {
	design  *drawing.Design
	request Request
	index   map[string]int
	radio   *radio
	// most bounds the candidates, by the time and the memory that there is.
	most int

	// additions and candidates list the same things, as the design and as the search sees them.
	additions  []Addition
	candidates []improve.Candidate
	// linkCosts gives the summed cost of the edges between two vertices, by their ids in rising order.
	linkCosts map[[2]string]float64

	// partial is set where there are possible additions that are not listed.
	partial         bool
	assumedLinkCost bool
	notes           []string
}

func newCatalogue(ctx context.Context, d *drawing.Design, request Request) (*catalogue, error) {
	c := &catalogue{
		design: d, request: request, index: d.VertexIndex(), radio: newRadio(d), most: mostCandidates(request.Options),
		linkCosts: map[[2]string]float64{},
	}
	for i, values := range d.EachEdgeValues() {
		c.linkCosts[pairOf(d.Edges[i].From, d.Edges[i].To)] += values.Cost.Or(0)
	}
	if c.radio.serves() {
		c.offerStations(ctx)
	}
	if err := c.offerLinks(); err != nil {
		return nil, err
	}
	if !c.radio.serves() {
		c.offerTwins()
	}
	if len(c.candidates) == 0 {
		c.note("There is nothing that could be added.")
	}
	return c, nil
}

// mostCandidates is how many can be listed in a small part of the time, and scored in a small part of the memory.
func mostCandidates(options solver.Options) int {
	const least, most, bytesEach, aSecond = 500, 200_000, 5000, 20_000
	byMemory := float64(cmp.Or(options.MemoryLimit, solver.DefaultMemoryLimit)) / bytesEach
	return int(max(min(byMemory, options.TimeLimit.Seconds()*aSecond, most), least))
}

func pairOf(a, b string) [2]string { return [2]string{min(a, b), max(a, b)} }

func (c *catalogue) note(format string, args ...any) {
	c.notes = append(c.notes, fmt.Sprintf(format, args...))
}

func (c *catalogue) offer(a Addition, candidate improve.Candidate) {
	candidate.Cost = a.Cost
	c.additions = append(c.additions, a)
	c.candidates = append(c.candidates, candidate)
}

// offerTwins offers a twin of each vertex that has a cost, unless one of its links would be too long.
func (c *catalogue) offerTwins() {
	d := c.design
	links := make([]float64, len(d.Vertices))
	tooLong := make([]bool, len(d.Vertices))
	longest, limited := c.request.MaxLength.Get()
	pair := newPairDesign(d)
	for i, values := range d.EachEdgeValues() {
		e := &d.Edges[i]
		u, v := c.index[e.From], c.index[e.To]
		if u == v {
			continue
		}
		pair.Vertices[0], pair.Vertices[1] = d.Vertices[u], d.Vertices[v]
		for _, end := range []int{u, v} {
			links[end] += values.Cost.Or(0)
			tooLong[end] = tooLong[end] || limited && !isWithin(pair.Length(e), longest)
		}
	}
	for i := range d.Vertices {
		v := &d.Vertices[i]
		if cost := d.VertexValues(v).Cost.Or(0); cost > 0 && !tooLong[i] {
			c.offer(Addition{Kind: Twin, Vertex: v.ID, Cost: cost + links[i]}, improve.Candidate{Twin: v.ID})
		}
	}
}

// isWithin allows for rounding. An unknown length is within nothing.
func isWithin(length, longest float64) bool { return length <= longest*(1+1e-12) }

// newPairDesign gives a design with d's settings and room for just two vertices. An edge between those has the values
// that it would have in d, and they are quick to find.
func newPairDesign(d *drawing.Design) *drawing.Design {
	pair := *d
	pair.Vertices = make([]drawing.Vertex, 2)
	pair.Edges, pair.Risks, pair.Correlations, pair.Phases, pair.Notes = nil, nil, nil, nil, nil
	pair.Sources, pair.Targets = nil, nil
	pair.Radio.Blocked = nil
	pair.Background = nil
	return &pair
}

// together is the cost of the links between two new vertices.
func (c *catalogue) together(i, j int) float64 {
	switch a, b := &c.additions[i], &c.additions[j]; {
	case a.isLink() || b.isLink() || i == j:
		return 0
	case a.Kind == Twin:
		return c.linkCosts[pairOf(a.Vertex, b.Vertex)]
	case !c.design.Defaults.Edge.Cost.IsSet():
		return 0
	default:
		_, cost, _ := c.radio.solverLink(c.radio.station(a), c.radio.station(b))
		return cost
	}
}

// mostNewGroups ends the doubling of groups, by one twin after another in a group that needs some of its members.
const mostNewGroups = 500

// build gives the problem with a set of the candidates added.
func (c *catalogue) build(set []int) (*solver.Problem, error) {
	if len(set) == 0 {
		return c.design.Problem()
	}
	chosen := make([]Addition, len(set))
	for i, candidate := range set {
		chosen[i] = c.additions[candidate]
	}
	improved := Improved(c.design, chosen...)
	if countGroups(improved) > countGroups(c.design)+mostNewGroups {
		return nil, errors.New("the twins need too many groups")
	}
	return improved.Problem()
}

// groupLists gives the design's and each phase's sources and targets.
func groupLists(d *drawing.Design) [][]drawing.Group {
	lists := [][]drawing.Group{d.Sources, d.Targets}
	for _, phase := range d.Phases {
		lists = append(lists, phase.Sources, phase.Targets)
	}
	return lists
}

func countGroups(d *drawing.Design) (count int) {
	for _, groups := range groupLists(d) {
		count += len(groups)
	}
	return count
}
