package engine

import (
	"cmp"
	"context"
	"errors"
	"math"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// Compiled holds what the exact engines have made of one network, so that its measures share that work and memory.
type Compiled struct {
	Net *network.Network
	// Budget is the whole of what the solve may use.
	Budget model.Budget

	evaluators map[Exact]Evaluator
	tooWide    map[Exact]bool
}

// NewCompiled starts with nothing compiled.
func NewCompiled(n *network.Network, budget model.Budget) *Compiled {
	return &Compiled{Net: n, Budget: budget, evaluators: map[Exact]Evaluator{}, tooWide: map[Exact]bool{}}
}

// By gives an engine's evaluator, which it compiles when it is first asked for.
func (c *Compiled) By(ctx context.Context, engine Exact) (Evaluator, error) {
	return c.within(ctx, engine, schedule.Affordable(ctx, c.Budget.Threads))
}

func (c *Compiled) within(ctx context.Context, engine Exact, affordable float64) (Evaluator, error) {
	if c.tooWide[engine] {
		return nil, model.ErrTooWide
	}
	if evaluator, known := c.evaluators[engine]; known {
		return evaluator, nil
	}
	ctx, cancel := schedule.Ordering.Of(ctx)
	defer cancel()
	evaluator, err := engine.Compile(ctx, c.Net, affordable)
	if err != nil {
		c.tooWide[engine] = errors.Is(err, model.ErrTooWide)
		return nil, err
	}
	c.evaluators[engine] = evaluator
	return evaluator, nil
}

// TooWide reports whether an engine has found that it can never solve the network.
func (c *Compiled) TooWide(engine Exact) bool { return c.tooWide[engine] }

// Cheapest gives the form of the one of the policy's exact engines that expects the least work. Unless the policy
// insists, it reports model.ErrTimeLimit where even that one has no hope of finishing.
func (c *Compiled) Cheapest(ctx context.Context, policy Policy) (Form, error) {
	for _, engine := range policy.Exact {
		if isRecorded(c.evaluators[engine]) {
			return Form{Net: c.Net, Engine: engine, Evaluator: c.evaluators[engine]}, nil
		}
	}
	compile := func(engine Exact, affordable float64) (Evaluator, error) { return c.within(ctx, engine, affordable) }
	engine, evaluator, err := Cheapest(ctx, policy, c.Net, c.Budget.Threads, compile)
	return Form{Net: c.Net, Engine: engine, Evaluator: evaluator}, err
}

// Cheapest compiles a network with the policy's exact engines in turn, and gives what expects the least work. It
// stops at one that is cheap enough for the size of the network, since compiling with another would take as long.
// Unless the policy insists, it reports model.ErrTimeLimit where even the cheapest has no hope of finishing.
func Cheapest[Compiled interface{ Cost() float64 }](
	ctx context.Context, policy Policy, n *network.Network, threads int,
	compile func(engine Exact, affordable float64) (Compiled, error),
) (chosen Exact, cheapest Compiled, err error) {
	const cheapAComponent = 3000
	affordable := schedule.Affordable(ctx, threads)
	if policy.Insists {
		affordable = math.Inf(1)
	}
	var failure error
	for _, engine := range policy.Exact {
		if chosen != nil && cheapest.Cost() <= cheapAComponent*float64(n.Components()) {
			break
		}
		compiled, err := compile(engine, affordable)
		failure = cmp.Or(failure, err)
		if err == nil && (chosen == nil || compiled.Cost() < cheapest.Cost()) {
			chosen = engine
			cheapest = compiled
			affordable = min(affordable, compiled.Cost())
		}
	}
	if chosen == nil {
		return nil, cheapest, cmp.Or[error](failure, errNoWay)
	}
	return chosen, cheapest, policy.CheckHope(ctx, cheapest.Cost(), threads)
}

// CheckHope reports model.ErrTimeLimit for exact work of so many states that the policy should not start it.
func (p Policy) CheckHope(ctx context.Context, states float64, threads int) error {
	if !p.Insists && schedule.Hopeless(ctx, states, threads) {
		return model.ErrTimeLimit
	}
	return nil
}

func isRecorded(evaluator Evaluator) bool {
	recorder, ok := evaluator.(Recorder)
	return ok && recorder.Recorded()
}

// Spare gives what other work may use beside the recordings. It drops any that is large enough to be in the way.
func (c *Compiled) Spare() model.Budget {
	spare := c.Budget
	for _, evaluator := range c.evaluators {
		recorder, ok := evaluator.(Recorder)
		if !ok {
			continue
		}
		if recorder.Bytes() > c.Budget.Memory/4 {
			recorder.Forget()
		}
		spare.Memory -= recorder.Bytes()
	}
	return spare
}

// DropUnrecorded makes every engine that has no recording compile again, as it should if it had little time before.
// It gives the number of evaluators that are left.
func (c *Compiled) DropUnrecorded() (left int) {
	for engine, evaluator := range c.evaluators {
		if !isRecorded(evaluator) {
			delete(c.evaluators, engine)
		}
	}
	return len(c.evaluators)
}

// Adopt takes over the evaluators of an earlier solve, which may be nil, if its network had the same structure.
func (c *Compiled) Adopt(earlier *Compiled) {
	if earlier != nil && earlier.Net.Equal(c.Net) {
		c.evaluators = earlier.evaluators
	}
}
