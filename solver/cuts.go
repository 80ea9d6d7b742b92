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
}

func (r *Result) setCuts(s *measure.Study, found measure.CutSets) {
	r.SinglePoints = idsOf(s.Problem, found.SinglePoints)
	if found.Likeliest == nil {
		return
	}
	r.Cuts = converted(found.Likeliest, func(cut measure.Cut) Cut {
		return Cut{Members: idsOf(s.Problem, cut.Components), Probability: cut.Probability}
	})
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
