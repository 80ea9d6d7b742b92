package measure

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"maps"
	"math"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle"
)

var designs = flag.Uint64("designs", 48, "how many random designs the tests of honesty try")

// audit holds every estimate to its label: an exact value equals the truth, bounds hold it, and sampled intervals
// cover it 99 times in 100.
type audit struct {
	t *testing.T
	// steps is how many a sampler gets.
	steps   int
	place   string
	method  engine.Method
	labels  map[model.Certainty]int
	sampled map[string]*coverage
}

func newAudit(t *testing.T, steps int) *audit {
	t.Helper()
	a := &audit{t: t, steps: steps, labels: map[model.Certainty]int{}, sampled: map[string]*coverage{}}
	t.Cleanup(func() {
		t.Logf("labels: %v", a.labels)
		for _, what := range slices.Sorted(maps.Keys(a.sampled)) {
			a.sampled[what].check(t, what)
		}
	})
	return a
}

// check allows an exact value the given relative error.
func (a *audit) check(what string, got model.Estimate, truth, tolerance float64) {
	a.t.Helper()
	if math.IsNaN(truth) {
		return
	}
	a.labels[got.Method]++
	slack := tolerance * min(truth, math.MaxFloat64)
	switch {
	case got.Method != model.Sampled:
		if !(got.Low-slack <= truth && truth <= got.High+slack) || got.Method == model.Exact && got.Low != got.High {
			a.t.Errorf("%s, %s: %s is %+v, want %v", a.place, a.method.Name, what, got, truth)
		}
	case !a.method.Measures.Sampling:
		a.t.Errorf("%s: %s sampled %s", a.place, a.method.Name, what)
	default:
		key := what + " by " + a.method.Name
		if a.sampled[key] == nil {
			a.sampled[key] = &coverage{}
		}
		if !a.sampled[key].add(got, truth) {
			a.t.Logf("%s: %s is %+v, which misses %v", a.place, key, got, truth)
		}
	}
}

// audited passes a measure's last offer to check, unless the measure says why it has none.
func audited[T any](a *audit, s *Study, measure func(context.Context, *Study, func(T)) error, check func(T)) (ok bool) {
	a.t.Helper()
	last, err := try(a.t, s, a.steps, measure)
	excused := errors.Is(err, errors.ErrUnsupported) && !a.method.Reliability.Sampling ||
		errors.Is(err, errNoFailureSeen) || errors.Is(err, errNoneWorked)
	if err == nil {
		check(last)
	} else if !excused {
		a.t.Errorf("%s, %s: %v", a.place, a.method.Name, err)
	}
	return err == nil
}

// start finds the reliability by a method, and gives nil if that method cannot serve the problem.
func (a *audit) start(p *model.Problem, method engine.Method, seed uint64) *Study {
	a.t.Helper()
	a.method = method
	a.place = fmt.Sprint("seed ", seed)
	s := unsolved(a.t, p, method.Name)
	s.Seed = seed
	if !audited(a, s, Reliability, func(answer Answer) { s.Answer = answer }) {
		return nil
	}
	return s
}

func TestEveryMethodIsHonestAboutDependentDesigns(t *testing.T) {
	a := newAudit(t, 4)
	for seed := range *designs {
		d := oracle.RandomDependent(seed, seed%3 == 0)
		truth := dependentTruth{d, d.Probabilities(*d.Time, true)}
		for _, method := range engine.Methods {
			s := a.start(d.Problem, method, seed)
			if s == nil {
				continue
			}
			a.check("Q", s.Answer.Fails, truth.sum(d.Fails), 1e-8)
			a.check("R", s.Answer.Works, truth.sum(func(state int) bool { return !d.Fails(state) }), 1e-8)
			audited(a, s, Importance, func(found Importances) { truth.checkImportance(a, found, int(seed)) })
			audited(a, s, Delay, func(found Distribution) { a.check("delay", found.Mean, truth.meanDelay(), 1e-8) })
			audited(a, s, Cuts, func(found CutSets) { truth.checkCuts(a, found) })
		}
	}
}

type dependentTruth struct {
	*oracle.Dependent
	probabilities []float64
}

func (d dependentTruth) sum(counts func(state int) bool) float64 {
	return oracle.Sum(d.probabilities, counts)
}

func (d dependentTruth) maskOf(components []int) (mask int) {
	for _, c := range components {
		mask |= 1 << slices.Index(d.Fallible, c)
	}
	return mask
}

func (d dependentTruth) meanDelay() float64 {
	masses := map[float64]float64{}
	for state, probability := range d.probabilities {
		masses[d.Delays[state]] += probability
	}
	return meanOf(masses)
}

