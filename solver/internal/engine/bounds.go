package engine

import (
	"context"
	"math"
	"time"

	"github.com/netrel/netrel/solver/internal/bounds"
	"github.com/netrel/netrel/solver/internal/cuts"
	"github.com/netrel/netrel/solver/internal/exact"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/schedule"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// BoundsPrecision is the relative width at which certain bounds are narrow enough to stop.
const BoundsPrecision = 1e-9

// smallShare divides the memory. Path splitting and the search for cuts get one such part, and a sweep the rest.
const smallShare = 8

// bounder is what the bounding engines have in common.
type bounder struct {
	compiled *Compiled
	chances  []model.Chance
	odds     model.Odds
}

func newBounder(compiled *Compiled, chances []model.Chance) bounder {
	return bounder{compiled: compiled, chances: chances, odds: model.UnknownOdds()}
}

func (b *bounder) Odds() model.Odds { return b.odds }

// keeping gives the options of a sweep that keeps so many states in each level.
func (b *bounder) keeping(most int) sweep.Options {
	budget := b.compiled.Spare()
	budget.Memory -= budget.Memory / smallShare
	return sweep.Options{Budget: budget, Pruning: sweep.Pruning{Most: most}}
}

const prunedSweepName = "pruned frontier sweep"

// prunedSweeper keeps only the likeliest states of each level, and more of them in each pass.
type prunedSweeper struct {
	bounder
	passes *schedule.Passes
	// last and before describe the latest two passes.
	last, before pass
}

// PrunedSweep bounds the reliability from both sides. It shares its order with the exact sweep.
func PrunedSweep(compiled *Compiled, chances []model.Chance) Refiner {
	return &prunedSweeper{bounder: newBounder(compiled, chances)}
}

func (p *prunedSweeper) Prospects() schedule.Prospects {
	return schedule.Prospects{Entry: schedule.QuickEntry, Forecast: p.forecast}
}

// forecast takes what is dropped to fall as a power of a pass's time, as it did over the latest two.
func (p *prunedSweeper) forecast(left time.Duration) float64 {
	const mostPower = 2
	width := p.odds.Rarer().Width()
	if p.before.seconds == 0 || p.last.seconds <= p.before.seconds || p.last.dropped >= p.before.dropped {
		return width
	}
	power := min(math.Log(p.before.dropped/p.last.dropped)/math.Log(p.last.seconds/p.before.seconds), mostPower)
	seconds := float64(schedule.ForecastPass) * left.Seconds()
	return width * math.Pow(min(p.last.seconds/seconds, 1), power)
}

func (*prunedSweeper) Name() string { return prunedSweepName }

func (p *prunedSweeper) Step(ctx context.Context) bool {
	evaluator, err := p.compiled.By(ctx, Sweep)
	if err != nil {
		return false
	}
	sweeper := evaluator.(sweepEvaluator)
	if p.passes == nil {
		p.passes = schedule.NewPasses(sweeper.Levels())
	}
	return p.passes.Run(ctx, func(most int) error {
		began := time.Now()
		found, gap, err := sweeper.Solve(ctx, p.chances, p.keeping(most))
		if err == nil {
			p.odds = model.BoundedOdds(found, gap)
			p.before = p.last
			p.last = pass{seconds: time.Since(began).Seconds(), dropped: gap}
		}
		return err
	})
}

// corridorSweeper sweeps ever wider strips along a route. The whole network is at least as reliable as any of them.
type corridorSweeper struct {
	bounder
	radius int
}

func corridors(compiled *Compiled, chances []model.Chance) Refiner {
	return &corridorSweeper{bounder: newBounder(compiled, chances)}
}

func (*corridorSweeper) Prospects() schedule.Prospects {
	return schedule.Prospects{Entry: schedule.SlowEntry}
}

func (*corridorSweeper) Name() string { return prunedSweepName }

func (c *corridorSweeper) Step(ctx context.Context) bool {
	// A strip with more of the edges than this is no easier than the whole.
	const widest = 0.75
	c.radius++
	strip, ok := reduce.Corridor(c.compiled.Net, c.radius)
	if !ok || float64(len(strip.Net.Edges)) > widest*float64(len(c.compiled.Net.Edges)) {
		return false
	}
	odds, err := c.sweep(ctx, strip)
	if err != nil {
		return false
	}
	gained := odds.Fails.High < c.odds.Fails.High*(1-BoundsPrecision)
	c.odds = model.Odds{Works: model.Between(odds.Works.Low, 1), Fails: model.Between(0, odds.Fails.High)}
	return gained
}

func (c *corridorSweeper) sweep(ctx context.Context, strip reduce.Part) (model.Odds, error) {
	const mostStates = 30_000
	ctx, cancel := schedule.Corridor.Of(ctx)
	defer cancel()
	ordering, cancelOrdering := schedule.Ordering.Of(ctx)
	defer cancelOrdering()
	evaluator, err := exact.Compile(ordering, strip.Net, 0)
	if err != nil {
		return model.Odds{}, err
	}
	found, gap, err := evaluator.Solve(ctx, strip.Chances(c.chances), c.keeping(mostStates))
	return model.BoundedOdds(found, max(gap, math.SmallestNonzeroFloat64)), err
}

// cutCollector takes ever more of the likeliest cuts. The network works only if none of them is down.
type cutCollector struct {
	bounder
	count int
}

func knownCuts(compiled *Compiled, chances []model.Chance) Refiner {
	return &cutCollector{bounder: newBounder(compiled, chances), count: 8}
}

func (*cutCollector) Prospects() schedule.Prospects {
	return schedule.Prospects{Entry: schedule.SlowEntry}
}

func (*cutCollector) Name() string { return "likeliest cut sets" }

func (c *cutCollector) Step(ctx context.Context) bool {
	// effortACut is about three milliseconds of search.
	const effortACut = 625_000
	ctx, cancel := schedule.CutsForBounds.Of(ctx)
	defer cancel()
	reduction, merged := reduce.Merge(c.compiled.Net)
	chances := merged.Chances(reduction.Wires(c.chances))
	c.count *= 4
	limits := cuts.Limits{Cuts: c.count, Effort: c.count * effortACut, Memory: c.compiled.Budget.Memory / smallShare}
	found, certain := cuts.Search(ctx, merged.Net, chances, limits)
	none, err := cuts.NoneDown(ctx, found, chances, limits.Memory)
	if err != nil {
		return false
	}
	c.odds = model.BoundedOdds(model.Chance{Down: none.Down}, max(none.Up, math.SmallestNonzeroFloat64))
	return certain && len(found) == c.count
}

// pathSplitter splits the states on the components of one shortest path after another.
type pathSplitter struct {
	bounder
	splitter *bounds.Splitter
}

func pathSplitting(compiled *Compiled, chances []model.Chance) Refiner {
	return &pathSplitter{bounder: newBounder(compiled, chances)}
}

func (*pathSplitter) Prospects() schedule.Prospects {
	return schedule.Prospects{Entry: schedule.SlowEntry}
}

func (*pathSplitter) Name() string { return "Dotson–Gobien path splitting" }

func (p *pathSplitter) Step(ctx context.Context) bool {
	if p.splitter == nil {
		budget := p.compiled.Budget
		budget.Memory /= smallShare
		p.splitter = bounds.NewSplitter(p.compiled.Net, p.chances, budget)
	}
	pause, cancel := context.WithTimeout(ctx, schedule.SplittingStep)
	defer cancel()
	more := p.splitter.Step(ctx, pause)
	p.odds = p.splitter.Odds()
	return more
}
