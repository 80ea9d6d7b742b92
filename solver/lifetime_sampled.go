package solver

import (
	"context"
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sample"
)

func (l lifeJob) drawLives(random *sample.Random, lives []float64) {
	live := func(c int, rank float64) {
		_, failure := l.problem.Component(c)
		lives[c] = model.Life(failure, rank)
	}
	for c := range lives {
		live(c, random.Float64())
	}
	if l.law != nil {
		l.law.Ranks(random, live)
	}
}

func (l lifeJob) sampled(ctx context.Context) error {
	const precision, enough = 10 * samplingPrecision, enoughStates / 8
	mttf, evident := l.evidentMTTF()
	if !evident {
		half, cancel := model.Share(ctx, 0.5)
		defer cancel()
		lives := sample.NewLives(l.net, l.runner(), l.drawLives)
		l.raceAlone(half, &contender{estimate: lives.Mean, step: func(ctx context.Context) bool {
			lives.Step(ctx)
			return !within(lives.Mean(), precision)
		}}, func() { mttf = lives.Mean() })
		if mttf.High == 0 {
			return ErrTimeLimit
		}
	}
	if l.result.MTTF = &mttf; len(l.ageing) == 0 {
		return nil
	}
	times := l.curveTimes(mttf.Value)
	tally := sample.NewTally(l.runner(), len(times)+1, len(times)*l.net.Components(), func() sample.Trial {
		var draws []sample.Draw
		for _, hours := range append(slices.Clip(times), math.Inf(1)) {
			draws = append(draws, l.law.Draw(network.Chances(l.problem, hours), l.everyComponent()))
		}
		tester, state := network.NewTester(l.net), l.net.AllUp()
		return func(ctx context.Context, random *sample.Random, failed []uint64) {
			for i := 0; i < len(draws) && ctx.Err() == nil; i++ {
				draws[i](random, state)
				failed[i] = ^tester.Works(state)
			}
		}
	})
	l.raceAlone(ctx, &contender{estimate: func() Estimate { return tally.Of(0) }, step: func(ctx context.Context) bool {
		tally.Step(ctx)
		return tally.Trials < enough
	}}, func() {
		history := l.history(times, tally.Odds, func() model.Odds { return tally.Odds(len(times)) })
		if l.Level > 0 {
			history.FallsBelow = new(bracket(history.Curve, l.Level))
		}
		l.result.History = history
	})
	return nil
}

// bracket goes from the last sampled point that is clearly at the level to the first that is clearly below it.
func bracket(curve []Moment, level float64) Estimate {
	e := Estimate{High: math.Inf(1), Method: Sampled}
	for _, m := range curve {
		if m.Reliability.High < level {
			e.High = m.Hours
			break
		} else if m.Reliability.Low >= level {
			e.Low = m.Hours
		}
	}
	e.Value = (e.Low + e.High) / 2
	return e
}
