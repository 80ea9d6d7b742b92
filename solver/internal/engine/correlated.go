package engine

import (
	"context"

	"github.com/netrel/netrel/solver/internal/copula"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// Form is a network as one exact engine has compiled it.
type Form struct {
	Net    *network.Network
	Engine Exact
	Evaluator
}

// Correlated gives an evaluator, and Influencer, that takes the components' own chances and averages over a copula.
// It reports copula.ErrManyFactors where that cannot be done exactly. For a nil copula it gives the form's own.
func (f Form) Correlated(ctx context.Context, joint *copula.Copula) (Evaluator, error) {
	if joint == nil {
		return f.Evaluator, nil
	}
	integrator, err := copula.NewIntegrator(joint)
	if err != nil {
		return nil, err
	}
	c := correlated{plain: f.Evaluator, integrator: integrator}
	// A replay for each combination of terms is simplest, and best where there are few or the form is much reduced.
	const few = 32
	compiler, offers := f.Engine.(MixedCompiler)
	if !offers || integrator.Combinations() <= few || len(integrator.Sets()) < 2 {
		return c, nil
	}
	ctx, cancel := schedule.Ordering.Of(ctx)
	defer cancel()
	mixed, err := compiler.CompileMixed(ctx, f.Net, integrator.Sets())
	if err == nil && mixed.Cost() < integrator.Combinations()*max(f.Cost(), float64(f.Net.Components()))/10 {
		c.mixed = mixed
	}
	return c, nil
}

type correlated struct {
	plain      Evaluator
	integrator *copula.Integrator
	// mixed is nil where the plain evaluator is used for each combination of terms.
	mixed MixedEvaluator
}

func (c correlated) Cost() float64 { return c.plain.Cost() }

// measureOf makes a measure of an evaluator.
type measureOf func(context.Context, Evaluator, Limits) copula.Measure

func (c correlated) average(
	ctx context.Context, chances []model.Chance, limits Limits, measure measureOf,
) ([]float64, error) {
	limits.Progress = nil
	if c.mixed == nil {
		return c.integrator.Integrate(ctx, chances, measure(ctx, c.plain, limits))
	}
	mixtures, err := c.integrator.Mixtures(ctx, chances)
	if err != nil {
		return nil, err
	}
	evaluator, err := c.mixed.With(ctx, mixtures, limits)
	if err != nil {
		return nil, err
	}
	return c.integrator.IntegrateMixed(ctx, chances, measure(ctx, evaluator, limits))
}

func (c correlated) Evaluate(ctx context.Context, chances []model.Chance, limits Limits) (model.Chance, error) {
	values, err := c.average(ctx, chances, limits, ChanceMeasure)
	if err != nil {
		return model.Chance{}, err
	}
	return model.Chance{Up: values[0], Down: values[1]}, nil
}

// Influences averages the influences, since forcing a component leaves its partners as they are.
func (c correlated) Influences(
	ctx context.Context, chances []model.Chance, limits Limits,
) (model.Chance, []model.Influence, error) {
	values, err := c.average(ctx, chances, limits, InfluenceMeasure)
	if err != nil {
		return model.Chance{}, nil, err
	}
	total := model.Chance{Up: values[0], Down: values[1]}
	influences := make([]model.Influence, len(chances))
	for component := range influences {
		gain, ifUp := InfluencePlaces(component)
		ifDown := values[ifUp] + values[gain]
		influences[component] = model.Influence{
			IfUp:   model.Chance{Up: 1 - values[ifUp], Down: values[ifUp]},
			IfDown: model.Chance{Up: 1 - ifDown, Down: ifDown},
			Gain:   values[gain],
			// The quadrature does not chase what is this small beside the rarer outcome.
			Doubt: 1e-14 * min(total.Up, total.Down),
		}
	}
	return total, influences, nil
}

// ChanceMeasure gives the chances of working and of failing, as a function of the components' chances.
func ChanceMeasure(ctx context.Context, evaluator Evaluator, limits Limits) copula.Measure {
	limits.Record = true
	return func(chances []model.Chance) ([]float64, error) {
		found, err := evaluator.Evaluate(ctx, chances, limits)
		return []float64{found.Up, found.Down}, err
	}
}

// InfluenceMeasure is ChanceMeasure, followed by two values for each component: see InfluencePlaces.
func InfluenceMeasure(ctx context.Context, evaluator Evaluator, limits Limits) copula.Measure {
	limits.Rough = true
	return func(chances []model.Chance) ([]float64, error) {
		total, influences, err := Influences(ctx, evaluator, chances, limits)
		values := append(make([]float64, 0, 2+2*len(influences)), total.Up, total.Down)
		for _, influence := range influences {
			values = append(values, influence.Gain, influence.IfUp.Down)
		}
		return values, err
	}
}

// InfluencePlaces says where InfluenceMeasure has a component's gain, and the chance of failing with it forced up.
func InfluencePlaces(component int) (gain, failsIfUp int) { return 2 + 2*component, 3 + 2*component }

// Influences asks an evaluator for them, if it is an Influencer.
func Influences(
	ctx context.Context, evaluator Evaluator, chances []model.Chance, limits Limits,
) (model.Chance, []model.Influence, error) {
	influencer, offers := evaluator.(Influencer)
	if !offers {
		return model.Chance{}, nil, model.Unsupported("the exact engine gives no importance")
	}
	return influencer.Influences(ctx, chances, limits)
}
