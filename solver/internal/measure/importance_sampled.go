package measure

import (
	"context"
	"errors"
	"math"

	"github.com/netrel/netrel/solver/internal/copula"
	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sample"
	"github.com/netrel/netrel/solver/internal/schedule"
)

var errNoFailureSeen = errors.New("sampling found no failure that a repair could prevent")

// importanceSampler estimates the importance of the fallible components.
type importanceSampler interface {
	contender() []schedule.Contender
	// importance gives the estimates so far. There are none until a failure has been seen.
	importance() (all Importances, ok bool)
}

func newImportanceSampler(ctx context.Context, s *Study) importanceSampler {
	if s.Copula == nil {
		return newFailureSampler(s)
	}
	if form, err := s.form(ctx); err == nil {
		measure := func(ctx context.Context) copula.Measure { return influencesAndSets(ctx, s, form.Evaluator) }
		if factors := newFactorSampler(ctx, s, measure, true); factors != nil {
			return influenceSampler{s, factors}
		}
	}
	return newForcingSampler(s)
}

// failureSampler reads the importance of independent components from sampled failures: from how often the repair of
// each alone would make the network work.
type failureSampler struct {
	study    *Study
	failures *failureStream
	stakes   []reduce.Stake
}

func newFailureSampler(s *Study) failureSampler {
	if !s.Importance {
		s.Importance = true
		s.failures = nil
	}
	failures := s.failureStream()
	return failureSampler{s, failures, failures.reduction.Stakes(failures.wires)}
}

// ImportanceSoFar reads importance from the failures that have been sampled for the reliability, if there are any.
func ImportanceSoFar(s *Study) (all Importances, ok bool) {
	if s.Copula != nil || !s.Importance || s.failures == nil {
		return all, false
	}
	return newFailureSampler(s).importance()
}

func (f failureSampler) contender() []schedule.Contender {
	// So many failures put each criticality within about 0.003, and the least within 0.02.
	enough := f.study.fewer(200_000, 4000)
	fails := func() model.Estimate { return f.failures.Odds().Fails }
	precise := func() bool {
		return fails().Method == model.Exact ||
			f.failures.Examined() >= enough && model.Within(fails(), max(2*f.study.Precision, 0.02))
	}
	step := func(ctx context.Context) {
		if !precise() {
			f.failures.Step(ctx)
		}
	}
	return alone(step, fails, precise)
}

func (f failureSampler) importance() (Importances, bool) {
	return Importances{Components: network.Flagged(f.study.Net.Fallible), Of: f.of}, f.failures.Examined() >= 1
}

// of works out a component's importance from its share of the failures, which is a part of that of the merged edge
// that it belongs to.
func (f failureSampler) of(c int) ComponentImportance {
	zero := model.Estimate{Method: model.Sampled}
	one := model.Complement(zero)
	stake := f.stakes[c]
	own := f.study.Chances[c]
	if stake.Component < 0 || stake.Gain == 0 {
		return ComponentImportance{Birnbaum: zero, Improvement: zero, Criticality: zero, RAW: one, RRW: one}
	}
	if own.Down == 0 {
		// The component is never seen down, so nothing is known of what it would do.
		unknown := model.Estimate{Value: math.NaN(), High: 1, Method: model.Sampled}
		raw := model.Estimate{Value: math.NaN(), Low: 1, High: math.Inf(1), Method: model.Sampled}
		return ComponentImportance{Birnbaum: unknown, Improvement: zero, Criticality: zero, RAW: raw, RRW: one}
	}
	part := own.Down * stake.Gain / max(f.failures.Chances[stake.Component].Down, own.Down*stake.Gain)
	improvement := model.Clamped(model.Scaled(f.failures.Improvement(stake.Component), part), 0, own.Down)
	criticality := model.Scaled(f.failures.Criticality(stake.Component), part)
	// A component causes no more failures than it has.
	criticality = model.Clamped(criticality, 0, own.Down/f.failures.Odds().Fails.Low)
	return ComponentImportance{
		Birnbaum:    model.Clamped(model.Scaled(improvement, 1/own.Down), 0, 1),
		Improvement: improvement,
		Criticality: criticality,
		RAW:         model.Sum(one, model.Scaled(criticality, own.Up/own.Down)),
		RRW:         model.Ratio(one, model.Complement(criticality)),
	}
}

// setPlace says where a correlation's gain stands among the values that follow engine.InfluenceMeasure's.
func setPlace(n *network.Network, set int) int {
	end, _ := engine.InfluencePlaces(n.Components())
	return end + set
}

