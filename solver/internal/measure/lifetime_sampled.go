package measure

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/cuts"
	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sample"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// precision is the relative width at which a sampled time is precise enough.
func (l *lifeSampler) precision() float64 { return max(10*engine.SamplingPrecision, l.study.Precision) }

// lifeSampler estimates the mean time to failure, then the time at which the level is lost, and last the curve, whose
// times follow from that mean.
type lifeSampler struct {
	study   *Study
	ageing  ageing
	offer   func(Life)
	started bool

	// mttf and fallsBelow are nil until they have been estimated.
	mttf, fallsBelow *model.Estimate
	// longTail says that most of the doubt about the mean comes from lives that were too rare to be drawn.
	longTail bool
	times    []float64
	// failed has an event for each of the times, and last one for the steady state.
	failed *sample.Tally
}

func (l *lifeSampler) contender() []schedule.Contender {
	l.started = true
	unknown := func() model.Estimate { return model.UnknownOdds().Fails }
	return []schedule.Contender{{Step: l.step, Estimate: unknown}}
}

func (l *lifeSampler) step(ctx context.Context) (more bool) {
	if l.mttf != nil {
		l.failed.Step(ctx)
		return l.failed.Trials < l.study.fewer(enoughStates, someStates)/8
	}
	l.mttf = l.sampleMTTF(ctx)
	if l.mttf == nil {
		return false
	}
	if l.study.Level > 0 {
		l.fallsBelow = l.sampleCrossing(ctx)
	}
	l.times = l.ageing.curveTimes(l.mttf.Value)
	work := len(l.times) * (l.study.Net.Components() + l.study.Copula.DrawCost())
	l.failed = sample.NewTally(l.study.runner(), len(l.times)+1, work, l.newTrial)
	return true
}

// newLives draws lives of the network, with each component's failure model as change gives it.
func (l *lifeSampler) newLives(change func(model.Failure) model.Failure) *sample.Lives {
	s := l.study
	return sample.NewLives(s.Net, s.runner(), func(random *sample.Random, lives []float64) {
		live := func(c int, rank float64) {
			_, failure := s.Problem.Component(c)
			lives[c] = model.Life(change(failure), rank)
		}
		for c := range lives {
			live(c, random.Float64())
		}
		if s.Copula != nil {
			s.Copula.Ranks(random, live)
		}
	})
}

// mostLives ends sampling for an answer that no number of lives makes precise, and bounds the memory that they take.
const mostLives = 1_000_000

// sampleMTTF gives nil if it had no time to see the network live.
func (l *lifeSampler) sampleMTTF(ctx context.Context) *model.Estimate {
	if mttf, evident := l.ageing.evidentMTTF(l.study.Net); evident {
		return &mttf
	}
	drawing, cancel := schedule.MeanLife.Of(ctx)
	defer cancel()
	lives := l.newLives(model.WithoutRepair)
	for more := true; more && drawing.Err() == nil; {
		lives.Step(drawing)
		more = !(lives.Longest() > 0 && model.Within(lives.Mean(), l.precision())) && lives.Count() < 4*mostLives
	}
	if lives.Longest() == 0 {
		return nil
	}
	mean := lives.Mean()
	tail := l.tailAfter(ctx, lives.Longest(), sample.Unseen/lives.Count())
	l.longTail = tail > mean.Width()
	mean.High += tail
	return &mean
}

// tailAfter bounds the area under the reliability from a time on, given that it is at most start there. A network works
// only while some member of each cut does, however they depend on each other, so any cut gives a bound.
func (l *lifeSampler) tailAfter(ctx context.Context, hours, start float64) (area float64) {
	// The area is summed in steps of a fixed ratio. The cut is chosen anew each time that the hours have grown tenfold.
	const ratio, stepsACut = 1.02, 116
	var cut []model.Failure
	_, last := l.ageing.span()
	for step := 0; hours < last; step++ {
		if cut == nil || step%stepsACut == 0 && ctx.Err() == nil {
			cut = l.likelyCut(ctx, hours)
		}
		anyUp := 0.0
		for _, failure := range cut {
			anyUp += model.ChanceAt(failure, hours).Up
		}
		// The reliability never rises, so an earlier bound still holds.
		start = min(start, anyUp)
		if start*last < 1e-9*area {
			break
		}
		area += start * hours * (ratio - 1)
		hours *= ratio
	}
	return area
}

