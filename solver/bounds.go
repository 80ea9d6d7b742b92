package solver

import (
	"context"
	"math"
	"time"

	"github.com/netrel/netrel/solver/internal/bounds"
	"github.com/netrel/netrel/solver/internal/cuts"
	"github.com/netrel/netrel/solver/internal/exact"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// boundingContender keeps a method's latest bounds, and passes them on.
func boundingContender(algorithm string, tighten func(model.Odds, string), step func(context.Context, *model.Odds) bool) *contender {
	odds := model.BoundedOdds(model.Chance{}, 1)
	return &contender{estimate: func() Estimate { return odds.Rarer() }, step: func(ctx context.Context) bool { //nolint:gocritic // a method value would copy odds as it is now
		more := step(ctx, &odds)
		tighten(odds, algorithm)
		return more
	}}
}

func (j *job) prunedSweep(tighten func(model.Odds, string)) *contender {
	var sizes passes
	return boundingContender(byPrunedSweep, tighten, func(ctx context.Context, odds *model.Odds) bool {
		if sizes.most == 0 {
			ordering, cancel := orderingTime(ctx)
			defer cancel()
			if j.compile(ordering) != nil {
				return false
			}
			sizes = firstPass(j.circuit.Levels())
		}
		return sizes.run(ctx, func(most int) error {
			found, gap, err := j.circuit.Solve(ctx, j.chances, j.pruned(most))
			if err == nil {
				*odds = model.BoundedOdds(found, gap)
			}
			return err
		})
	})
}

// corridors sweeps ever wider strips along a route. Each gives a reliability that the whole network has at least.
func (j *job) corridors(tighten func(model.Odds, string)) *contender {
	const mostStates, mostShare = 30_000, 0.75
	radius := 0
	return boundingContender(byPrunedSweep, tighten, func(ctx context.Context, odds *model.Odds) bool {
		radius++
		part, ok := reduce.Corridor(j.net, radius)
		if !ok || float64(len(part.Net.Edges)) > mostShare*float64(len(j.net.Edges)) {
			return false
		}
		ctx, cancel := model.Share(ctx, 0.25)
		defer cancel()
		ordering, cancelOrdering := orderingTime(ctx)
		defer cancelOrdering()
		circuit, err := exact.Compile(ordering, part.Net)
		if err != nil {
			return false
		}
		found, gap, err := circuit.Solve(ctx, part.Chances(j.chances), j.pruned(mostStates))
		if err != nil {
			return false
		}
		strip := model.BoundedOdds(found, max(gap, math.SmallestNonzeroFloat64))
		gained := strip.Fails.High < odds.Fails.High*(1-boundsPrecision)
		*odds = model.Odds{Works: model.Between(strip.Works.Low, 1), Fails: model.Between(0, strip.Fails.High)}
		return gained
	})
}

// knownCuts takes ever more of the likeliest cuts. The network is at most as reliable as none of them being down.
func (j *job) knownCuts(tighten func(model.Odds, string)) *contender {
	count := 8
	return boundingContender(byCuts, tighten, func(ctx context.Context, odds *model.Odds) bool {
		ctx, cancel := model.Share(ctx, 0.1)
		defer cancel()
		circuit, part := reduce.Merge(j.net)
		chances, memory := part.Chances(circuit.Wires(j.chances)), j.MemoryLimit/splittingShare
		count *= 4
		found, certain := cuts.Search(ctx, part.Net, chances, cuts.Limits{Cuts: count, Effort: count * quickSearch / 32, Memory: memory})
		none, err := cuts.NoneDown(ctx, found, chances, memory)
		if err != nil {
			return false
		}
		*odds = model.BoundedOdds(model.Chance{Down: none.Down}, max(none.Up, math.SmallestNonzeroFloat64))
		return certain && len(found) == count
	})
}

func (j *job) pruned(most int) sweep.Options {
	options := sweep.Options{Budget: j.budget(), Pruning: sweep.Pruning{Most: most}}
	options.Memory -= options.Memory / splittingShare
	return options
}

// Path splitting gets one part in splittingShare of the memory, and a turn of splittingTurn at a time.
const (
	splittingShare = 8
	splittingTurn  = 50 * time.Millisecond
)

func (j *job) pathSplitting(tighten func(model.Odds, string)) *contender {
	var splitter *bounds.Splitter
	return boundingContender(bySplitting, tighten, func(ctx context.Context, odds *model.Odds) bool {
		if splitter == nil {
			splitter = bounds.NewSplitter(j.net, j.chances, model.Budget{Memory: j.MemoryLimit / splittingShare, Threads: j.Threads})
		}
		pause, cancel := context.WithTimeout(ctx, splittingTurn)
		defer cancel()
		more := splitter.Step(ctx, pause)
		*odds = splitter.Odds()
		return more
	})
}
