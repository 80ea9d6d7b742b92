package measure

import (
	"context"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sample"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// failureSampler draws failing states of independent components, and sees whose repair alone would make each work.
type failureSampler struct {
	study    *Study
	part     reduce.Part
	failures *sample.Failures
}

func (f failureSampler) contender() []schedule.Contender {
	// enoughFailures puts each criticality within about 0.003.
	const enoughFailures = 200_000
	fails := func() model.Estimate { return f.failures.Odds().Fails }
	return alone(f.failures.Step, fails, func() bool {
		return f.failures.Examined() >= enoughFailures || fails().Method == model.Exact
	})
}

func (f failureSampler) importance() []ComponentImportance {
	s := f.study
	q := f.failures.ImprovementTotal()
	inPart := make(map[int]int, len(f.part.Origin))
	for own, c := range f.part.Origin {
		inPart[c] = own
	}
	all := []ComponentImportance{}
	for _, c := range network.Flagged(s.Net.Fallible) {
		// A component that was trimmed away changes nothing.
		effect := forced{birnbaum: model.Estimate{Method: model.Sampled}, ifUp: q, ifDown: q}
		if own, kept := inPart[c]; kept {
			effect = fromImprovement(f.failures.Improvement(own), s.Chances[c], q)
		}
		all = append(all, effect.importance(c, s.Chances[c].Down, q))
	}
	return all
}

// fromImprovement works out an independent component's effect from what a perfect one would gain.
func fromImprovement(improvement model.Estimate, own model.Chance, q float64) forced {
	birnbaum := model.Estimate{High: 1, Method: model.Sampled}
	if own.Down > 0 {
		birnbaum.Value = min(improvement.Value/own.Down, 1)
		birnbaum.Low = min(improvement.Low/own.Down, 1)
		birnbaum.High = min(improvement.High/own.Down, 1)
	}
	return forced{birnbaum: birnbaum, ifUp: max(q-improvement.Value, 0), ifDown: min(q+own.Up*birnbaum.Value, 1)}
}

// forcingSampler forces each component up and down in every state that it draws, as correlated components need.
// Its events are numbered as importanceFrom reads them.
type forcingSampler struct {
	study *Study
	tally *sample.Tally
}

func newForcingSampler(s *Study) forcingSampler {
	components := s.Net.Components()
	fallible := network.Flagged(s.Net.Fallible)
	newTrial := func() sample.Trial {
		tester := network.NewTester(s.Net)
		state := s.Net.AllUp()
		draw := s.Copula.Draw(s.Chances, everyComponent(s.Net))
		return func(ctx context.Context, random *sample.Random, events []uint64) {
			draw(random, state)
			fails := ^tester.Works(state)
			events[1] = fails
			for _, c := range fallible {
				if ctx.Err() != nil {
					return
				}
				up := state[c]
				state[c] = ^up
				failsFlipped := ^tester.Works(state)
				state[c] = up
				ifUp := fails&up | failsFlipped&^up
				ifDown := fails&^up | failsFlipped&up
				copy(events[2+3*c:], []uint64{ifDown &^ ifUp, ifUp, ifDown})
			}
		}
	}
	return forcingSampler{s, sample.NewTally(s.runner(), 2+3*components, components*len(fallible), newTrial)}
}

func (f forcingSampler) contender() []schedule.Contender {
	fails := func() model.Estimate { return f.tally.Of(1) }
	return alone(f.tally.Step, fails, func() bool { return f.tally.Trials >= enoughStates })
}

func (f forcingSampler) importance() []ComponentImportance {
	if f.tally.Trials == 0 {
		return nil
	}
	return importanceFrom(f.study, f.study.Net.Fallible, f.tally.Of)
}