// importanceFrom reads estimates that are numbered as influencesAndSets gives its values. The second argument of read
// says how many times Q the value can be at most.
func importanceFrom(s *Study, q model.Estimate, read func(place int, times float64) model.Estimate) Importances {
	all := Importances{Components: network.Flagged(s.Net.Fallible)}
	all.Of = func(c int) ComponentImportance {
		gain, failsIfUp := engine.InfluencePlaces(c)
		f := forced{birnbaum: read(gain, 1/s.Chances[c].Down), ifUp: read(failsIfUp, 1)}
		f.ifDown = model.Clamped(model.Sum(f.ifUp, f.birnbaum), 0, 1)
		return f.importance(s.Chances[c].Down, q)
	}
	for set := range s.correlatedSets() {
		all.Sets = append(all.Sets, setImportance(read(setPlace(s.Net, set), 1), q))
	}
	return all
}

// influencesAndSets is engine.InfluenceMeasure, followed by what making each correlation's members perfect gains.
func influencesAndSets(ctx context.Context, s *Study, evaluator engine.Evaluator) copula.Measure {
	influences := engine.InfluenceMeasure(ctx, evaluator, s.quietLimits())
	sets := s.correlatedSets()
	return func(chances []model.Chance) ([]float64, error) {
		values, err := influences(chances)
		for i := 0; i < len(sets) && err == nil; i++ {
			var perfect model.Chance
			perfect, err = evaluator.Evaluate(ctx, withPerfect(chances, sets[i]), s.quietLimits())
			gain := values[1] - perfect.Down
			if gain < setAccuracy*values[1] {
				gain = 0
			}
			values = append(values, gain)
		}
		return values, err
	}
}

// influenceSampler averages exact influences over sampled factors.
type influenceSampler struct {
	study   *Study
	factors *factorSampler
}

func (i influenceSampler) contender() []schedule.Contender {
	return alone(i.factors.step, func() model.Estimate { return i.factors.Odds().Rarer() }, i.factors.precise)
}

func (i influenceSampler) importance() (Importances, bool) {
	q := i.factors.Odds().Fails
	return importanceFrom(i.study, q, i.factors.Estimate), q.Low > 0
}

// forcingSampler forces each component up and down in every state that it draws, as correlated components need.
type forcingSampler struct {
	study *Study
	tally *sample.Tally
}

func newForcingSampler(s *Study) forcingSampler {
	fallible := network.Flagged(s.Net.Fallible)
	sets := s.correlatedSets()
	newTrial := func() sample.Trial {
		tester := network.NewTester(s.Net)
		state := s.Net.AllUp()
		draw := s.Copula.Draw(s.Chances, everyComponent(s.Net))
		failsWith := func(lanes uint64, components ...int) uint64 {
			drawn := network.Pick(state, components)
			for _, c := range components {
				state[c] = lanes
			}
			fails := ^tester.Works(state)
			for i, c := range components {
				state[c] = drawn[i]
			}
			return fails
		}
		return func(ctx context.Context, random *sample.Random, events []uint64) {
			draw(random, state)
			fails := failsWith(0)
			events[1] = fails
			for i := 0; i < len(fallible) && ctx.Err() == nil; i++ {
				up := state[fallible[i]]
				failsFlipped := failsWith(^up, fallible[i])
				gain, failsIfUp := engine.InfluencePlaces(fallible[i])
				events[gain] = fails ^ failsFlipped
				events[failsIfUp] = fails & failsFlipped
			}
			for i := 0; i < len(sets) && ctx.Err() == nil; i++ {
				events[setPlace(s.Net, i)] = fails &^ failsWith(network.AllLanes, sets[i]...)
			}
		}
	}
	work := s.Net.Components()*(len(fallible)+len(sets)) + s.Copula.DrawCost()
	return forcingSampler{s, sample.NewTally(s.runner(), setPlace(s.Net, len(sets)), work, newTrial)}
}

func (f forcingSampler) contender() []schedule.Contender {
	fails := func() model.Estimate { return f.tally.Of(1) }
	return alone(f.tally.Step, fails, func() bool { return f.tally.Trials >= f.study.fewer(enoughStates, someStates) })
}

func (f forcingSampler) importance() (Importances, bool) {
	q := f.tally.Of(1)
	return importanceFrom(f.study, q, func(event int, _ float64) model.Estimate { return f.tally.Of(event) }), q.Low > 0
}
