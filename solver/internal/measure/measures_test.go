package measure

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func meanOf(distribution map[float64]float64) float64 {
	var mass, moment float64
	for delay, probability := range distribution {
		if !math.IsInf(delay, 1) {
			mass += probability
			moment += delay * probability
		}
	}
	return moment / mass
}

func TestMethodsThatDoNotSampleMatchEnumeration(t *testing.T) {
	eachRandom(t, 40, func(t *testing.T, o *oracle.Oracle) {
		q := o.Chance().Down
		reach := o.Reach()
		delay := meanOf(o.Distribution(false))
		minimal, counts := o.Structure()
		for _, method := range []string{"auto", "frontier", "expansion", "bounds"} {
			s := newStudy(t, o.Problem, method)
			exactly(t, method+" Q", s.Answer.Fails, q)
			exactly(t, method+" delay", find(t, s, Delay).Mean, delay)
			for v, got := range find(t, s, Reach).Vertices {
				exactly(t, method+" reach", got, reach[v])
			}
			points := slices.DeleteFunc(slices.Clone(minimal), func(cut []string) bool { return len(cut) != 1 })
			if got := find(t, s, Importance).SinglePoints; got == nil || len(got) != len(points) {
				t.Errorf("%s: the single points are %v, want %v", method, got, points)
			}
			if got := find(t, s, Cuts).Likeliest; len(got) != len(minimal) {
				t.Errorf("%s: the cuts are %v, want %v", method, got, minimal)
			}
			if got := find(t, s, Polynomial); fmt.Sprint(got) != fmt.Sprint(counts) {
				t.Errorf("%s: the polynomial is %v, want %v", method, got, counts)
			}
		}
	})
}

func TestImportanceFollowsItsDefinitions(t *testing.T) {
	// Q is 0.1·0.2. Without e0 it would be 0.2, and without s it would be 1.
	all := find(t, newStudy(t, parallel(model.Fails(0.1), model.Fails(0.2)), "auto"), Importance)
	source := all.Of(0)
	edge := all.Of(2)
	exactly(t, "Birnbaum", edge.Birnbaum, 0.2)
	exactly(t, "improvement", edge.Improvement, 0.02)
	exactly(t, "criticality", edge.Criticality, 1)
	exactly(t, "RAW", edge.RAW, 10)
	exactly(t, "RRW", edge.RRW, math.Inf(1))
	exactly(t, "Birnbaum of a vertex that never fails", source.Birnbaum, 0.98)
	exactly(t, "its RAW", source.RAW, 50)
}

func TestSampledMeasuresCoverTheTruth(t *testing.T) {
	var reliability, importance, hops, reach coverage
	eachRandom(t, 100, func(t *testing.T, o *oracle.Oracle) {
		s := newStudy(t, o.Problem, "sample")
		reliability.add(s.Answer.Fails, o.Chance().Down)
		reach.add(find(t, s, Reach).Vertices[0], o.Reach()[0])
		if found, err := try(t, s, 3, Hops); err == nil && !math.IsNaN(found.Mean.Value) {
			hops.add(found.Mean, meanOf(o.Distribution(true)))
		}
		if all, err := try(t, s, 3, Importance); err == nil {
			c := all.Components[0]
			importance.add(all.Of(c).Birnbaum, max(o.Forced(c, true).Down-o.Forced(c, false).Down-1e-15, 0))
		}
	})
	reliability.check(t, "reliability")
	importance.check(t, "importance")
	hops.check(t, "hops")
	reach.check(t, "reach")
}

func TestImportanceCanBeReadFromTheSamplesOfTheReliability(t *testing.T) {
	s := newStudy(t, parallel(model.Fails(0.1), model.Fails(0.2)), "sample")
	if _, ok := ImportanceSoFar(s); ok {
		t.Error("there is importance, although no failure was examined")
	}
	s.Importance = true
	s.failures = nil
	find(t, s, Reliability)
	all, ok := ImportanceSoFar(s)
	if !ok || !fixture.Holds(all.Of(2).Birnbaum, 0.2) {
		t.Errorf("got %v and %+v", ok, all)
	}
}

