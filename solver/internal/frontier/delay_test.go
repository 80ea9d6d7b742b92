package frontier

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
	"github.com/netrel/netrel/solver/internal/sweep"
)

func checkDelays(t *testing.T, c fixture.Case, seed uint64) {
	t.Helper()
	delays, err := network.Delays(c.Problem)
	if err != nil {
		t.Fatal(err)
	}
	for hops, metric := range map[bool]network.Metric{false: delays, true: network.Hops(c.Net)} {
		spec, err := Delay(c.Net, shuffled(t, c.Net, seed), metric.Cost)
		if err != nil {
			t.Fatal(err)
		}
		found, err := sweep.Distribute(t.Context(), spec, c.Chances, options)
		if err != nil {
			t.Fatal(err)
		}
		got := map[float64]float64{}
		for _, bin := range found.Bins {
			got[metric.Value(float64(bin.At))] = bin.Mass
		}
		want := c.Distribution(hops)
		maps.DeleteFunc(want, func(delay, mass float64) bool { return math.IsInf(delay, 1) || mass == 0 })
		if !maps.EqualFunc(got, want, fixture.Near) {
			t.Errorf("seed %d, hops %v: got %v, want %v", seed, hops, got, want)
		}
	}
}

func TestDelayAgreesWithTheOracle(t *testing.T) {
	for seed, c := range fixture.Random(400) {
		checkDelays(t, c, seed)
	}
}

func TestDelayToSomeOfManyTargets(t *testing.T) {
	for seed := range uint64(10) {
		p := fixture.AllTerminal(fixture.Grid(2, 4, 0.3))
		p.Targets[0].Need = 1 + int(seed)%7
		random := rand.New(rand.NewPCG(seed, 0))
		for e := range p.Edges {
			p.Edges[e].Delay = float64(1 + random.IntN(5))
		}
		checkDelays(t, fixture.Of(p), seed)
	}
}

func TestDelayStatesDoNotGrowWithLength(t *testing.T) {
	widest := func(length int) int {
		c := fixture.Of(fixture.Grid(length, 2, 0.1))
		spec, err := Delay(c.Net, asListed(c.Net), network.Hops(c.Net).Cost)
		if err != nil {
			t.Fatal(err)
		}
		return slices.Max(run(t, spec, c.Chances).Sizes)
	}
	short, long := widest(10), widest(40)
	if long != short {
		t.Errorf("a ladder has %d states at 10 rungs, and %d at 40", short, long)
	}
}