// checkImportance looks at every exact value. Sampled ones share their samples, and so their misses, so it takes just
// one of those.
func (d dependentTruth) checkImportance(a *audit, found Importances, pick int) {
	q := d.sum(d.Fails)
	for bit, c := range d.Fallible {
		got := found.Of(c)
		if got.Birnbaum.Method == model.Sampled && bit != pick%len(d.Fallible) {
			continue
		}
		ifDown := func(state int) bool { return d.Fails(state | 1<<bit) }
		ifUp := func(state int) bool { return d.Fails(state &^ (1 << bit)) }
		birnbaum := d.sum(func(state int) bool { return ifDown(state) && !ifUp(state) })
		a.check("Birnbaum", got.Birnbaum, birnbaum, 1e-6)
		a.check("criticality", got.Criticality, d.Chances[c].Down*birnbaum/q, 1e-6)
		a.check("RAW", got.RAW, d.sum(ifDown)/q, 1e-6)
		a.check("RRW", got.RRW, q/d.sum(ifUp), 1e-6)
	}
	if len(found.Sets) > 0 {
		index, _ := model.Check(d.Problem)
		mask := d.maskOf(network.Numbers(index, d.Correlations[0].Members))
		gain := d.sum(func(state int) bool { return d.Fails(state) && !d.Fails(state&^mask) })
		a.check("a set's gain", found.Sets[0].Improvement, gain, 1e-6)
	}
}

func (d dependentTruth) checkCuts(a *audit, found CutSets) {
	// A cut's probability may be sampled whatever the method, and says so.
	a.method.Measures.Sampling = true
	for _, cut := range found.Likeliest[:min(len(found.Likeliest), 1)] {
		mask := d.maskOf(cut.Components)
		a.check("a cut", cut.Probability, d.sum(func(state int) bool { return state&mask == mask }), 1e-8)
	}
}

func TestEveryMethodIsHonestAboutLifetimes(t *testing.T) {
	a := newAudit(t, 2)
	for seed := range *designs / 4 {
		d := oracle.RandomDependent(seed, false)
		mttf := d.MTTF()
		reliability := func(hours float64) float64 {
			return oracle.Sum(d.Probabilities(hours, true), func(state int) bool { return !d.Fails(state) })
		}
		// Bounds and expansion find lifetimes just as auto does.
		for _, method := range []engine.Method{engine.Methods[0], engine.Methods[len(engine.Methods)-1]} {
			s := a.start(d.Problem, method, seed)
			s.Level = 0.9
			audited(a, s, Lifetime, func(life Life) {
				a.check("MTTF", life.MTTF, mttf, 1e-8)
				if life.Curve == nil {
					return
				}
				moment := life.Curve[1+int(seed)%20]
				a.check("the curve", moment.Reliability, reliability(moment.Hours), 1e-7)
				if at := *life.FallsBelow; at.Low > 0 && !math.IsInf(at.Low, 1) {
					level := model.Estimate{Low: reliability(at.High), High: reliability(at.Low), Method: at.Method}
					a.check("the crossing", level, s.Level, 1e-8)
				}
			})
		}
	}
}

func TestEveryMethodIsHonestAboutMissions(t *testing.T) {
	a := newAudit(t, 2)
	for seed := range *designs {
		p := oracle.RandomMission(seed)
		_, ends := oracle.Mission(p)
		// A correlated mission whose phases are alike, with no repair, is as reliable as its network is at the end.
		d := oracle.RandomDependent(seed, false)
		joined := *d.Problem
		joined.Phases = []model.Phase{{Duration: 0.25}, {Duration: 0.75}}
		for _, method := range engine.Methods {
			if s := a.start(p, method, seed); s != nil {
				a.check("R", s.Answer.Works, ends[2], 1e-9)
				a.check("a phase", s.Answer.Checkpoints[1].Works, ends[0], 1e-9)
			}
			if ageingOf(&joined).repaired == 0 {
				if s := a.start(&joined, method, seed); s != nil {
					a.check("correlated Q", s.Answer.Fails, oracle.Sum(d.Probabilities(1, true), d.Fails), 1e-8)
				}
			}
		}
	}
}

// TestRareCorrelatedFailuresAreCovered takes the designs that only sampled factors can solve, many times each.
func TestRareCorrelatedFailuresAreCovered(t *testing.T) {
	var covered coverage
	rarest := 1.0
	for seed := uint64(0); covered.tries < 2*float64(*designs); seed++ {
		d := oracle.RandomDependent(seed, true)
		if len(d.Correlations) == 0 || len(d.Correlations[0].Members) < 4 || d.Fails(0) {
			continue
		}
		q := oracle.Sum(d.Probabilities(*d.Time, true), d.Fails)
		if q == 0 || q > 1e-6 {
			continue
		}
		rarest = min(rarest, q)
		for run := range uint64(4) {
			s := unsolved(t, d.Problem, "auto")
			s.Seed = run + 4*seed
			answer, err := try(t, s, 10, Reliability)
			if err != nil || answer.Fails.Width() > 4*q {
				t.Errorf("seed %d: got %+v (%v) around %v", seed, answer, err, q)
			}
			if !covered.add(answer.Fails, q) {
				t.Logf("seed %d: %+v misses %v", seed, answer.Fails, q)
			}
		}
	}
	covered.check(t, "rare failures")
	if rarest > 1e-15 {
		t.Errorf("the rarest failure was %v", rarest)
	}
}