func TestHopsFollowFromDelayOnlyWhereEveryEdgeTakesTheSame(t *testing.T) {
	for delays, want := range map[[2]float64]float64{{1, 1}: 1, {2.5, 2.5}: 2.5, {1, 2}: 0, {0, 0}: 0} {
		p := parallel(model.Works(0.5), model.Works(0.5))
		p.Edges[0].Delay = delays[0]
		p.Edges[1].Delay = delays[1]
		if got := DelayOfAHop(newStudy(t, p, "auto")); got != want {
			t.Errorf("with the delays %v it is %v", delays, got)
		}
	}
}

func TestCorrelatedMeasuresOfAPair(t *testing.T) {
	// Two even chances with a correlation of 1/2 are both down with the chance 1/3.
	p := parallel(model.Works(0.5), model.Works(0.5))
	p.Correlations = []model.Correlation{{Members: []string{"e0", "e1"}, Rho: 0.5}}
	s := newStudy(t, p, "auto")
	exactly(t, "Q", s.Answer.Fails, 1.0/3)
	exactly(t, "Q if independent", find(t, s, IfIndependent).Fails, 0.25)
	exactly(t, "delay", find(t, s, Delay).Mean, 0.25)
	exactly(t, "reach", find(t, s, Reach).Vertices[1], 2.0/3)
	exactly(t, "Birnbaum", find(t, s, Importance).Of(2).Birnbaum, 0.5)
	exactly(t, "the share of the set", find(t, s, Importance).Sets[0].Criticality, 1)
	exactly(t, "the cut", find(t, s, Cuts).Likeliest[0].Probability, 1.0/3)

	var covered coverage
	s = newStudy(t, p, "sample")
	covered.add(s.Answer.Fails, 1.0/3)
	covered.add(find(t, s, Delay).Mean, 0.25)
	covered.add(find(t, s, Importance).Of(2).Birnbaum, 0.5)
	covered.check(t, "a pair")
}

func TestMissionsByEveryMethod(t *testing.T) {
	var covered coverage
	for seed := range uint64(30) {
		p := oracle.RandomMission(seed)
		_, ends := oracle.Mission(p)
		for _, method := range []string{"auto", "bounds"} {
			exactly(t, method, newStudy(t, p, method).Answer.Checkpoints[3].Works, ends[1])
		}
		covered.add(newStudy(t, p, "sample").Answer.Checkpoints[3].Works, ends[1])
	}
	covered.check(t, "missions")
}

func TestLifetimeOfARepairableEdge(t *testing.T) {
	p := parallel(model.Repairable(90, 10))
	s := newStudy(t, p, "auto")
	s.Level = 0.95
	life := find(t, s, Lifetime)
	exactly(t, "MTTF", life.MTTF, 90)
	exactly(t, "steady state", *life.Steady, 0.1)
	exactly(t, "crossing", *life.FallsBelow, 9*math.Ln2)
	for _, moment := range life.Curve {
		exactly(t, "availability", moment.Reliability, 0.9+0.1*math.Exp(-moment.Hours/9))
	}

	var covered coverage
	s = newStudy(t, p, "sample")
	s.Level = 0.95
	life = find(t, s, Lifetime)
	covered.add(life.MTTF, 90)
	covered.add(*life.Steady, 0.1)
	covered.add(*life.FallsBelow, 9*math.Ln2)
	covered.check(t, "lifetime")
}

func TestLifetimesThatNeedNoIntegral(t *testing.T) {
	for want, p := range map[float64]*model.Problem{
		math.Inf(1): parallel(model.Exponential(1), model.Works(0.1)),
		0:           parallel(model.Works(0)),
	} {
		p.Time = new(1.0)
		exactly(t, "MTTF", find(t, newStudy(t, p, "auto"), Lifetime).MTTF, want)
	}
}

