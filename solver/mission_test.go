package solver_test

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/oracle"
)

// sampling is a short run, and covers allows it three times its interval.
var sampling = solver.Options{Method: solver.Sample, TimeLimit: 60 * time.Millisecond}

func covers(t *testing.T, what string, got solver.Estimate, want float64) {
	t.Helper()
	if slack := got.Width() + 1e-12; !(got.Low-slack <= want && want <= got.High+slack) {
		t.Errorf("%s = %+v, which is far from %v", what, got, want)
	}
}

func TestMissionsMatchEnumeration(t *testing.T) {
	for seed := range *seeds / 2 {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			mission := oracle.RandomMission(seed)
			starts, ends := oracle.Mission(mission)
			p := offered(mission)
			result := solve(t, p, solver.Options{Method: []solver.Method{solver.Auto, solver.Frontier}[seed%2]})
			for i, phase := range result.Phases {
				exactly(t, "start", phase.Start, starts[i])
				exactly(t, "end", phase.End, ends[i])
			}
			exactly(t, "R", result.Reliability, ends[2])
			near(t, "R + Q", result.Reliability.Value+result.Unreliability.Value, 1, 1e-12)
			if seed%8 == 0 {
				for i, phase := range solve(t, p, sampling).Phases {
					covers(t, "sampled start", phase.Start, starts[i])
					covers(t, "sampled end", phase.End, ends[i])
				}
			}
		})
	}
}

// satellite is the example of Lu et al.
func satellite(repair bool, steps int) *solver.Problem {
	p := &solver.Problem{Sources: one("G"), Targets: one("S"), IdleRests: true}
	for _, id := range "G123S" {
		p.Vertices = append(p.Vertices, solver.Vertex{ID: string(id)})
	}
	for i, ends := range []string{"G1", "12", "G3", "3S", "13", "2S", "1S", "GS"} {
		failure := solver.Exponential(1 / (0.2 + 0.02*float64(i)))
		if repair {
			failure = solver.Repairable(1/(0.2+0.02*float64(i)), 1/(0.4+0.02*float64(i)))
		}
		p.Edges = append(
			p.Edges,
			solver.Edge{ID: string(rune('a' + i)), From: ends[:1], To: ends[1:], Failure: failure},
		)
	}
	for _, absent := range []string{"gh", "abefg", "bcdef"} {
		p.Phases = append(p.Phases, solver.Phase{Duration: 1, Absent: strings.Split(absent, ""), Steps: steps})
	}
	return p
}

func TestSatelliteMissionMatchesThePaper(t *testing.T) {
	near(t, "no repair", solve(t, satellite(false, 1), solver.Options{}).Reliability.Value, 0.57323, 1e-5)
	near(t, "repair", solve(t, satellite(true, 1), solver.Options{}).Reliability.Value, 0.5905, 1e-4)
	near(t, "repair in steps", solve(t, satellite(true, 4), solver.Options{}).Reliability.Value, 0.6164, 1e-4)
}

func TestMissionSaysWhatItCannotMeasure(t *testing.T) {
	result := solve(
		t,
		satellite(false, 1),
		solver.Options{Measures: solver.Measures(), Verify: true, TimeLimit: time.Second},
	)
	if len(result.Notes) != 1 || !strings.Contains(result.Notes[0], "importance") || result.Delay != nil ||
		result.Importance != nil ||
		!result.Verification.Agrees {
		t.Errorf("got %+v", result)
	}
	_, err := solver.Solve(t.Context(), satellite(false, 1), solver.Options{Method: solver.Expansion})
	if err == nil || !strings.Contains(err.Error(), "phases") {
		t.Errorf("expansion gave %v", err)
	}
}

func TestCorrelationsHoldAcrossPhases(t *testing.T) {
	p := bridge(solver.Exponential(4))
	p.Time, p.Correlations = new(3.0), []solver.Correlation{{Members: []string{"e1", "e2", "e3"}, Rho: 0.7}}
	want := solve(t, p, solver.Options{}).Reliability.Value
	p.Phases = []solver.Phase{{Duration: 1}, {Duration: 2}}
	covers(t, "R", solve(t, p, sampling).Reliability, want)
}

// differingPhases takes two other edges of a 5×5 grid away in each phase.
func differingPhases(count int) *solver.Problem {
	p := grid(5, 5, 1, 1)
	for i := range p.Edges {
		p.Edges[i].Failure = solver.Exponential(-1 / math.Log(0.9))
	}
	for i := range count {
		absent := []string{p.Edges[(3+9*i)%len(p.Edges)].ID, p.Edges[(20+7*i)%len(p.Edges)].ID}
		p.Phases = append(p.Phases, solver.Phase{Duration: 1 / float64(count), Absent: absent})
	}
	return p
}

func BenchmarkPhases(b *testing.B) {
	for _, count := range []int{1, 2, 4, 8} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			for p := differingPhases(count); b.Loop(); {
				solve(b, p, solver.Options{Method: solver.Frontier})
			}
		})
	}
}

func TestPrunedMissionHoldsTheTruth(t *testing.T) {
	p := differingPhases(4)
	exact := solve(t, p, solver.Options{Method: solver.Frontier})
	check := func(r *solver.Result) {
		for i, phase := range r.Phases {
			holds(t, "end", phase.End, exact.Phases[i].End.Value)
		}
		holds(t, "Q", r.Unreliability, exact.Unreliability.Value)
	}
	check(solve(t, p, solver.Options{Method: solver.Bounds, Partial: check}))
}
