package measure

import (
	"cmp"
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sample"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// ComponentImportance holds the importance measures of one component, as package solver defines them.
type ComponentImportance struct {
	Component                          int
	Birnbaum                           model.Estimate
	Improvement, Criticality, RAW, RRW float64
}

// forced is what the network does with one component forced up and down.
type forced struct {
	// birnbaum is ifDown − ifUp, without the cancellation. Those two are unreliabilities.
	birnbaum     model.Estimate
	ifUp, ifDown float64
}

// importance applies the definitions, given the failure probabilities of the component and of the network.
func (f forced) importance(component int, own, network float64) ComponentImportance {
	improvement := own * f.birnbaum.Value
	return ComponentImportance{
		Component:   component,
		Birnbaum:    f.birnbaum,
		Improvement: improvement,
		Criticality: improvement / network,
		RAW:         f.ifDown / network,
		RRW:         network / f.ifUp,
	}
}

// Importance finds how much each fallible component matters: by an exact engine's backward pass if it can, and
// otherwise from sampled failures. In a small network it covers the components that never fail too.
func Importance(ctx context.Context, s *Study, offer func([]ComponentImportance)) error {
	var sampler importanceSampler
	found := false
	err := s.follow(ctx, engine.Plan{
		Exact: func(ctx context.Context) error {
			all, err := exactImportance(ctx, s)
			if err == nil {
				found = true
				offer(all)
			}
			return err
		},
		Sampling: func() []schedule.Contender {
			sampler = newImportanceSampler(s)
			return sampler.contender()
		},
		SlowUpdate: true,
		Update: func() {
			if all := sampler.importance(); all != nil {
				found = true
				offer(all)
			}
		},
	})
	if err == nil && !found {
		return model.ErrTimeLimit
	}
	return err
}

func exactImportance(ctx context.Context, s *Study) ([]ComponentImportance, error) {
	chosen, evaluator, err := s.evaluator(ctx)
	if err != nil {
		return nil, err
	}
	evaluator, variables := withSureComponents(ctx, s.Net, chosen, evaluator)
	influencer, ok := evaluator.(engine.Influencer)
	if !ok {
		return nil, model.Unsupported(chosen.Name() + " gives no importance")
	}
	limits := s.limits(s.Budget)
	if s.Copula != nil {
		limits.Progress = nil
	}
	// Forcing a component leaves its partners as they are, so correlated influences are averages too.
	influences := func(chances []model.Chance) ([]float64, error) {
		total, influences, err := influencer.Influences(ctx, chances, limits)
		values := append(make([]float64, 0, 2+3*len(influences)), total.Up, total.Down)
		for _, influence := range influences {
			values = append(values, influence.Gain, influence.IfUp.Down, influence.IfDown.Down)
		}
		return values, cmp.Or(err, model.Stopped(ctx))
	}
	of, err := average(ctx, s, s.Copula, s.Method.Measures.Sampling, mostPoints/40, influences)
	if err != nil {
		return nil, err
	}
	return importanceFrom(s, variables, of), nil
}

// importanceFrom reads a list of estimates: the network's R and Q, and then for each component its Birnbaum
// importance and the Q with it up and down.
func importanceFrom(s *Study, variables []bool, of func(i int) model.Estimate) []ComponentImportance {
	all := make([]ComponentImportance, 0, len(variables))
	q := of(1).Value
	for _, c := range network.Flagged(variables) {
		f := forced{birnbaum: of(2 + 3*c), ifUp: of(3 + 3*c).Value, ifDown: of(4 + 3*c).Value}
		all = append(all, f.importance(c, s.Chances[c].Down, q))
	}
	return all
}

// withSureComponents gives an evaluator in which every component is a variable if the network is small, and
// otherwise the one that it was given. It also flags the variables.
func withSureComponents(
	ctx context.Context, n *network.Network, chosen engine.Exact, evaluator engine.Evaluator,
) (engine.Evaluator, []bool) {
	// Asking what a component that never fails would do if it did makes it one more variable, which can multiply
	// the states many times. These sizes keep that to a few milliseconds.
	const mostComponents, mostStates = 400, 300_000
	if !slices.Contains(n.Fallible, false) || n.Components() > mostComponents || evaluator.Cost() > mostStates {
		return evaluator, n.Fallible
	}
	all := *n
	all.Fallible = slices.Repeat([]bool{true}, n.Components())
	if wider, err := chosen.Compile(ctx, &all); err == nil && wider.Cost() <= mostStates {
		return wider, all.Fallible
	}
	return evaluator, n.Fallible
}

// importanceSampler estimates the importance of the fallible components.
type importanceSampler interface {
	contender() []schedule.Contender
	// importance gives the estimates so far, or nil if there are none.
	importance() []ComponentImportance
}

func newImportanceSampler(s *Study) importanceSampler {
	if s.Copula != nil {
		return newForcingSampler(s)
	}
	part := reduce.Trim(s.Net)
	return failureSampler{s, part, sample.NewFailures(s.subject(part), s.runner(), true)}
}
