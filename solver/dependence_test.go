package solver_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle"
)

func parallel(failures ...solver.Failure) *solver.Problem {
	p := &solver.Problem{Vertices: []solver.Vertex{{ID: "s"}, {ID: "t"}}, Sources: one("s"), Targets: one("t")}
	for i, failure := range failures {
		link(p, "s", "t", 1)
		p.Edges[i].Failure = failure
	}
	return p
}

func TestCopulaMatchesOrthantProbabilities(t *testing.T) {
	even := solver.Works(0.5)
	for _, rho := range []float64{0, 0.3, 0.9, 0.9999, 1} {
		p := parallel(even, even)
		p.Correlations = []solver.Correlation{{Members: []string{"e1", "e2"}, Rho: rho}}
		result, want := solve(t, p, measuring(solver.Cuts, solver.Importance)), 0.25+math.Asin(rho)/(2*math.Pi)
		exactly(t, fmt.Sprint("Q at ", rho), result.Unreliability, want)
		near(t, "the cut", result.Cuts[0].Probability, want, 1e-9)
		near(t, "Birnbaum, with the partner left as it is", result.Importance["e1"].Birnbaum, 0.5, 1e-9)
		if rho > 0 {
			exactly(t, "Q if independent", result.IfIndependent.Unreliability, 0.25)
		}
	}
	for _, r := range [][3]float64{{0.2, 0.5, 0.7}, {-0.3, 0.1, 0.4}, {0.9, 0.95, 0.99}, {1, 0.5, 0.5}} {
		p := parallel(even, even, even)
		p.Correlations = []solver.Correlation{
			{
				Members: []string{"e1", "e2", "e3"},
				Matrix:  [][]float64{{1, r[0], r[1]}, {r[0], 1, r[2]}, {r[1], r[2], 1}},
			},
		}
		want := 0.125 + (math.Asin(r[0])+math.Asin(r[1])+math.Asin(r[2]))/(4*math.Pi)
		covers(
			t,
			fmt.Sprint("Q with ", r),
			solve(t, p, solver.Options{TimeLimit: 4 * sampling.TimeLimit}).Unreliability,
			want,
		)
		covers(t, fmt.Sprint("sampled Q with ", r), solve(t, p, sampling).Unreliability, want)
	}
}

func TestManyFactorsSeeRareFailures(t *testing.T) {
	p, rare := grid(1, 5, 1, 1), solver.Fails(1e-7)
	pair := parallel(rare, rare)
	pair.Correlations = []solver.Correlation{{Members: []string{"e1", "e2"}, Rho: 0.6}}
	for i, e := range p.Edges {
		link(p, e.From, e.To, 1)
		twin := &p.Edges[len(p.Edges)-1]
		p.Edges[i].Failure, twin.Failure = rare, rare
		p.Correlations = append(p.Correlations, solver.Correlation{Members: []string{e.ID, twin.ID}, Rho: 0.6})
	}
	got := solve(t, p, solver.Options{TimeLimit: 8 * sampling.TimeLimit}).Unreliability
	covers(t, "Q", got, 4*solve(t, pair, solver.Options{}).Unreliability.Value)
}

func TestCorrelatedMeasuresMatchSampling(t *testing.T) {
	eachRandom(t, 20, func(t *testing.T, o *oracle.Oracle) {
		set := model.Correlation{Rho: 0.6}
		for c := 0; c < o.Components(); c += 2 {
			id, _ := o.Component(c)
			set.Members = append(set.Members, id)
		}
		o.Correlations = []model.Correlation{set}
		options := sampling
		options.Measures, options.TimeLimit = []solver.Measure{
			solver.Importance,
			solver.Delay,
			solver.Reach,
		}, 3*sampling.TimeLimit
		exact, sampled := solve(
			t,
			offered(o.Problem),
			measuring(options.Measures...),
		), solve(
			t,
			offered(o.Problem),
			options,
		)
		covers(t, "Q", sampled.Unreliability, exact.Unreliability.Value)
		if sampled.Delay != nil && !math.IsNaN(exact.Delay.Mean.Value+sampled.Delay.Mean.Value) {
			covers(t, "delay", sampled.Delay.Mean, exact.Delay.Mean.Value)
		}
		for id, reach := range sampled.Reach {
			covers(t, "reach of "+id, reach, exact.Reach[id].Value)
		}
		for id, c := range sampled.Importance {
			covers(t, "Birnbaum of "+id, solver.Estimate{Low: c.Low, High: c.High}, exact.Importance[id].Birnbaum)
		}
	})
}

func TestLifetimeMatchesClosedForms(t *testing.T) {
	weibull := func(shape float64) *solver.Problem { return parallel(solver.Weibull(70, shape)) }
	for name, c := range map[string]struct {
		p    *solver.Problem
		mttf float64
	}{
		"bridge":        {bridge(solver.Exponential(60)), 49},
		"repair is off": {parallel(solver.Repairable(10, 1), solver.Repairable(10, 1)), 15},
		"early":         {weibull(0.3), 70}, "wear": {weibull(3), 70}, "sharp": {weibull(80), 70},
		"scales":   {parallel(solver.Exponential(1e-3), solver.Exponential(1e9)), 1e9 + 1e-15},
		"may last": {parallel(solver.Exponential(1), solver.Works(0.5)), math.Inf(1)},
	} {
		c.p.Time = new(1.0)
		exactly(t, name, *solve(t, c.p, measuring(solver.Lifetime)).MTTF, c.mttf)
		options := sampling
		options.Measures, options.TimeLimit = []solver.Measure{solver.Lifetime}, 4*sampling.TimeLimit
		if sampled := solve(t, c.p, options).MTTF; sampled != nil && !math.IsInf(c.mttf, 1) {
			covers(t, "sampled "+name, *sampled, c.mttf)
		}
	}
}

func TestHistoryGivesCurveCrossingAndDowntime(t *testing.T) {
	history := solve(
		t,
		parallel(solver.Repairable(90, 10)),
		solver.Options{Measures: []solver.Measure{solver.Lifetime}, Level: 0.95},
	).History
	for _, m := range history.Curve {
		exactly(t, "availability", m.Reliability, 0.9+0.1*math.Exp(-m.Hours/9))
	}
	exactly(t, "crossing", *history.FallsBelow, 9*math.Ln2)
	exactly(t, "downtime", *history.Downtime, 876.6)
}

func BenchmarkThirtyRisks(b *testing.B) {
	p := grid(6, 6, 1, 0.9)
	for r := range 30 {
		risk := solver.Risk{ID: fmt.Sprint("risk", r), Failure: solver.Works(0.99)}
		for _, e := range p.Edges[2*r : min(2*r+4, len(p.Edges))] {
			risk.Members = append(risk.Members, e.ID)
		}
		p.Risks = append(p.Risks, risk)
	}
	for b.Loop() {
		solve(b, p, solver.Options{Method: solver.Frontier})
	}
}
