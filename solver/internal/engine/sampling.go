package engine

import (
	"context"

	"github.com/netrel/netrel/solver/internal/model"
)

// SamplingPrecision is the relative width at which a sampled interval is narrow enough to stop.
const SamplingPrecision = 5e-4

// SamplingName is what a result calls a sampled reliability.
const SamplingName = "sampling"

// Sampler draws states of a network, a round at a time.
type Sampler interface {
	Step(ctx context.Context)
	Odds() model.Odds
}

// Sampling makes a Refiner of a sampler. It goes on until its interval is within SamplingPrecision.
func Sampling(sampler Sampler) Refiner { return sampling{sampler} }

type sampling struct{ Sampler }

func (sampling) Name() string { return SamplingName }

func (s sampling) Step(ctx context.Context) bool {
	s.Sampler.Step(ctx)
	return !model.Within(s.Odds().Rarer(), SamplingPrecision)
}