// likelyCut gives the failure models, without repair, of a cut that is likely to be down at a time. If ctx has ended,
// it gives every component that is down in the end.
func (l *lifeSampler) likelyCut(ctx context.Context, hours float64) (cut []model.Failure) {
	var down []int
	for c, chance := range l.ageing.unrepairedAt(math.Inf(1)) {
		if chance.Up == 0 {
			down = append(down, c)
		}
	}
	if ctx.Err() == nil {
		down = cuts.NewShrinker(l.study.Net, l.ageing.unrepairedAt(hours)).Shrink(down).Components
	}
	for _, c := range down {
		_, failure := l.study.Problem.Component(c)
		cut = append(cut, model.WithoutRepair(failure))
	}
	return cut
}

// sampleCrossing estimates when the curve falls below the level. It gives nil if it had no time.
//
// Each component's chance of being down only grows, with repair too. So if it is taken as down for good from the time
// at which that chance passes a random number, the network's lives follow the curve, and the time is their quantile.
func (l *lifeSampler) sampleCrossing(ctx context.Context) (crossing *model.Estimate) {
	ctx, cancel := schedule.Crossing.Of(ctx)
	defer cancel()
	lives := l.newLives(func(failure model.Failure) model.Failure { return failure })
	lives.Keeping = true
	for goal := 1000.0; ctx.Err() == nil && goal <= mostLives; goal *= 2 {
		for ctx.Err() == nil && lives.Count() < goal {
			lives.Step(ctx)
		}
		if lives.Count() == 0 {
			break
		}
		crossing = new(lives.Quantile(1 - l.study.Level))
		if crossing.Low == crossing.High || crossing.Width() <= l.precision()*crossing.Low {
			break
		}
	}
	return crossing
}

// newTrial draws states of the network at each of the times, and in the steady state.
func (l *lifeSampler) newTrial() sample.Trial {
	s := l.study
	times := append(slices.Clip(l.times), math.Inf(1))
	draws := make([]sample.Draw, len(times))
	tester := network.NewTester(s.Net)
	state := s.Net.AllUp()
	return func(ctx context.Context, random *sample.Random, failed []uint64) {
		for i := 0; i < len(draws) && ctx.Err() == nil; i++ {
			if draws[i] == nil {
				draws[i] = s.Copula.Draw(network.Chances(s.Problem, times[i]), everyComponent(s.Net))
			}
			draws[i](random, state)
			failed[i] = ^tester.Works(state)
		}
	}
}

func (l *lifeSampler) update() {
	if l.mttf == nil {
		return
	}
	life := Life{MTTF: *l.mttf}
	if l.failed.Trials > 0 {
		for i, hours := range l.times {
			life.Curve = append(life.Curve, Moment{hours, l.failed.Odds(i).Works})
		}
		if l.ageing.repaired > 0 {
			life.Steady = new(l.steadyState())
		}
		life.FallsBelow = l.fallsBelow
	}
	l.offer(life)
}

// steadyState gives the unavailability in the end. For a problem with no time, the reliability has found that already,
// and by better means.
func (l *lifeSampler) steadyState() model.Estimate {
	if l.study.Problem.Time == nil {
		return l.study.Answer.Fails
	}
	return l.failed.Odds(len(l.times)).Fails
}

// finish says what the sampling has left out.
func (l *lifeSampler) finish(ctx context.Context) error {
	if l.mttf == nil {
		return cmp.Or(model.Stopped(ctx), errNoneWorked)
	}
	if l.longTail {
		l.study.Note("The mean time to failure may have a long tail: lives too rare to be drawn could raise it " +
			"as far as the top of its interval.")
	}
	if l.failed.Trials == 0 {
		l.study.Note("No curve of reliability over time: the time limit was reached.")
	}
	return nil
}
