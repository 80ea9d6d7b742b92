package solver_test

import (
	"math"
	"testing"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle"
	"github.com/netrel/netrel/solver/internal/sample"
)

// coverage counts how often 99% intervals miss. These tests run a fixed number of steps, so they do not depend on the clock.
type coverage struct{ tries, misses float64 }

func (c *coverage) add(e model.Estimate, truth float64) {
	if c.tries++; !(e.Low <= truth*(1+1e-9)+1e-15*e.High && truth*(1-1e-9) <= e.High) {
		c.misses++
	}
}

// check allows three standard deviations over one miss in a hundred.
func (c *coverage) check(t *testing.T, what string) {
	t.Helper()
	t.Logf("%s: %v of %v intervals missed", what, c.misses, c.tries)
	if expected := c.tries / 100; c.misses > expected+3*math.Sqrt(expected) {
		t.Errorf("%s: too many misses", what)
	}
}

func subjectOf(t *testing.T, p *solver.Problem) sample.Subject {
	t.Helper()
	return sample.Subject{Net: networkOf(t, p), Chances: network.Chances(model.FromOffered(p), 0)}
}

func failuresAfter(t *testing.T, steps int, subject sample.Subject, seed uint64, blaming bool) *sample.Failures {
	t.Helper()
	failures := sample.NewFailures(subject, sample.Runner{Threads: 2, Seed: seed}, blaming)
	for range steps {
		failures.Step(t.Context())
	}
	return failures
}

func TestSampledIntervalsCoverTheTruth(t *testing.T) {
	var reliability, importance, delay, reach coverage
	seed := uint64(0)
	eachRandom(t, 1, func(t *testing.T, o *oracle.Oracle) {
		seed++
		subject, runner := subjectOf(t, offered(o.Problem)), sample.Runner{Threads: 2, Seed: seed}
		want := solve(t, offered(o.Problem), measuring(solver.Importance, solver.Hops, solver.Reach))

		failures := failuresAfter(t, 5, subject, seed, true)
		reliability.add(failures.Odds().Fails, want.Unreliability.Value)
		for _, c := range network.Flagged(subject.Net.Fallible) {
			id, _ := o.Component(c)
			importance.add(failures.Improvement(c), want.Importance[id].Improvement)
		}
		delays := sample.NewDelays(subject, network.Hops(subject.Net).Cost, runner)
		if delays.Step(t.Context()); want.Reliability.Value > 0 {
			_, mean := delays.Counts()
			delay.add(mean, want.Hops.Mean.Value)
		}
		index, _ := model.Check(o.Problem)
		subject.Net = network.ForReach(o.Problem, index)
		inTouch := sample.NewReach(subject, runner)
		inTouch.Step(t.Context())
		reach.add(inTouch.InTouch(), want.InTouch.Value)
		reach.add(inTouch.Vertex(0), want.Reach["v0"].Value)
	})
	reliability.check(t, "reliability")
	importance.check(t, "importance")
	delay.check(t, "delay")
	reach.check(t, "reach")
}

// sideToSide has so many cuts of about equal weight that no list can hold them, which leaves the work to splitting.
func sideToSide(rows, columns int, edgeP float64) *solver.Problem {
	p := grid(rows, columns, 1, edgeP)
	p.Sources, p.Targets = []solver.Group{{Need: 1}}, []solver.Group{{Need: 1}}
	for r := range rows {
		p.Sources[0].Members, p.Targets[0].Members = append(p.Sources[0].Members, cell(r, 0)), append(p.Targets[0].Members, cell(r, columns-1))
	}
	return p
}

func TestRareFailuresAreCovered(t *testing.T) {
	events := threeEvents()
	for i := range events.Vertices {
		events.Vertices[i].Failure = solver.Fails(1e-4 * float64(min(i, 1)))
	}
	for name, c := range map[string]struct {
		problem *solver.Problem
		width   float64
	}{
		"corners":      {grid(6, 6, 1, 1-1e-6), 0.05},
		"complete":     {allTerminal(complete(9, 0.99)), 0.1},
		"groups":       {events, 0.1},
		"side to side": {sideToSide(9, 9, 0.85), 0.5},
	} {
		want, subject := solve(t, c.problem, solver.Options{}).Unreliability.Value, subjectOf(t, c.problem)
		var covered coverage
		for seed := range *seeds / 80 {
			got := failuresAfter(t, 10, subject, seed, false).Odds().Fails
			if covered.add(got, want); got.Width() > c.width*want {
				t.Errorf("%s: %+v is too wide around %v", name, got, want)
			}
		}
		covered.check(t, name)
	}
}
