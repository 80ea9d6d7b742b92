package copula

import (
	"context"
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/quadrature"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// ErrManyFactors marks a copula that cannot be integrated exactly.
var ErrManyFactors = model.Unsupported("these correlations have too many factors to integrate exactly")

// Integrator averages measures over a copula, to nine digits. It integrates each small set by itself, once, to a
// mixture. The few sets that are too large for that are integrated around the measure. It is not safe for
// concurrent use.
type Integrator struct {
	small []set
	// large is nil if every set is small.
	large *Copula
	// mixtures holds the last mixture of each small set, and madeFor the members' chances that it was made for.
	mixtures []model.Mixture
	madeFor  [][]model.Chance
}

// NewIntegrator reports ErrManyFactors if the copula cannot be integrated. A nil Copula gives an Integrator that takes
// measures as they are.
func NewIntegrator(joint *Copula) (*Integrator, error) {
	if joint == nil {
		return &Integrator{}, nil
	}
	small, large := partition(joint.sets, set.fitsByStates)
	// One large set is best integrated around the measure, since the rule can then adapt to the measure itself.
	if len(large) > 1 {
		var medium []set
		medium, large = partition(large, set.fitsByFactor)
		small = append(small, medium...)
	}
	in := &Integrator{
		small:    small,
		large:    ofSets(large),
		mixtures: make([]model.Mixture, len(small)),
		madeFor:  make([][]model.Chance, len(small)),
	}
	if in.large != nil && !in.large.nestable() {
		return nil, ErrManyFactors
	}
	return in, nil
}

func partition(sets []set, fits func(set) bool) (fitting, others []set) {
	for _, s := range sets {
		if fits(s) {
			fitting = append(fitting, s)
		} else {
			others = append(others, s)
		}
	}
	return fitting, others
}

// Sets lists the members of each set that becomes a mixture.
func (in *Integrator) Sets() (sets [][]int) {
	for _, s := range in.small {
		sets = append(sets, s.members)
	}
	return sets
}

// Combinations is about how many ways there are to choose a term of each mixture.
func (in *Integrator) Combinations() float64 {
	count := 1.0
	for _, s := range in.small {
		count *= s.terms()
	}
	return count
}

// Calls is about how often IntegrateMixed calls its measure. It is 1 if the mixtures are the whole of the copula.
func (in *Integrator) Calls() float64 {
	if in.large == nil {
		return 1
	}
	return math.Pow(quadrature.Calls, float64(in.large.factors))
}

// Mixtures gives the joint distribution of each small set. The list is valid until the next call.
func (in *Integrator) Mixtures(ctx context.Context, chances []model.Chance) ([]model.Mixture, error) {
	for i, s := range in.small {
		own := network.Pick(chances, s.members)
		if slices.Equal(own, in.madeFor[i]) {
			continue
		}
		mixture, err := s.mixture(ctx, own)
		if err != nil {
			return nil, err
		}
		in.mixtures[i] = mixture
		in.madeFor[i] = own
	}
	return in.mixtures, nil
}

// IntegrateMixed averages a measure that deals with the mixtures itself, and so ignores the chances of their members.
// It gives up as soon as it is clear that it would outlast ctx.
func (in *Integrator) IntegrateMixed(ctx context.Context, chances []model.Chance, measure Measure) ([]float64, error) {
	return in.large.nested(chances, paced(ctx, in.Calls(), measure))
}

// Integrate averages a measure of independent components, which it takes for every combination of the mixtures'
// terms. It gives up as soon as it is clear that it would outlast ctx.
func (in *Integrator) Integrate(ctx context.Context, chances []model.Chance, measure Measure) ([]float64, error) {
	mixtures, err := in.Mixtures(ctx, chances)
	if err != nil {
		return nil, err
	}
	if len(mixtures) == 0 {
		return in.IntegrateMixed(ctx, chances, measure)
	}
	measure = paced(ctx, in.Calls()*model.Combinations(mixtures), measure)
	return in.large.nested(chances, func(chances []model.Chance) (sum []float64, err error) {
		given := slices.Clone(chances)
		err = model.EachCombination(mixtures, given, func(weight float64) error {
			values, err := measure(given)
			sum = quadrature.AddScaled(sum, weight, values)
			return err
		})
		return sum, err
	})
}

func paced(ctx context.Context, calls float64, measure Measure) Measure {
	pace := schedule.NewPace(calls)
	return func(chances []model.Chance) ([]float64, error) {
		if err := pace.Next(ctx); err != nil {
			return nil, err
		}
		return measure(chances)
	}
}