func TestASecondOpinionComesFromAnotherEngine(t *testing.T) {
	p := parallel(model.Works(0.9), model.Works(0.8))
	for method, want := range map[string]string{"auto": "edge expansion", "expansion": "frontier sweep"} {
		s := newStudy(t, p, method)
		if got := find(t, s, Verify); got.Algorithm != want || !got.Agrees {
			t.Errorf("%s was checked by %+v", method, got)
		}
		s.Answer.Fails = model.Exactly(0.0200001)
		if find(t, s, Verify).Agrees {
			t.Errorf("a wrong answer of %s passed", method)
		}
	}
}

func TestCutsComeLikeliestFirst(t *testing.T) {
	p := parallel(model.Fails(0.1), model.Fails(0.2))
	p.Vertices[0].Failure = model.Fails(0.01)
	p.Vertices[1].Failure = model.Fails(0.03)
	got := find(t, newStudy(t, p, "auto"), Cuts)
	var order [][]int
	for _, cut := range got.Likeliest {
		order = append(order, cut.Components)
	}
	if fmt.Sprint(order) != "[[1] [2 3] [0]]" || !slices.Equal(got.SinglePoints, []int{0, 1}) {
		t.Errorf("got %+v", got)
	}
}

func TestASampledMeanAllowsForLivesTooRareToBeDrawn(t *testing.T) {
	// One time in a million, a way round lasts ten million times as long. That is most of the mean.
	p := parallel(model.Exponential(100), model.Works(1e-6), model.Exponential(1e9))
	p.Vertices = append(p.Vertices, model.Vertex{ID: "a"})
	p.Edges[1].To = "a"
	p.Edges[2].From = "a"
	p.Time = new(1.0)
	s := newStudy(t, p, "sample")
	s.Level = 0.05
	var notes []string
	s.Note = func(note string) { notes = append(notes, note) }
	life := find(t, s, Lifetime)
	if got := life.MTTF; !(got.Low < 1099.9999 && 1099.9999 < got.High && got.High < 1e6) {
		t.Errorf("the mean is %+v", got)
	}
	if len(notes) != 1 || !strings.Contains(notes[0], "long tail") {
		t.Errorf("the notes are %q", notes)
	}
	// The level is lost after the curve's last point.
	if got := *life.FallsBelow; !(got.Low < 299.58 && 299.57 < got.High && got.Width() < 10) {
		t.Errorf("the crossing is %+v", got)
	}
}

func TestExtremeMeanTimesAreRightOrRefused(t *testing.T) {
	for _, mttf := range []float64{1e-320, 1e-101, 1e-100, 1e100, 1e101, 1e308} {
		kinds := []model.Failure{model.Exponential(mttf), model.Weibull(mttf, 0.05), model.Repairable(mttf, 1)}
		for _, failure := range kinds {
			p := parallel(failure)
			p.Time = new(1.0)
			life, err := try(t, newStudy(t, p, "frontier"), 0, Lifetime)
			if mttf >= 1e-100 && mttf <= 1e100 {
				exactly(t, fmt.Sprint("the mean of ", failure), life.MTTF, mttf)
			} else if err == nil || !strings.Contains(err.Error(), `"mttf" of "e0"`) {
				t.Errorf("%v gave %+v and %v", failure, life.MTTF, err)
			}
		}
	}
}

func TestNothingIsOfferedBeforeAnyStateIsDrawn(t *testing.T) {
	p := parallel(model.Exponential(1), model.Works(0.5))
	p.Time = new(1.0)
	s := newStudy(t, p, "sample")
	late, cancel := context.WithTimeout(t.Context(), 0)
	defer cancel()
	for name, err := range map[string]error{
		"reach":      Reach(late, s, func(found Reaches) { t.Errorf("it offered %+v", found) }),
		"delay":      Delay(late, s, func(found Distribution) { t.Errorf("it offered %+v", found) }),
		"importance": Importance(late, s, func(found Importances) { t.Errorf("it offered %+v", found) }),
		"lifetime":   Lifetime(late, s, func(found Life) { t.Errorf("it offered %+v", found) }),
	} {
		if !errors.Is(err, model.ErrTimeLimit) {
			t.Errorf("%s gave %v", name, err)
		}
	}
}
