package engine

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// MostStrata is how many combinations of terms are worth an engine each.
const MostStrata = 32

// Stratified makes an engine for independent components serve dependent ones. It starts that engine for each
// combination of the mixtures' terms, and sums their intervals by their weights. start may keep its chances.
func Stratified(mixtures []model.Mixture, chances []model.Chance, start func([]model.Chance) Refiner) Refiner {
	s := &stratified{}
	given := slices.Clone(chances)
	// Nothing here can fail.
	_ = model.EachCombination(mixtures, given, func(weight float64) error {
		s.strata = append(s.strata, &stratum{Refiner: start(slices.Clone(given)), weight: weight})
		return nil
	})
	return s
}

type stratified struct{ strata []*stratum }

type stratum struct {
	Refiner
	weight   float64
	finished bool
}

// doubt is what the stratum adds to the width of the interval.
func (s *stratum) doubt() float64 { return s.weight * s.Odds().Fails.Width() }

func (s *stratified) Name() string { return s.strata[0].Name() }

// Step works on the stratum that adds most to the width.
func (s *stratified) Step(ctx context.Context) bool {
	var next *stratum
	for _, candidate := range s.strata {
		if !candidate.finished && candidate.doubt() > 0 && (next == nil || candidate.doubt() > next.doubt()) {
			next = candidate
		}
	}
	if next == nil {
		return false
	}
	next.finished = !next.Step(ctx)
	return true
}

func (s *stratified) Odds() model.Odds {
	sum := model.ExactOdds(model.Chance{})
	for _, stratum := range s.strata {
		odds := stratum.Odds()
		sum.Works = model.Sum(sum.Works, model.Scaled(odds.Works, stratum.weight))
		sum.Fails = model.Sum(sum.Fails, model.Scaled(odds.Fails, stratum.weight))
	}
	return model.Odds{Works: allowingForWeights(sum.Works), Fails: allowingForWeights(sum.Fails)}
}

// allowingForWeights widens an interval for the error of the quadrature that gave the weights.
func allowingForWeights(e model.Estimate) model.Estimate {
	const tolerance = 1e-10
	if e.Method != model.Exact {
		e.Low *= 1 - tolerance
		e.High *= 1 + tolerance
	}
	return model.Clamped(e, 0, 1)
}
