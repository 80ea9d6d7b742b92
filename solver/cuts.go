package solver

import (
	"context"
	"math"

	"github.com/netrel/netrel/solver/internal/cuts"
	"github.com/netrel/netrel/solver/internal/exact"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/reduce"
)

func (j *job) cuts(ctx context.Context) error {
	ctx, cancel := model.Share(ctx, min(2*j.share, 1))
	defer cancel()
	points, err := cuts.SinglePoints(ctx, j.net)
	if err != nil {
		return err
	}
	j.result.SinglePoints = j.idsOf(points)
	found, certain := j.findCuts(ctx)
	if !certain {
		j.note("The search for cut sets reached its limit: those listed are minimal, but likelier ones may be missing.")
	}
	listed, importance, total := make([]Cut, len(found)), map[string]float64{}, 0.0
	for i, cut := range found {
		listed[i] = Cut{j.idsOf(cut.Components), cut.Probability(j.chances)}
	}
	if j.law != nil {
		if err := j.correlatedCuts(ctx, listed); err != nil {
			return err
		}
	}
	for _, cut := range listed {
		total += cut.Probability
	}
	for _, cut := range listed {
		for _, id := range cut.Members {
			importance[id] += cut.Probability / max(total, math.SmallestNonzeroFloat64)
		}
	}
	j.result.Cuts, j.result.FussellVesely = listed, importance
	return nil
}

// quickSearch is the effort, of about a tenth of a second, that the search for cuts gets before the diagram is tried.
const quickSearch = 20_000_000

// findCuts has two ways. The diagram suits every model, but only narrow networks;
// the search is quick at any width, where it suits the model.
func (j *job) findCuts(ctx context.Context) (found []cuts.Cut, certain bool) {
	part := reduce.Trim(j.net)
	search := func(effort int) ([]cuts.Cut, bool) {
		found, certain := cuts.Search(ctx, part.Net, part.Chances(j.chances), cuts.Limits{Cuts: j.MaxCuts, Effort: effort, Memory: j.budget().Memory})
		for i := range found {
			found[i].Components = network.Pick(part.Origin, found[i].Components)
		}
		return found, certain
	}
	if small := j.swept && j.circuit.States < smallStates/10; !small {
		if found, certain = search(quickSearch); certain {
			return found, true
		}
	}
	half, cancel := model.Share(ctx, 0.5)
	defer cancel()
	if whole, err := j.compileWhole(half, j.net, exact.CompileWhole); err == nil {
		if all, err := whole.Cuts(half, j.chances, j.MaxCuts, j.exactOptions(j.budget())); err == nil {
			return all, true
		}
	}
	if longer, certain := search(0); certain || len(longer) >= len(found) {
		return longer, certain
	}
	return found, false
}

func (j *job) idsOf(components []int) []string {
	ids := make([]string, len(components))
	for i, c := range components {
		ids[i] = j.idOf(c)
	}
	return ids
}

func (j *job) polynomial(ctx context.Context) error {
	ctx, cancel := model.Share(ctx, min(2*j.share, 1))
	defer cancel()
	whole, err := j.compileWhole(ctx, j.net, exact.CompileWhole)
	if err == nil {
		j.result.Polynomial, err = whole.Polynomial(ctx, len(network.Flagged(j.net.Fallible)), j.exactOptions(j.budget()))
	}
	if err != nil {
		j.result.Polynomial = nil
	} else if j.law != nil {
		j.note("The polynomial counts states, so the correlations play no part in it.")
	}
	return err
}
