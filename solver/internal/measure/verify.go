package measure

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// Verification is a second opinion on the reliability.
type Verification struct {
	Answer
	// Agrees is set where its intervals meet those of the first answer.
	Agrees bool
}

// Verify finds the reliability again, by an engine that shares nothing with the one that gave the study's answer:
// an exact one if it can finish.
func Verify(ctx context.Context, s *Study, offer func(Verification)) error {
	second, err := secondOpinion(ctx, *s)
	if err != nil {
		return err
	}
	if second.Fails.Width() >= 1 {
		return model.ErrTimeLimit
	}
	agrees := meet(s.Answer.Works, second.Works) && meet(s.Answer.Fails, second.Fails)
	offer(Verification{Answer: second, Agrees: agrees})
	return nil
}

// secondOpinion works on a copy of the study, since what its engines cannot do says nothing about the first's.
func secondOpinion(ctx context.Context, s Study) (second Answer, err error) {
	// A second opinion must not rest on the samples of the first.
	s.shared = &shared{}
	s.Seed++
	keep := func(answer Answer) { second = answer }
	exact := engine.Attempt(engine.Expansion)
	if slices.Contains(s.Method.Reliability.Exact, engine.Expansion) {
		exact = engine.Attempt(engine.Sweep)
	}
	approximate := engine.Sampled
	if s.Answer.Works.Method == model.Sampled {
		approximate = engine.Certain
	}
	limited, cancel := schedule.SecondOpinion.Of(ctx)
	defer cancel()
	if !s.exactFailed && reliabilityBy(limited, &s, exact, keep) == nil {
		return second, nil
	}
	err = reliabilityBy(ctx, &s, approximate, keep)
	return second, err
}

// meet allows for rounding. It widens a sampled interval by half, or one check in a hundred would be a false alarm.
func meet(a, b model.Estimate) bool {
	slack := 1e-9 * max(a.Value, b.Value)
	for _, e := range [2]model.Estimate{a, b} {
		if e.Method == model.Sampled {
			slack += e.Width() / 4
		}
	}
	return a.Low <= b.High+slack && b.Low <= a.High+slack
}
