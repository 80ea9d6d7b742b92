package measure

import (
	"context"
	"testing"

	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/model"
)

// fixed is an engine that knows nothing until its first step, and then has one interval for the unreliability.
type fixed struct {
	name    string
	fails   model.Estimate
	stepped bool
}

func (f *fixed) Name() string { return f.name }

func (f *fixed) Step(context.Context) bool {
	f.stepped = true
	return false
}

func (f *fixed) Odds() model.Odds {
	if !f.stepped {
		return model.UnknownOdds()
	}
	q := f.fails
	works := model.Estimate{Value: 1 - q.Value, Low: 1 - q.High, High: 1 - q.Low, Method: q.Method}
	return model.Odds{Works: works, Fails: q}
}

func TestNarrowestAnswer(t *testing.T) {
	sampled := func(low, high float64) model.Estimate {
		return model.Estimate{Value: (low + high) / 2, Low: low, High: high, Method: model.Sampled}
	}
	for name, c := range map[string]struct {
		sampled, second model.Estimate
		algorithm       string
		low, high       float64
	}{
		"bounds overlap":             {sampled(0, 1), model.Between(0.2, 0.4), "first and second", 0.2, 0.3},
		"one engine gives both":      {sampled(0, 1), model.Between(0, 0.4), "first", 0.1, 0.3},
		"exact bounds win":           {sampled(0.2, 0.21), model.Exactly(0.25), "second", 0.25, 0.25},
		"narrow samples are clipped": {sampled(0.28, 0.32), model.Between(0, 1), "sampling", 0.28, 0.3},
		"bounds overrule samples":    {sampled(0.31, 0.32), model.Between(0, 1), "first", 0.1, 0.3},
	} {
		var best narrowest
		first := &fixed{name: "first", fails: model.Between(0.1, 0.3)}
		contenders := best.enterBounders([]engine.Refiner{first, &fixed{name: "second", fails: c.second}})
		contenders = append(contenders, best.enterSampler(&fixed{name: "sampling", fails: c.sampled})...)
		for _, contender := range contenders {
			contender.Step(t.Context())
		}
		got := best.answer()
		if got.Algorithm != c.algorithm || got.Fails.Low != c.low || got.Fails.High != c.high {
			t.Errorf("%s: got %+v", name, got)
		}
		if best.settled() != (c.low == c.high) {
			t.Errorf("%s: settled is %v", name, best.settled())
		}
	}
}
