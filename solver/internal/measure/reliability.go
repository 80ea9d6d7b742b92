package measure

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// Answer is a reliability, and the name of what found it.
type Answer struct {
	model.Odds
	Algorithm string
	// Checkpoints, for a mission, gives the odds at the start and at the end of each phase in turn.
	Checkpoints []model.Odds
}

// system is one kind of problem, with its ways to find the reliability.
type system interface {
	solveExactly(ctx context.Context) (Answer, error)
	// bounders and sampler start the approximate engines.
	bounders(ctx context.Context) ([]engine.Refiner, error)
	sampler(ctx context.Context) engine.Refiner
}

func systemOf(s *Study, policy engine.Policy) (system, error) {
	switch {
	case len(s.Problem.Phases) > 0:
		return newPhased(s, policy)
	case s.Copula != nil:
		return correlated{independent{s, policy}}, nil
	default:
		return independent{s, policy}, nil
	}
}

// Reliability finds the probabilities that the network works and that it fails.
func Reliability(ctx context.Context, s *Study, offer func(Answer)) error {
	return reliabilityBy(ctx, s, s.Method.Reliability, offer)
}

// Unknown is the answer that holds before any work is done.
func Unknown(p *model.Problem) Answer {
	checkpoints := slices.Repeat([]model.Odds{model.UnknownOdds()}, 2*len(p.Phases))
	return Answer{Odds: model.UnknownOdds(), Algorithm: "no method in the time", Checkpoints: checkpoints}
}

// Glance is Reliability where an exact engine can find it in a moment, and an error otherwise.
func Glance(ctx context.Context, s *Study, offer func(Answer)) error {
	ctx, cancel := context.WithTimeout(ctx, schedule.BeforePreview)
	defer cancel()
	err := reliabilityBy(ctx, s, engine.Attempt(s.Method.Reliability.Exact...), offer)
	if err != nil {
		// The next attempt has more time, and can afford a better order.
		s.Compiled.DropUnrecorded()
	}
	return err
}

// IfIndependent finds what the reliability would be without the problem's correlations.
func IfIndependent(ctx context.Context, s *Study, offer func(Answer)) error {
	plain := *s
	plain.Copula = nil
	return Reliability(ctx, &plain, offer)
}

func reliabilityBy(ctx context.Context, s *Study, policy engine.Policy, offer func(Answer)) error {
	system, err := systemOf(s, policy)
	if err != nil {
		return err
	}
	// With correlations, bounds serve fewer problems than the exact way does, and so cannot take its place.
	policy.Anytime = policy.Anytime && s.Copula == nil
	best := narrowest{precision: s.Precision}
	return policy.Run(ctx, s.Turn, engine.Plan{
		Exact: func(ctx context.Context) error {
			answer, err := system.solveExactly(ctx)
			if err == nil {
				offer(answer)
			}
			return err
		},
		Bounds: func(ctx context.Context) ([]schedule.Contender, error) {
			bounders, err := system.bounders(ctx)
			return best.enterBounders(bounders), err
		},
		Sampling: func() []schedule.Contender { return best.enterSampler(system.sampler(ctx)) },
		Update:   func() { offer(best.answer()) },
		Settled:  best.settled,
	})
}
