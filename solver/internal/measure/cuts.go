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
	"github.com/netrel/netrel/solver/internal/separation"
)

// CutSets lists a network's minimal cut sets.
type CutSets struct {
	// SinglePoints lists every component that is a cut set alone.
	SinglePoints []int
	// Likeliest are in falling order of probability. They are nil until they have been found.
	Likeliest []Cut
	// Incomplete says that likelier ones may be missing.
	Incomplete bool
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
	found, certain := likeliestCuts(ctx, s)
	if len(found) == 0 && !certain {
		offer(CutSets{SinglePoints: points})
		return model.ErrTimeLimit
	}
	sets := CutSets{SinglePoints: points, Likeliest: make([]Cut, len(found)), Incomplete: !certain}
	for i, cut := range found {
		sets.Likeliest[i] = Cut{cut.Components, model.Exactly(cut.Probability(s.Chances))}
	}
	if s.Copula != nil {
		if err := scoreJointly(ctx, s, sets.Likeliest); err != nil {
			offer(CutSets{SinglePoints: points})
			return err
		}
		sets.Incomplete = sets.Incomplete || len(found) == s.MaxCuts
	}
	if !certain {
		s.Note("The cut sets listed are minimal, but the search could not prove that none is likelier.")
	}
	offer(sets)
	return nil
}

// singlePoints lists the components that are a cut set alone. It looks for them only once. The list is never nil.
func (s *Study) singlePoints(ctx context.Context) ([]int, error) {
	if s.points != nil {
		return s.points, nil
	}
	ctx, cancel := schedule.SinglePoints.Of(ctx)
	defer cancel()
	points, err := cuts.SinglePoints(ctx, s.Net)
	if err == nil {
		s.points = append([]int{}, points...)
	}
	return s.points, err
}

// likeliestCuts has three ways. A diagram suits every communication model, but only narrow networks. The search by
// minimum cuts is quick at any width, where groups need one member or all. The search for sets of vertices that get cut
// off suits the other groups too, but cannot prove that it has missed nothing.
func likeliestCuts(ctx context.Context, s *Study) (found []cuts.Cut, certain bool) {
	// quickSearch is about a tenth of a second. A diagram of tinyDiagram states takes less than that.
	const quickSearch, unlimited, tinyDiagram = 20_000_000, 0, 30_000
	part := reduce.Trim(s.Net)
	suits := cuts.Suits(part.Net)
	if s.solved == nil || s.solved.Cost() >= tinyDiagram {
		found = separatingCuts(ctx, s, part)
		if suits || len(found) < s.MaxCuts || len(part.Net.Risks) > 0 {
			searched, certain := searchCuts(ctx, s, part, quickSearch)
			if certain {
				return searched, true
			}
			found = cuts.Merge(found, searched, s.MaxCuts)
		}
	}
	// A rough precision asks for a quick answer, and the ways that are left take long.
	if s.Precision > 0 && len(found) == s.MaxCuts && s.solved == nil {
		return found, false
	}
	if all, err := cutsFromDiagram(ctx, s); err == nil {
		return all, true
	}
	if !suits && len(found) == s.MaxCuts {
		return found, false
	}
	searched, certain := searchCuts(ctx, s, part, unlimited)
	if certain {
		return searched, true
	}
	return cuts.Merge(found, searched, s.MaxCuts), false
}

func separatingCuts(ctx context.Context, s *Study, part reduce.Part) []cuts.Cut {
	ctx, cancel := schedule.CutStage.Of(ctx)
	defer cancel()
	chances := part.Chances(s.Chances)
	limits := separation.Limits{
		Events:     10 * s.MaxCuts,
		Negligible: 1e-6,
		Effort:     max(2_000_000, 100*len(part.Net.Edges)),
	}
	searching, stop := schedule.CutStage.Of(ctx)
	defer stop()
	found := separation.Cuts(
		ctx,
		part.Net,
		chances,
		separation.Search(searching, part.Net, chances, nil, limits),
		s.MaxCuts,
	)
	return inWhole(found, part)
}

// inWhole gives the cuts of a part the numbers that their components have in the whole network.
func inWhole(found []cuts.Cut, part reduce.Part) []cuts.Cut {
	for i := range found {
		found[i].Components = network.Pick(part.Origin, found[i].Components)
	}
	return found
}

func searchCuts(ctx context.Context, s *Study, part reduce.Part, effort int) (found []cuts.Cut, certain bool) {
	limits := cuts.Limits{Cuts: s.MaxCuts, Effort: effort, Memory: s.Compiled.Spare().Memory}
	found, certain = cuts.Search(ctx, part.Net, part.Chances(s.Chances), limits)
	return inWhole(found, part), certain
}

func cutsFromDiagram(ctx context.Context, s *Study) ([]cuts.Cut, error) {
	ctx, cancel := schedule.CutStage.Of(ctx)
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
