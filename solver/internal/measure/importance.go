package measure

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sync"

	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// Importances says how much each component matters, and each correlated set as a whole.
type Importances struct {
	// Components lists those that Of can be asked about.
	// Of is valid until the measure takes its next step.
	Components []int
	Of         func(component int) ComponentImportance
	// Sets has an entry for each of the problem's correlations.
	Sets []SetImportance
	// SinglePoints lists every component that is a cut set alone. It is nil if there was no time to look.
	SinglePoints []int
}

// ComponentImportance holds the importance measures of one component, as package solver defines them.
type ComponentImportance struct {
	Birnbaum, Improvement, Criticality, RAW, RRW model.Estimate
}

// SetImportance is what the network would gain if no member of a set ever failed: in all, and as a share of Q.
type SetImportance struct {
	Improvement, Criticality model.Estimate
}

// forced is what the network does with one component forced up and down.
type forced struct {
	// birnbaum is ifDown − ifUp, without the cancellation. Those two are unreliabilities.
	birnbaum, ifUp, ifDown model.Estimate
}

// importance applies the definitions, given the failure probabilities of the component and of the network.
func (f forced) importance(own float64, q model.Estimate) ComponentImportance {
	improvement := model.Scaled(f.birnbaum, own)
	return ComponentImportance{
		Birnbaum:    f.birnbaum,
		Improvement: improvement,
		Criticality: model.Ratio(improvement, q),
		RAW:         model.Clamped(model.Ratio(f.ifDown, q), 1, math.Inf(1)),
		RRW:         model.Clamped(model.Ratio(q, f.ifUp), 1, math.Inf(1)),
	}
}

func setImportance(improvement, q model.Estimate) SetImportance {
	return SetImportance{Improvement: improvement, Criticality: model.Clamped(model.Ratio(improvement, q), 0, 1)}
}

// Importance finds how much each fallible component matters: by an exact engine's backward pass if it can, else by
// that of a pruned one, else by sampling. In a small network it covers the components that never fail too.
func Importance(ctx context.Context, s *Study, offer func(Importances)) error {
	defer func() { s.passes = nil }()
	found := false
	// Importance is worth having even without the single points, so they get just one try.
	points := sync.OnceValues(func() ([]int, error) { return s.singlePoints(ctx) })
	give := func(all Importances) {
		found = true
		all.SinglePoints, _ = points()
		offer(all)
	}
	exactly := func(ctx context.Context) error {
		all, err := exactImportance(ctx, s)
		if err == nil {
			give(all)
		}
		return err
	}
	var sampler importanceSampler
	sampling := func() []schedule.Contender {
		_, _ = points()
		sampler = newImportanceSampler(ctx, s)
		return sampler.contender()
	}
	update := func() {
		if all, ok := sampler.importance(); ok {
			give(all)
		}
	}
	bounding := func(ctx context.Context) error { return boundImportance(ctx, s, give) }
	err := s.follow(ctx, engine.Plan{
		Exact: s.orBounded(exactly, bounding), Sampling: sampling, Update: update, SlowUpdate: true,
	})
	if err == nil && !found {
		return cmp.Or(model.Stopped(ctx), errNoFailureSeen)
	}
	return err
}

func exactImportance(ctx context.Context, s *Study) (Importances, error) {
	form, err := s.form(ctx)
	if err != nil {
		return Importances{}, err
	}
	form = withSureComponents(ctx, form)
	evaluator, err := form.Correlated(ctx, s.Copula)
	if err != nil {
		return Importances{}, err
	}
	total, influences, err := engine.Influences(ctx, evaluator, s.Chances, s.limits(s.Budget))
	if err != nil {
		return Importances{}, err
	}
	if s.Copula != nil {
		clearIrrelevant(s.Net, influences)
	} else if s.points == nil {
		s.points = singlePointsAmong(s, total, influences)
	}
	q := model.ExactOdds(total).Fails
	sets, err := exactSetImportance(ctx, s, evaluator, q)
	of := func(c int) ComponentImportance {
		ifUp := model.ExactOdds(influences[c].IfUp).Fails
		ifDown := model.ExactOdds(influences[c].IfDown).Fails
		return forced{influences[c].Birnbaum(), ifUp, ifDown}.importance(s.Chances[c].Down, q)
	}
	return Importances{Components: network.Flagged(form.Net.Fallible), Of: of, Sets: sets}, err
}

// singlePointsAmong reads the single points from exact influences: with one of them down, the network never works. It
// gives nil where chances of working that are 0, or that underflow, could make others look the same.
func singlePointsAmong(s *Study, total model.Chance, influences []model.Influence) []int {
	const safe = 1e-30
	if total.Up < safe || slices.ContainsFunc(s.Chances, func(chance model.Chance) bool { return chance.Up < safe }) {
		return nil
	}
	return slices.DeleteFunc(append([]int{}, network.Flagged(s.Net.Fallible)...), func(c int) bool {
		return influences[c].IfDown.Up > 0
	})
}

// clearIrrelevant takes the doubt of numerical integration from the components that no path can use.
func clearIrrelevant(n *network.Network, influences []model.Influence) {
	relevant := reduce.Trim(n).Origin
	for c := range influences {
		if _, found := slices.BinarySearch(relevant, c); !found {
			influences[c].Doubt = 0
		}
	}
}

// setAccuracy is the share of Q below which a set's gain, which is the difference of two such sums, is rounding.
const setAccuracy = 1e-12

// exactSetImportance evaluates the network once more for each correlation, with its members made perfect.
func exactSetImportance(
	ctx context.Context, s *Study, evaluator engine.Evaluator, q model.Estimate,
) (sets []SetImportance, err error) {
	for _, members := range s.correlatedSets() {
		perfect, err := evaluator.Evaluate(ctx, withPerfect(s.Chances, members), s.quietLimits())
		if err != nil {
			return nil, err
		}
		gain := model.Influence{Gain: max(q.Value-perfect.Down, 0), Doubt: setAccuracy * q.Value}
		sets = append(sets, setImportance(gain.Birnbaum(), q))
	}
	return sets, nil
}

// correlatedSets lists the members of each of the problem's correlations, unless none of those has any effect.
func (s *Study) correlatedSets() (sets [][]int) {
	for i := 0; i < len(s.Problem.Correlations) && s.Copula != nil; i++ {
		sets = append(sets, network.Numbers(s.Index, s.Problem.Correlations[i].Members))
	}
	return sets
}

func withPerfect(chances []model.Chance, components []int) []model.Chance {
	chances = slices.Clone(chances)
	for _, c := range components {
		chances[c] = model.Sure
	}
	return chances
}

// withSureComponents gives a form in which every component is a variable if the network is small, and otherwise the
// one that it was given.
func withSureComponents(ctx context.Context, form engine.Form) engine.Form {
	// Asking what a component that never fails would do if it did makes it one more variable, which can multiply
	// the states many times. These sizes keep that to a few milliseconds.
	const mostComponents, mostStates = 400, 300_000
	n := form.Net
	if !slices.Contains(n.Fallible, false) || n.Components() > mostComponents || form.Cost() > mostStates {
		return form
	}
	all := *n
	all.Fallible = slices.Repeat([]bool{true}, n.Components())
	if wider, err := form.Engine.Compile(ctx, &all, 0); err == nil && wider.Cost() <= mostStates {
		return engine.Form{Net: &all, Engine: form.Engine, Evaluator: wider}
	}
	return form
}
