package solver

import (
	"context"
	"math"
	"strings"

	"github.com/netrel/netrel/solver/internal/model"
)

// verify asks a method that shares nothing with the one that gave the answer: an exact one if it can finish.
func (j *job) verify(ctx context.Context) error {
	var second answer
	tell := func(a answer) { second = a }
	exactMethod, inexactMethod := Expansion, Sample
	switch {
	case strings.HasPrefix(j.result.Algorithm, byExpansion):
		exactMethod = Frontier
	case j.result.Algorithm == bySampling:
		inexactMethod = Bounds
	}
	half, cancel := model.Share(ctx, 0.5)
	defer cancel()
	if j.beyondExact() || j.solveBy(half, exactMethod, tell) != nil {
		if err := j.solveBy(ctx, inexactMethod, tell); err != nil {
			return err
		}
	}
	if second.Fails.Width() >= 1 {
		return ErrTimeLimit
	}
	j.result.Verification = &Verification{
		Algorithm: second.algorithm, Reliability: second.Works, Unreliability: second.Fails,
		Agrees: meet(j.result.Reliability, second.Works) && meet(j.result.Unreliability, second.Fails),
	}
	return nil
}

// meet allows for rounding. It widens a sampled interval by half, or one check in a hundred would be a false alarm.
func meet(a, b Estimate) bool {
	slack := 1e-9 * math.Max(a.Value, b.Value)
	for _, e := range [2]Estimate{a, b} {
		if e.Method == Sampled {
			slack += e.Width() / 4
		}
	}
	return a.Low <= b.High+slack && b.Low <= a.High+slack
}
