package solver_test

import (
	"context"
	"errors"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/oracle"
)

func TestReliabilityMatchesEnumeration(t *testing.T) {
	eachRandom(t, 1, func(t *testing.T, o *oracle.Oracle) {
		got, want := solve(t, offered(o.Problem), solver.Options{}), o.Chance()
		exactly(t, "R", got.Reliability, want.Up)
		exactly(t, "Q", got.Unreliability, want.Down)
	})
}

func TestDelayAndHopsMatchEnumeration(t *testing.T) {
	eachRandom(t, 1, func(t *testing.T, o *oracle.Oracle) {
		got := solve(t, offered(o.Problem), measuring(solver.Delay, solver.Hops))
		sameDistribution(t, got.Delay, o.Distribution(false))
		sameDistribution(t, got.Hops, o.Distribution(true))
	})
}

func meanOf(distribution map[float64]float64) float64 {
	var mass, moment float64
	for delay, probability := range distribution {
		if !math.IsInf(delay, 1) {
			mass, moment = mass+probability, moment+delay*probability
		}
	}
	return moment / mass
}

func sameDistribution(t *testing.T, got *solver.Distribution, want map[float64]float64) {
	t.Helper()
	exactly(t, "mean", got.Mean, meanOf(want))
	for _, point := range got.Points {
		near(t, "probability", point.Probability, want[point.Delay], 1e-10)
		delete(want, point.Delay)
	}
	for delay, probability := range want {
		if probability > 0 && !math.IsInf(delay, 1) {
			t.Errorf("delay %v, with probability %v, is missing", delay, probability)
		}
	}
}

func TestImportanceMatchesEnumeration(t *testing.T) {
	eachRandom(t, 4, func(t *testing.T, o *oracle.Oracle) {
		got, q := solve(t, offered(o.Problem), measuring(solver.Importance)), o.Chance().Down
		for c, own := range o.Chances {
			id, _ := o.Component(c)
			entry, ok := got.Importance[id]
			if !ok && own.Down == 0 {
				continue
			}
			down, up := o.Forced(c, true).Down, o.Forced(c, false).Down
			if math.Abs(entry.Birnbaum-(down-up)) > 1e-13 {
				t.Errorf("%s: Birnbaum = %v, want %v", id, entry.Birnbaum, down-up)
			}
			near(t, id+" improvement", entry.Improvement, own.Down*entry.Birnbaum, 1e-12)
			near(t, id+" criticality", entry.Criticality, entry.Improvement/q, 1e-10)
			near(t, id+" RAW", entry.RAW, down/q, 1e-10)
			near(t, id+" RRW", entry.RRW, q/up, 1e-10)
		}
	})
}

func TestPublishedReliabilities(t *testing.T) {
	// Yeh, Lu and Kuo (2002), table II, to the digits printed there.
	for name, c := range map[string]struct {
		problem *solver.Problem
		want    float64
	}{
		"bridge":    {bridge(solver.Works(0.9)), 0.97848},
		"3x12":      {grid(3, 12, 1, 0.9), 0.96173},
		"3x12 all":  {allTerminal(grid(3, 12, 1, 0.9)), 0.91731},
		"5x5":       {grid(5, 5, 1, 0.9), 0.97556},
		"5x5 all":   {allTerminal(grid(5, 5, 1, 0.9)), 0.93981},
		"2x100":     {grid(2, 100, 1, 0.9), 0.30429},
		"2x100 all": {allTerminal(grid(2, 100, 1, 0.9)), 0.25107},
		"K6 all":    {allTerminal(complete(6, 0.9)), 0.99994},
	} {
		near(t, name, solve(t, c.problem, solver.Options{}).Reliability.Value, c.want, 2e-5)
	}
}

func TestPublishedHopCounts(t *testing.T) {
	// Herrmann et al., On Augmented OBDD, tables 1 and 2.
	for _, c := range []struct {
		rows, columns int
		want          float64
	}{{2, 50, 52.923}, {3, 33, 35.675}, {4, 9, 11.034}, {6, 6, 10.001}} {
		got := solve(t, sureEnds(grid(c.rows, c.columns, 0.9, 1)), measuring(solver.Hops))
		near(t, "hops", got.Hops.Mean.Value, c.want, 5e-5)
	}
}

func TestTinyProbabilitiesKeepTheirDigits(t *testing.T) {
	got := solve(t, bridge(solver.Fails(1e-9)), measuring(solver.Importance))
	near(t, "Q", got.Unreliability.Value, 2e-18, 1e-8)
	near(t, "Birnbaum of the cross link", got.Importance["e3"].Birnbaum, 2e-18, 1e-8)
	got = solve(t, bridge(solver.Works(1e-9)), measuring(solver.Importance))
	near(t, "R", got.Reliability.Value, 2e-18, 1e-8)
	near(t, "Birnbaum of the cross link", got.Importance["e3"].Birnbaum, 2e-18, 1e-8)
}

