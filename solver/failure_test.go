package solver_test

import (
	"math"
	"testing"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle"
)

var everyModel = map[string]solver.Failure{
	"never": {}, "p": solver.Works(0.9), "q": solver.Fails(1e-9), "exponential": solver.Exponential(50),
	"Weibull": solver.Weibull(50, 2), "repairable": solver.Repairable(50, 5),
}

// lossyBridges gives a bridge whose edges may also be down for good, and the same thing built from risks.
func lossyBridges(failure solver.Failure) (whole, fromRisks *solver.Problem) {
	whole = bridge(failure)
	fromRisks = bridge(failure)
	for i, e := range fromRisks.Edges {
		q := 0.1 * float64(i)
		whole.Edges[i].Failure = failure.AlsoFails(q)
		loss := solver.Risk{ID: e.ID + " lost", Failure: solver.Fails(q), Members: []string{e.ID}}
		fromRisks.Risks = append(fromRisks.Risks, loss)
	}
	return whole, fromRisks
}

func TestALossIsLikeARiskOverOneComponent(t *testing.T) {
	for name, failure := range everyModel {
		whole, fromRisks := lossyBridges(failure)
		whole.Time = new(20.0)
		fromRisks.Time = whole.Time
		got := solve(t, whole, measuring(solver.Lifetime))
		want := solve(t, fromRisks, measuring(solver.Lifetime))
		exactly(t, name+": Q", got.Unreliability, want.Unreliability.Value)
		if mttf := want.MTTF.Value; !math.IsInf(mttf, 1) {
			near(t, name+": MTTF", got.MTTF.Value, mttf, 1e-8)
		}

		first := whole.Edges[1].ID
		whole.Time = nil
		whole.Phases = []solver.Phase{{Duration: 10, Absent: []string{first}}, {Duration: 15, Steps: 2}}
		if name == "exponential" {
			whole.Phases[0].Overrides = map[string]solver.Rates{first: {MTTR: 2}}
		}
		fromRisks.Time = nil
		fromRisks.Phases = whole.Phases
		mission := solve(t, fromRisks, solver.Options{}).Reliability.Value
		exactly(t, name+": mission", solve(t, whole, solver.Options{}).Reliability, mission)
		covers(t, name+": sampled mission", solve(t, whole, sampling).Reliability, mission)
	}
}

func TestMissionsWithLossesMatchEnumeration(t *testing.T) {
	for seed := range uint64(60) {
		p := oracle.RandomMission(seed)
		lose := func(failure *model.Failure) {
			if model.Ages(*failure) {
				*failure = model.AlsoFails(*failure, 0.2)
			}
		}
		for i := range p.Vertices {
			lose(&p.Vertices[i].Failure)
		}
		for i := range p.Edges {
			lose(&p.Edges[i].Failure)
		}
		for i := range p.Risks {
			lose(&p.Risks[i].Failure)
		}
		_, ends := oracle.Mission(p)
		exactly(t, "R", solve(t, offered(p), solver.Options{}).Reliability, ends[2])
	}
}

func TestALifeWithALossInvertsItsChance(t *testing.T) {
	for _, name := range []string{"exponential", "Weibull", "repairable"} {
		failure := model.Failure(everyModel[name].AlsoFails(0.25))
		near(t, name+": within the loss", model.Life(failure, 0.2), 0, 0)
		near(t, name, model.ChanceAt(failure, model.Life(failure, 0.3)).Down, 0.3, 1e-12)
	}
}

func TestALossMustBeAProbability(t *testing.T) {
	for _, q := range []float64{-0.1, 1.1, math.NaN()} {
		if solver.Works(0.9).AlsoFails(q).AlsoFails(1).Check() == nil {
			t.Errorf("a loss of %v passes", q)
		}
	}
}
