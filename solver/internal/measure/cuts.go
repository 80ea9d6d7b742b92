package measure

import (
	"cmp"
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/copula"
	"github.com/netrel/netrel/solver/internal/cuts"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// CutSets lists a network's minimal cut sets.
type CutSets struct {
	// SinglePoints lists every component that is a cut set alone.
	SinglePoints []int
	// Likeliest are in falling order of probability. They are nil until they have been found.
	Likeliest []Cut
}

// Cut is a minimal cut set, and the probability that all of its components are down.
type Cut struct {
	Components  []int
	Probability model.Estimate
}

// Cuts finds the single points of failure, and then the likeliest minimal cut sets. They are never sampled.
func Cuts(ctx context.Context, s *Study, offer func(CutSets)) error {
	ctx, cancel := s.Turn.Listing().Of(ctx)
	defer cancel()
	points, err := s.singlePoints(ctx)
	if err != nil {
		return err
	}
	offer(CutSets{SinglePoints: points})
	found, certain := likeliestCuts(ctx, s)
	if !certain {
		s.Note("The search for cut sets reached its limit: those listed are minimal, but likelier ones may be missing.")
	}
	listed := make([]Cut, len(found))
	for i, cut := range found {
		listed[i] = Cut{cut.Components, model.Exactly(cut.Probability(s.Chances))}
	}
	if s.Copula != nil {
		if err := scoreJointly(ctx, s, listed); err != nil {
			return err
		}
	}
	offer(CutSets{SinglePoints: points, Likeliest: listed})
	return nil
}

// singlePoints lists the components that are a cut set alone. It looks for them only once. The list is never nil.
func (s *Study) singlePoints(ctx context.Context) ([]int, error) {
	if s.points != nil {
		return s.points, nil
	}
	ctx, cancel := s.Turn.Fair().Of(ctx)
	defer cancel()
	points, err := cuts.SinglePoints(ctx, s.Net)
	if err == nil {
		s.points = append([]int{}, points...)
	}
	return s.points, err
}

// likeliestCuts has two ways. A diagram suits every communication model, but only narrow networks. The search by
// minimum cuts is quick at any width, where it suits the model.
func likeliestCuts(ctx context.Context, s *Study) (found []cuts.Cut, certain bool) {
	// quickSearch is about a tenth of a second. A diagram of tinyDiagram states takes less than that.
	const quickSearch, unlimited, tinyDiagram = 20_000_000, 0, 30_000
	part := reduce.Trim(s.Net)
	if s.solved == nil || s.solved.Cost() >= tinyDiagram {
		found, certain = searchCuts(ctx, s, part, quickSearch)
		if certain {
			return found, true
		}
	}
	if all, err := cutsFromDiagram(ctx, s); err == nil {
		return all, true
	}
	if longer, certain := searchCuts(ctx, s, part, unlimited); certain || len(longer) >= len(found) {
		return longer, certain
	}
	return found, false
}

func searchCuts(ctx context.Context, s *Study, part reduce.Part, effort int) (found []cuts.Cut, certain bool) {
	limits := cuts.Limits{Cuts: s.MaxCuts, Effort: effort, Memory: s.Compiled.Spare().Memory}
	found, certain = cuts.Search(ctx, part.Net, part.Chances(s.Chances), limits)
	for i := range found {
		found[i].Components = network.Pick(part.Origin, found[i].Components)
	}
	return found, certain
}

func cutsFromDiagram(ctx context.Context, s *Study) ([]cuts.Cut, error) {
	ctx, cancel := schedule.CutDiagram.Of(ctx)
	defer cancel()
	whole, err := compileWhole(ctx, s)
	if err != nil {
		return nil, err
	}
	return whole.Cuts(ctx, s.Chances, s.MaxCuts, s.limits(s.Compiled.Spare()).Sweep())
}

// scoreJointly gives each cut the probability that its correlated members are down together, and sorts by that.
func scoreJointly(ctx context.Context, s *Study, listed []Cut) error {
	for i, cut := range listed {
		joint := copula.New(
			s.Problem.Correlations,
			s.Index,
			func(c int) bool { return slices.Contains(cut.Components, c) },
		)
		if joint == nil {
			continue
		}
		probability, err := joint.AllDown(ctx, s.Chances, s.Seed)
		if err != nil {
			return err
		}
		for _, c := range cut.Components {
			if !slices.Contains(joint.Members(), c) {
				probability = model.Scaled(probability, s.Chances[c].Down)
			}
		}
		listed[i].Probability = probability
	}
	slices.SortStableFunc(listed, func(a, b Cut) int { return cmp.Compare(b.Probability.Value, a.Probability.Value) })
	if len(listed) == s.MaxCuts {
		s.Note("The cut sets were chosen by their members' own probabilities: " +
			"with the correlations, likelier ones may be missing.")
	}
	return nil
}