// Each kind of state must agree with the others on networks too large to enumerate.
func TestKindsOfStateAgree(t *testing.T) {
	want := solve(t, grid(5, 6, 0.95, 0.8), solver.Options{}).Reliability.Value

	counted := grid(5, 6, 0.95, 0.8)
	counted.Targets = append(counted.Targets, solver.Group{Members: []string{cell(0, 0), cell(2, 2)}, Need: 1})
	exactly(t, "with counts", solve(t, counted, solver.Options{}).Reliability, want)

	// Two opposite arcs serve one source just as an edge does.
	arcs := grid(5, 6, 0.95, 0.8)
	for i, e := range arcs.Edges {
		arcs.Edges[i].Directed = true
		arcs.Edges = append(
			arcs.Edges,
			solver.Edge{ID: "back " + e.ID, From: e.To, To: e.From, Directed: true, Failure: e.Failure},
		)
	}
	exactly(t, "with arcs", solve(t, arcs, solver.Options{}).Reliability, want)
}

func TestThreadsChangeNothing(t *testing.T) {
	for _, c := range []struct {
		problem *solver.Problem
		measure solver.Measure
	}{{grid(9, 9, 0.99, 0.9), solver.Importance}, {grid(4, 6, 1, 0.9), solver.Hops}} {
		options := measuring(c.measure)
		options.Threads = 1
		alone := solve(t, c.problem, options)
		options.Threads = 5
		if shared := solve(t, c.problem, options); !reflect.DeepEqual(alone, shared) {
			t.Errorf("%s differs between one thread and five", c.measure)
		}
	}
}

func TestImportanceWithoutRoomForTheDiagram(t *testing.T) {
	p := grid(6, 120, 1, 0.9)
	options := solver.Options{Measures: []solver.Measure{solver.Importance}, Method: solver.Frontier}
	want := solve(t, p, options)
	options.MemoryLimit = 1 << 20
	got := solve(t, p, options)
	for id, entry := range want.Importance {
		near(t, id, got.Importance[id].Birnbaum, entry.Birnbaum, 1e-12)
	}
}

func TestCacheFollowsEveryChange(t *testing.T) {
	options := solver.Options{Measures: []solver.Measure{solver.Importance}, Cache: new(solver.Cache)}
	p := grid(5, 5, 1, 0.9)
	for name, change := range map[string]func(){
		"probability": func() { p.Edges[3].Failure = solver.Works(0.5) },
		"sure edge":   func() { p.Edges[4].Failure = solver.Failure{} },
		"vertex":      func() { p.Vertices[7].Failure = solver.Fails(0.2) },
		"direction":   func() { p.Edges[9].Directed = true },
		"target":      func() { p.Targets = one(cell(2, 3)) },
	} {
		solve(t, p, options)
		change()
		want := solve(t, p, measuring(solver.Importance))
		if got := solve(t, p, options); !reflect.DeepEqual(got, want) {
			t.Errorf("after a change of %s, R = %v, want %v", name, got.Reliability, want.Reliability)
		}
	}
}

func TestExactSweepStopsAtItsLimits(t *testing.T) {
	p := grid(16, 16, 1, 0.9)
	cramped := solver.Options{Method: solver.Frontier, MemoryLimit: 1 << 20}
	if _, err := solver.Solve(t.Context(), p, cramped); !errors.Is(err, solver.ErrMemoryLimit) {
		t.Errorf("got %v, want the memory limit", err)
	}
	hurried := solver.Options{Method: solver.Frontier, TimeLimit: 1}
	if _, err := solver.Solve(t.Context(), p, hurried); !errors.Is(err, solver.ErrTimeLimit) {
		t.Errorf("got %v, want the time limit", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	options := solver.Options{Method: solver.Frontier, Progress: func(string, float64) { cancel() }}
	if _, err := solver.Solve(ctx, p, options); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want it cancelled from its first report of progress", err)
	}
}

func TestRefusalsNameTheCause(t *testing.T) {
	for want, spoil := range map[string]func(p *solver.Problem){
		`"nowhere" is not a vertex`: func(p *solver.Problem) { p.Edges[0].To = "nowhere" },
		`"a" is used twice`:         func(p *solver.Problem) { p.Edges[0].ID = "a" },
		`edge "e2": "p" is 1.5`:     func(p *solver.Problem) { p.Edges[1].Failure = solver.Works(1.5) },
		`"q" is NaN`:                func(p *solver.Problem) { p.Edges[1].Failure = solver.Fails(math.NaN()) },
		`vertex "a": "delay" is -1`: func(p *solver.Problem) { p.Vertices[1].Delay = -1 },
		`"need" is 2`:               func(p *solver.Problem) { p.Targets[0].Need = 2 },
		`"t" is listed twice`:       func(p *solver.Problem) { p.Targets = one("t", "t") },
		"no target":                 func(p *solver.Problem) { p.Targets = nil },
		`needs a "time"`:            func(p *solver.Problem) { p.Edges[0].Failure = solver.Exponential(5) },
	} {
		p := bridge(solver.Works(0.9))
		spoil(p)
		_, err := solver.Solve(t.Context(), p, solver.Options{})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want it to say %s", err, want)
		}
	}
}
