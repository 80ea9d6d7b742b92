package solver

import (
	"math"

	"github.com/netrel/netrel/solver/internal/measure"
)

// Cut is a least set of components whose failure stops the network.
type Cut struct {
	Members []string `json:"members"`
	// Probability is that of all the members being down.
	Probability float64 `json:"probability"`
	// Sampled is nil where Probability is exact. Otherwise it is Probability with its interval: the members are in a
	// correlation with too many factors to integrate.
	Sampled *Estimate `json:"sampled,omitempty"`
}

func (r *Result) setCuts(s *measure.Study, found measure.CutSets) {
	r.SinglePoints = idsOf(s.Problem, found.SinglePoints)
	if found.Likeliest == nil {
		return
	}
	r.Cuts = converted(found.Likeliest, func(cut measure.Cut) Cut {
		listed := Cut{Members: idsOf(s.Problem, cut.Components), Probability: cut.Probability.Value}
		if probability := estimateOf(cut.Probability); probability.Method != Exact {
			listed.Sampled = &probability
		}
		return listed
	})
	r.CutsIncomplete = found.Incomplete
	r.FussellVesely = fussellVesely(r.Cuts)
}

func fussellVesely(cuts []Cut) map[string]float64 {
	total := math.SmallestNonzeroFloat64
	for _, cut := range cuts {
		total += cut.Probability
	}
	shares := map[string]float64{}
	for _, cut := range cuts {
		for _, id := range cut.Members {
			shares[id] += cut.Probability / total
		}
	}
	return shares
}
