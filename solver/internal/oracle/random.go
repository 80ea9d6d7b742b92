package oracle

import (
	"fmt"
	"math/rand/v2"

	"github.com/netrel/netrel/solver/internal/model"
)

// maxFallible keeps enumeration quick.
const maxFallible = 9

// Random makes a small problem. Across seeds it covers every communication
// model, with one-way, parallel and looping edges, sure and dead components,
// vertices that do not relay, and risks.
func Random(seed uint64) *model.Problem {
	g := generator{Rand: rand.New(rand.NewPCG(seed, 1))}
	p := &model.Problem{Each: model.Side(g.IntN(2))}
	vertexShare, edgeShare := g.pick(0, 0.4, 0.9), g.pick(0, 0.5, 0.9, 0.9)
	oneWay, noRelay := g.pick(0, 0, 0.3, 1), g.pick(0, 0, 0, 0.3)
	g.fallible = g.IntN(4) / 3 * 2 // leaves room for risks
	risks := g.fallible
	n := 2 + g.IntN(8)
	for v := range n {
		p.Vertices = append(p.Vertices, model.Vertex{
			ID:      vertexID(v),
			Failure: g.failure(vertexShare),
			Delay:   g.pick(0, 0, 0, 1, 2.5),
			NoRelay: g.Float64() < noRelay,
		})
	}
	for e := range n - 1 + g.IntN(int(g.pick(2, 6, 24))) {
		from, to := g.IntN(n), g.IntN(n)
		if e < n-1 && g.IntN(12) > 0 {
			from = g.IntN(e + 1)
			to = e + 1
		}
		p.Edges = append(p.Edges, model.Edge{
			ID:       fmt.Sprint("e", e),
			From:     vertexID(from),
			To:       vertexID(to),
			Directed: g.Float64() < oneWay,
			Delay:    g.pick(0, 0.1, 0.2, 0.3, 1, 4),
		})
	}
	for _, e := range g.Perm(len(p.Edges)) {
		p.Edges[e].Failure = g.failure(edgeShare)
	}
	for r := range risks {
		risk := model.Risk{ID: fmt.Sprint("r", r), Failure: model.Works(g.pick(0.8, 0.95, 0.95, 1))}
		for _, c := range g.Perm(n + len(p.Edges))[:1+g.IntN(3)] {
			id, _ := p.Component(c)
			risk.Members = append(risk.Members, id)
		}
		p.Risks = append(p.Risks, risk)
	}
	p.Sources, p.Targets = g.groups(n), g.groups(n)
	return p
}

type generator struct {
	*rand.Rand
	fallible int
}

func vertexID(v int) string { return fmt.Sprint("v", v) }

func (g *generator) pick(values ...float64) float64 { return values[g.IntN(len(values))] }

func (g *generator) failure(share float64) model.Failure {
	if g.fallible == maxFallible || g.Float64() >= share {
		return model.Failure{}
	}
	g.fallible++
	switch g.IntN(20) {
	case 0:
		return model.Works(0)
	case 1, 2:
		return model.Fails(1e-7)
	default:
		return model.Works(0.5 + g.Float64()/2)
	}
}

func (g *generator) groups(vertices int) (groups []model.Group) {
	size := func() int { return 1 + g.IntN(min(vertices, 4)) }
	add := func(size, need int) {
		group := model.Group{Need: need}
		for _, v := range g.Perm(vertices)[:size] {
			group.Members = append(group.Members, vertexID(v))
		}
		groups = append(groups, group)
	}
	switch g.IntN(8) {
	case 0, 1, 2:
		add(1, 0)
	case 3:
		add(size(), 1)
	case 4:
		add(vertices, 0)
	default:
		for range 1 + g.IntN(2) {
			members := size()
			add(members, g.IntN(members+1))
		}
	}
	return groups
}
