package engine

import (
	"context"
	"math"
	"time"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/schedule"
	"github.com/netrel/netrel/solver/internal/tree"
)

// TreePasses bounds what a tree decomposition would give, by leaving out the pairs of states that are less likely than
// a threshold, and lowering that from one pass to the next.
//
// For each factor of ten in the threshold, a pass drops a steady factor less. The logarithm of its work grows about as
// the square root of those decades does. So two passes tell how far the next can go in the time.
type TreePasses struct {
	compiled *Compiled
	chances  []model.Chance
	compile  func(context.Context) (treeForm, error)
	// Record keeps each pass that fits in the memory, for Influences or Reach.
	Record bool

	form treeForm
	// solution is that of the latest pass, and recorded that of the latest with a record. They start as nil.
	solution, recorded *tree.Solution
	// last and before describe the latest two passes.
	last, before pass
}

type pass struct {
	// decades is the negated logarithm of the threshold.
	decades, seconds, pairs, dropped float64
}

func prunedTree(compiled *Compiled, chances []model.Chance) Refiner {
	return NewTreePasses(compiled, chances)
}

// NewTreePasses starts passes that bound the reliability, and with Record give Influences.
func NewTreePasses(compiled *Compiled, chances []model.Chance) *TreePasses {
	compile := func(ctx context.Context) (treeForm, error) {
		evaluator, err := compiled.By(ctx, Tree)
		if err != nil {
			return treeForm{}, err
		}
		return evaluator.(*treeEvaluator).treeForm, nil
	}
	return &TreePasses{compiled: compiled, chances: chances, compile: compile}
}

// TreeReachPasses starts passes that give the Reach of a network made by network.ForReach.
func TreeReachPasses(compiled *Compiled, n *network.Network, chances []model.Chance) *TreePasses {
	compile := func(ctx context.Context) (treeForm, error) {
		ctx, cancel := schedule.Ordering.Of(ctx)
		defer cancel()
		return compileTreeReach(ctx, n, 0)
	}
	return &TreePasses{compiled: compiled, chances: chances, compile: compile, Record: true}
}

// Name implements Refiner.
func (t *TreePasses) Name() string {
	if t.solution != nil && t.solution.Dropped == 0 {
		return Tree.Name()
	}
	return "pruned " + Tree.Name()
}

// Odds implements Refiner.
func (t *TreePasses) Odds() model.Odds {
	if t.solution == nil {
		return model.UnknownOdds()
	}
	return model.BoundedOdds(t.solution.Found, t.solution.Dropped)
}

// Dropped bounds the probability that the latest recorded pass left out. It is 1 before the first.
func (t *TreePasses) Dropped() float64 {
	if t.recorded == nil {
		return 1
	}
	return min(t.recorded.Dropped, 1)
}

// Influences gives the chances that the latest recorded pass found. Each is too low by what that pass left out.
func (t *TreePasses) Influences(ctx context.Context) (model.Chance, []model.Influence, error) {
	influences, err := t.form.influences(ctx, t.recorded, len(t.chances))
	return t.recorded.Found, influences, err
}

// Reach gives what the latest recorded pass found of each vertex's reach. The truth is more by at most Dropped.
func (t *TreePasses) Reach(ctx context.Context) ([]float64, error) { return t.recorded.Reach(ctx) }

// Prospects implements Prospector.
func (t *TreePasses) Prospects() schedule.Prospects {
	// The last pass takes all the time and may fall short, so it must promise far more than a sampler does.
	const caution = 10
	return schedule.Prospects{Forecast: func(left time.Duration) float64 {
		if t.before.pairs == 0 {
			return 1
		}
		return caution * t.last.dropped * math.Pow(t.fall(), t.decadesIn(left.Seconds()))
	}}
}

// fall is the factor by which one more decade drops less.
func (t *TreePasses) fall() float64 {
	return min(max(math.Pow(t.last.dropped/t.before.dropped, 1/(t.last.decades-t.before.decades)), 0.1), 1)
}

