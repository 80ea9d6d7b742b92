package measure

import (
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/netrel/netrel/solver/internal/copula"
	"github.com/netrel/netrel/solver/internal/cuts"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// factorSampler averages an exact engine's results over sampled values of a copula's factors.
type factorSampler struct {
	*copula.Sampler
	measure func(context.Context) copula.Measure
	// stopped says that the measure has failed, and cannot go on.
	stopped   bool
	precision float64
}

// newFactorSampler gives nil if the measure is too slow to be taken at enough points. forImportance also aims the
// points at the states in which one more failure would stop the network.
func newFactorSampler(
	ctx context.Context, s *Study, measure func(context.Context) copula.Measure, forImportance bool,
) *factorSampler {
	began := time.Now()
	if _, err := measure(ctx)(s.Chances); err != nil {
		return nil
	}
	if 4*copula.FewestPoints*time.Since(began) > s.Turn.Fair().Duration(ctx) {
		return nil
	}
	var events []copula.Event
	members := s.Copula.Members()
	for _, cut := range likelyCuts(ctx, s) {
		events = append(events, copula.Event{Down: cut, Scale: 1})
		for i, c := range cut {
			if forImportance && slices.Contains(members, c) {
				rest := slices.Delete(slices.Clone(cut), i, i+1)
				events = append(events, copula.Event{Down: rest, Scale: s.Chances[c].Down})
			}
		}
	}
	return &factorSampler{
		Sampler:   s.Copula.NewSampler(s.Chances, events, s.Seed),
		measure:   measure,
		precision: s.precision(),
	}
}

func (f *factorSampler) step(ctx context.Context) {
	f.stopped = f.Step(ctx, f.measure(ctx)) != nil
}

// precise reports that there is nothing to gain from going on.
func (f *factorSampler) precise() bool {
	return f.stopped || model.Within(f.Odds().Rarer(), f.precision)
}

// likelyCuts lists cuts that may be likely under the study's copula. Members that fail together do so far more often
// than their own probabilities suggest. So it searches with all members made likelier to fail, by several degrees, and
// with each correlation's members alone made so.
func likelyCuts(ctx context.Context, s *Study) (found [][]int) {
	const effort, memory = 3_000_000, 8 << 20
	ctx, cancel := schedule.CutsForSampling.Of(ctx)
	defer cancel()
	part := reduce.Trim(s.Net)
	seen := map[string]bool{}
	search := func(members []int, power float64, count int) {
		chances := slices.Clone(s.Chances)
		for _, c := range members {
			down := math.Pow(chances[c].Down, power)
			chances[c] = model.Chance{Up: 1 - down, Down: down}
		}
		limits := cuts.Limits{Cuts: count, Effort: effort, Memory: memory}
		listed, _ := cuts.Search(ctx, part.Net, part.Chances(chances), limits)
		for _, cut := range listed {
			if key := fmt.Sprint(cut.Components); !seen[key] {
				seen[key] = true
				found = append(found, network.Pick(part.Origin, cut.Components))
			}
		}
	}
	for _, power := range []float64{1, 0.6, 0.3, 0.1} {
		search(s.Copula.Members(), power, 100)
	}
	for i := 0; i < len(s.Problem.Correlations) && ctx.Err() == nil; i++ {
		search(network.Numbers(s.Index, s.Problem.Correlations[i].Members), 0.1, 10)
	}
	return found
}

// reliabilityFromFactors is a factorSampler as an engine.Refiner.
type reliabilityFromFactors struct {
	*factorSampler
	engineName string
}

func (r reliabilityFromFactors) Name() string { return r.engineName + " with importance sampling" }

func (r reliabilityFromFactors) Step(ctx context.Context) bool {
	r.step(ctx)
	return !r.precise()
}
