// Package schedule divides the time of a solve. It names every share of time that one piece of work may take, and
// gives turns to the methods that narrow an interval step by step.
package schedule

import (
	"context"
	"time"

	"github.com/netrel/netrel/solver/internal/model"
)

// Share is a part, from 0 to 1, of the time that is left.
type Share float64

// The shares of single steps. Each is a part of the time that the step's caller has left.
const (
	// Ordering is how long the search for a variable order goes on before it settles for its best.
	Ordering Share = 0.25
	// Corridor is for the sweep of one strip along a route.
	Corridor Share = 0.25
	// CutsForBounds is for one search for the cuts that bound the reliability from above.
	CutsForBounds Share = 0.1
	// CutsForSampling is for the search for the cuts that a rare-event sampler starts from.
	CutsForSampling Share = 0.3
	// SinglePoints is for finding the components that are a cut set alone.
	SinglePoints Share = 0.5
	// CutStage is for one of the ways to list cuts. The rest is for those that may have to follow.
	CutStage Share = 0.5
	// FirstDelayPass is what the first sweep for delay is sized to take, where it has a hope of being exact.
	FirstDelayPass Share = 0.4
	// LastPass is the most that a pruned sweep is sized to take, since its time is only a guess.
	LastPass Share = 0.65
	// ForecastPass is what a pruned sweep counts on for its last pass, when it forecasts its width.
	ForecastPass Share = 0.3
	// LargeTree is for an exact tree decomposition that may not finish, since a pruned one often does as well at once.
	LargeTree Share = 0.3
	// BeforeBackward is for the passes of a pruned tree. The rest is for the backward pass over the last of them.
	BeforeBackward Share = 0.6
	// MissionPass is for one pruned sweep of a mission, where a sampler is waiting for its turn.
	MissionPass Share = 0.4
	// MeanLife is for sampling the mean time to failure. The rest is for what follows from it.
	MeanLife Share = 0.5
	// Crossing is for sampling the time at which a level is lost.
	Crossing Share = 0.5
	// SecondOpinion is for checking an answer by an exact method. The rest is for an approximate one.
	SecondOpinion Share = 0.5
	// Improving is for the search for additions. The rest is for solving the plan that it found.
	Improving Share = 0.75
	// ImprovingBaseline is for solving the design as it is, before that search.
	ImprovingBaseline Share = 0.125
	// ImprovingScores is for scoring the candidates in one round of that search, and ImprovingSample the part of that
	// which is for sampling failures. ImprovingJointly is for finding candidates that help only together.
	ImprovingScores  Share = 0.2
	ImprovingSample  Share = 0.5
	ImprovingJointly Share = 0.1
	// ImprovingRound is the most that the solves of one round take.
	ImprovingRound Share = 0.25
	// ImprovingRetry is for a second try at a solve or a scoring, where the first had too little time.
	ImprovingRetry Share = 0.5
	// ImprovingPlan is for solving the whole plan. The rest is for its first steps by themselves.
	ImprovingPlan Share = 0.8
)

// The fixed times.
const (
	// BeforePreview is how long the exact answer may take before a sampled preview is made.
	BeforePreview = 80 * time.Millisecond
	// ReliabilityPreview is the time for the preview of the reliability, and MeasurePreview for that of each measure.
	ReliabilityPreview = 50 * time.Millisecond
	MeasurePreview     = 15 * time.Millisecond
	// PreviewAComponent is the least time of a preview, for each component of the network.
	PreviewAComponent = 5 * time.Microsecond
	// QuickEntry and SlowEntry are about how long the first step of a bounding engine takes.
	QuickEntry = 40 * time.Millisecond
	SlowEntry  = 100 * time.Millisecond
	// DelaySamplerEntry puts the sampling of delays after the sweep's first pass, which is most often the answer.
	DelaySamplerEntry = time.Millisecond
	// SplittingStep is how long path splitting runs before another method gets a turn.
	SplittingStep = 50 * time.Millisecond
	// ImprovingLeastRound is the least time in which inexact solves of a few additions are worth comparing.
	ImprovingLeastRound = time.Second
	// ImprovingInterrupted is how long an interrupted search for additions may take to solve its plan's steps.
	ImprovingInterrupted = 500 * time.Millisecond
	// BetweenReports is the least time between two reports of progress, or two partial results.
	BetweenReports = 100 * time.Millisecond
	// BetweenSlowReports is the same for a partial result that takes long to work out.
	BetweenSlowReports = 5 * BetweenReports
)

// AfterReport is the time until the next partial result, after one that took so long. It is at least least, and such
// results get a tenth of the time at most.
func AfterReport(least, took time.Duration) time.Duration { return max(least, 9*took) }

// Grace is how long a solve with the given time limit waits, once it should stop, for work that cannot stop at once.
func Grace(limit time.Duration) time.Duration {
	return min(max(limit/12, leastGrace), time.Second)
}

const leastGrace = 80 * time.Millisecond

// Overtime is how long after ctx's end a pass that has fallen behind may finish. It is well within the Grace.
func Overtime(ctx context.Context) time.Duration { return min(model.Remaining(ctx)/4, leastGrace/2) }

// Of gives a context that ends when the share of ctx's time has passed.
func (s Share) Of(ctx context.Context) (context.Context, context.CancelFunc) {
	return context.WithTimeout(ctx, s.Duration(ctx))
}

// Duration is the length of the share of ctx's time.
func (s Share) Duration(ctx context.Context) time.Duration {
	return time.Duration(float64(s) * float64(model.Remaining(ctx)))
}

// Affordable is about how many states of the frontier sweep there is time for before ctx ends.
func Affordable(ctx context.Context, threads int) float64 {
	const statesASecond = 4e7
	return statesASecond * float64(threads) * model.Remaining(ctx).Seconds()
}

// Hopeless reports, from an estimate of its states alone, that an exact method cannot finish in ctx's time.
// Such estimates can be far out, so this errs towards trying, unless the time is so short that a try would take much.
func Hopeless(ctx context.Context, states float64, threads int) bool {
	const leastMargin, marginASecond, mostMargin = 0.5, 3, 30
	margin := min(max(marginASecond*model.Remaining(ctx).Seconds(), leastMargin), mostMargin)
	return states > margin*Affordable(ctx, threads)
}