// decadesFor gives how much further a pass could go with so many times the work of the last.
func (t *TreePasses) decadesFor(times float64) float64 {
	const leastSlope = 0.5
	root := math.Sqrt(t.last.decades)
	slope := max(math.Log(t.last.pairs/t.before.pairs)/(root-math.Sqrt(t.before.decades)), leastSlope)
	root += max(math.Log(times), 0) / slope
	return root*root - t.last.decades
}

// decadesIn gives how much further a pass of so many seconds could go.
func (t *TreePasses) decadesIn(seconds float64) float64 {
	return t.decadesFor(seconds / t.last.seconds)
}

// decadesTo gives how much further a pass must go for bounds of a relative width.
func (t *TreePasses) decadesTo(width float64) float64 {
	const least = 2
	goal := width * min(t.solution.Found.Up, t.solution.Found.Down)
	if goal == 0 || t.fall() == 1 {
		return math.Inf(1)
	}
	return max(math.Log(goal/t.last.dropped)/math.Log(t.fall()), least)
}

// lastStep gives how much further a pass should go that has all of so many seconds.
//
// A long pass is often the quicker for each pair, since its joins are large enough for all the threads, and it prunes
// harder if it falls behind. But it may then come to nothing, so it counts on that only for the digits that are shown.
func (t *TreePasses) lastStep(seconds float64) float64 {
	const safe, bold, shown = 0.7, 1.35, 1e-7
	safely := min(t.decadesIn(safe*seconds), t.decadesTo(BoundsPrecision/2))
	boldly := min(t.decadesIn(bold*seconds), t.decadesTo(shown))
	return max(safely, boldly)
}

// next gives the decades of the next pass. ok is false if the time allows none that is worth making.
func (t *TreePasses) next(ctx context.Context) (decades float64, ok bool) {
	const first, second, mostGrowth, mostStep, leastStep = 4, 6, 8, 8, 0.3
	// A plan with fewer pairs than this is not worth pruning.
	const fewPairs = 20_000
	switch {
	case t.form.plan.Pairs < fewPairs:
		return math.Inf(1), true
	case t.last.decades == 0:
		return first, true
	case t.before.decades == 0:
		return second, true
	}
	left := model.Remaining(ctx).Seconds()
	step := min(t.decadesFor(mostGrowth), mostStep)
	// One long pass does more than two that share its time.
	if t.decadesIn(left) < min(t.decadesFor(2.5*mostGrowth), 1.5*mostStep) {
		step = t.lastStep(left)
	}
	return t.last.decades + step, step >= leastStep
}

// Step makes one more pass, or at first the two that a forecast needs.
func (t *TreePasses) Step(ctx context.Context) bool {
	if t.form.plan == nil {
		form, err := t.compile(ctx)
		if err != nil {
			return false
		}
		t.form = form
		if !t.pass(ctx) {
			return false
		}
	}
	return t.pass(ctx)
}

func (t *TreePasses) pass(ctx context.Context) (more bool) {
	decades, ok := t.next(ctx)
	if !ok {
		return false
	}
	options := tree.Options{Budget: t.compiled.Spare(), Record: t.Record, GiveUpEarly: true}
	options.Memory /= 2
	options.Least = math.Pow(10, -decades)
	options.Overtime = schedule.Overtime(ctx)
	began := time.Now()
	solution, err := t.form.plan.Solve(ctx, t.form.part.Chances(t.chances), options)
	if err != nil {
		return false
	}
	if solution.Recorded() {
		t.recorded = solution
	}
	// A longer pass would not fit either.
	t.Record = solution.Recorded()
	t.solution = solution
	t.before = t.last
	t.last = pass{decades, time.Since(began).Seconds(), float64(solution.Pairs + 1), solution.Dropped}
	return solution.Dropped > 0 && decades < 300
}
