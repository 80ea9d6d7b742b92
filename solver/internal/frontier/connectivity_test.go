package frontier

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
	"github.com/netrel/netrel/solver/internal/order"
	"github.com/netrel/netrel/solver/internal/sweep"
)

var options = sweep.Options{Budget: model.Budget{Memory: fixture.Memory, Threads: 1}, Record: true}

// shuffled is a poor order, which makes wider frontiers than order.Find would. The odd seeds get a good one.
func shuffled(t *testing.T, n *network.Network, seed uint64) order.Order {
	o := order.Find(t.Context(), n, order.Purpose{CostPerState: 1})
	if seed%2 == 0 {
		random := rand.New(rand.NewPCG(seed, 0))
		random.Shuffle(len(o.Edges), func(i, j int) { o.Edges[i], o.Edges[j] = o.Edges[j], o.Edges[i] })
	}
	return o
}

// asListed takes the edges in their own order.
func asListed(n *network.Network) (o order.Order) {
	for e := range n.Edges {
		o.Edges = append(o.Edges, e)
	}
	return o
}

func run(t *testing.T, spec *sweep.Spec, chances []model.Chance) sweep.Outcome {
	t.Helper()
	out, err := sweep.Run(t.Context(), spec, chances, options)
	if err != nil {
		t.Fatal(err)
	}
	return out
}

// checkAgainstOracle sweeps random networks with one kind of state. build gives nil where that does not serve.
func checkAgainstOracle(t *testing.T, build func(*network.Network, order.Order) *sweep.Spec) {
	t.Helper()
	served := 0
	for seed, c := range fixture.Random(400) {
		spec := build(c.Net, shuffled(t, c.Net, seed))
		if spec == nil {
			continue
		}
		served++
		got, want := run(t, spec, c.Chances).Found, c.Chance()
		if !fixture.SameChance(got, want) {
			t.Errorf("seed %d: got %v, want %v", seed, got, want)
		}
	}
	if served < 50 {
		t.Errorf("only %d networks were swept", served)
	}
}

func TestConnectivityAgreesWithTheOracle(t *testing.T) {
	checkAgainstOracle(t, func(n *network.Network, o order.Order) *sweep.Spec {
		spec, err := Connectivity(n, o)
		if err != nil {
			t.Fatal(err)
		}
		return spec
	})
}

func TestReachAgreesWithTheOracle(t *testing.T) {
	for seed, c := range fixture.Random(200) {
		n := network.ForReach(c.Problem, c.Index)
		spec, err := Reach(n, shuffled(t, n, seed))
		if err != nil {
			t.Fatal(err)
		}
		chances := slices.Concat(c.Chances, slices.Repeat([]model.Chance{{Down: 1}}, n.Vertices))
		_, influences, err := sweep.Influences(t.Context(), spec, chances, run(t, spec, chances), options)
		if err != nil {
			t.Fatal(err)
		}
		for v, want := range c.Reach() {
			if got := influences[n.Components()+v].IfUp.Up; !fixture.Near(got, want) {
				t.Errorf("seed %d, vertex %d: got %v, want %v", seed, v, got, want)
			}
		}
	}
}

func TestTooWideIsAnError(t *testing.T) {
	oneWay := fixture.Complete(65, 0.1)
	oneWay.Edges[0].Directed = true
	wide := fixture.Of(oneWay).Net
	bridge := fixture.Of(fixture.Bridge(0.1)).Net
	for n, o := range map[*network.Network]order.Order{wide: asListed(wide), bridge: {States: math.Inf(1)}} {
		_, connectivity := Connectivity(n, o)
		_, reach := Reach(n, o)
		_, delay := Delay(n, o, network.Hops(n).Cost)
		for _, err := range []error{connectivity, reach, delay} {
			if !errors.Is(err, model.ErrTooWide) {
				t.Errorf("%d vertices: got %v", n.Vertices, err)
			}
		}
	}
}

func TestRicherStatesCostMore(t *testing.T) {
	p := fixture.Bridge(0.1)
	plain := CostPerState(fixture.Of(p).Net)
	p.Vertices[1].Failure = model.Works(0.9)
	failingVertices := CostPerState(fixture.Of(p).Net)
	p.Edges[0].Directed = true
	oneWay := CostPerState(fixture.Of(p).Net)
	sureEdges := CostPerState(fixture.Of(fixture.Complete(8, 0)).Net)
	if plain != 1 || sureEdges >= plain || failingVertices <= plain || oneWay <= failingVertices {
		t.Errorf("costs %v, %v, %v and %v do not rise", sureEdges, plain, failingVertices, oneWay)
	}
}
