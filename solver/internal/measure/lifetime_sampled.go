package measure

import (
	"context"
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sample"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// lifeSampler estimates first the mean time to failure, and then the curve, whose times follow from that mean.
type lifeSampler struct {
	study  *Study
	ageing ageing
	offer  func(Life)

	// mttf is nil until it has been estimated.
	mttf  *model.Estimate
	times []float64
	// failed has an event for each of the times, and last one for the steady state.
	failed *sample.Tally
	// timedOut says that the time was up before there was anything to offer.
	timedOut bool
}

func (l *lifeSampler) contender() []schedule.Contender {
	unknown := func() model.Estimate { return model.UnknownOdds().Fails }
	return []schedule.Contender{{Step: l.step, Estimate: unknown}}
}

func (l *lifeSampler) step(ctx context.Context) (more bool) {
	const enough = enoughStates / 8
	if l.mttf != nil {
		l.failed.Step(ctx)
		return l.failed.Trials < enough
	}
	l.mttf = l.sampleMTTF(ctx)
	if l.mttf == nil {
		return false
	}
	l.times = l.ageing.curveTimes(l.mttf.Value)
	l.failed = sample.NewTally(l.study.runner(), len(l.times)+1, len(l.times)*l.study.Net.Components(), l.newTrial)
	return true
}

// sampleMTTF gives nil if it had no time to see the network live.
func (l *lifeSampler) sampleMTTF(ctx context.Context) *model.Estimate {
	const precision = 10 * engine.SamplingPrecision
	if mttf, evident := l.ageing.evidentMTTF(l.study.Net); evident {
		return &mttf
	}
	ctx, cancel := schedule.MeanLife.Of(ctx)
	defer cancel()
	lives := sample.NewLives(l.study.Net, l.study.runner(), l.drawLives)
	for more := true; more && ctx.Err() == nil; {
		lives.Step(ctx)
		more = !model.Within(lives.Mean(), precision)
	}
	if lives.Mean().High == 0 {
		return nil
	}
	return new(lives.Mean())
}

// drawLives draws the time at which each component fails.
func (l *lifeSampler) drawLives(random *sample.Random, lives []float64) {
	live := func(c int, rank float64) {
		_, failure := l.study.Problem.Component(c)
		lives[c] = model.Life(failure, rank)
	}
	for c := range lives {
		live(c, random.Float64())
	}
	if l.study.Copula != nil {
		l.study.Copula.Ranks(random, live)
	}
}

// newTrial draws states of the network at each of the times, and in the steady state.
func (l *lifeSampler) newTrial() sample.Trial {
	s := l.study
	var draws []sample.Draw
	for _, hours := range append(slices.Clip(l.times), math.Inf(1)) {
		draws = append(draws, s.Copula.Draw(network.Chances(s.Problem, hours), everyComponent(s.Net)))
	}
	tester := network.NewTester(s.Net)
	state := s.Net.AllUp()
	return func(ctx context.Context, random *sample.Random, failed []uint64) {
		for i := 0; i < len(draws) && ctx.Err() == nil; i++ {
			draws[i](random, state)
			failed[i] = ^tester.Works(state)
		}
	}
}

func (l *lifeSampler) update() {
	l.timedOut = l.mttf == nil
	if l.timedOut {
		return
	}
	life := Life{MTTF: *l.mttf}
	for i, hours := range l.times {
		life.Curve = append(life.Curve, Moment{hours, l.failed.Odds(i).Works})
	}
	if l.ageing.repaired > 0 {
		life.Steady = new(l.failed.Of(len(l.times)))
	}
	if l.study.Level > 0 {
		life.FallsBelow = new(bracket(life.Curve, l.study.Level))
	}
	l.offer(life)
}

// bracket goes from the last sampled point that is clearly at the level to the first that is clearly below it.
func bracket(curve []Moment, level float64) model.Estimate {
	e := model.Estimate{High: math.Inf(1), Method: model.Sampled}
	for _, m := range curve {
		if m.Reliability.High < level {
			e.High = m.Hours
			break
		}
		if m.Reliability.Low >= level {
			e.Low = m.Hours
		}
	}
	e.Value = (e.Low + e.High) / 2
	return e
}
