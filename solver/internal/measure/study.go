// Package measure finds the measures of a problem, with one file for each.
//
// A measure is a function of a [Study]. It describes the ways in which it can be found as an engine.Plan, which the
// study's method then follows. It calls its offer function with each better result, and never changes one that it
// has offered.
package measure

import (
	"context"
	"errors"
	"math"

	"github.com/netrel/netrel/solver/internal/copula"
	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sample"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// Settings are the choices that the measures follow.
type Settings struct {
	Method engine.Method
	Budget model.Budget
	Seed   uint64
	// MaxCuts bounds the list of cut sets.
	MaxCuts int
	// Deadline, if not nil, asks for the probability of working within it.
	Deadline *float64
	// Level, if not 0, asks when the reliability falls below it.
	Level float64
	// Precision, if not 0, is the relative width at which an interval is narrow enough to stop.
	Precision float64
	// Importance says that it will be asked for, so that failures sampled for the reliability should be examined too.
	Importance bool
	// Record says that the network will be evaluated again, so that it pays to record the first evaluation.
	Record bool
}

// Study is one problem in numbered form, and what its measures have learnt about it so far.
type Study struct {
	Settings
	Problem *model.Problem
	Index   model.Index
	Net     *network.Network
	// Chances are the components' own, at the problem's time.
	Chances []model.Chance
	// Copula is nil where the components are independent.
	Copula   *copula.Copula
	Compiled *engine.Compiled

	// Turn is the time of the measure that is being found.
	Turn schedule.Turn
	// Note hears what a reader must know about a result.
	Note func(string)
	// Answer is the reliability. The caller sets it, before it asks for any other measure.
	Answer Answer

	// solved is the form that an exact engine has evaluated, if any. exactFailed says that one tried, and could not.
	solved      *engine.Form
	exactFailed bool
	// passes, if not nil, are those that bounded the reliability, with a record for importance to go on from.
	passes *engine.TreePasses
	*shared
}

// shared is what even the copies of a study have in common.
type shared struct {
	// points is nil until the single points of failure have been found.
	points []int
	// failures is nil until the failures of the network, with its components independent, are first sampled.
	failures *failureStream
}

// NewStudy numbers a problem, or says why it cannot be solved.
func NewStudy(p *model.Problem, settings Settings) (*Study, error) {
	index, err := model.Check(p)
	if err != nil {
		return nil, err
	}
	if err := model.CheckSolvable(p); err != nil {
		return nil, err
	}
	hours := math.Inf(1)
	if p.Time != nil {
		hours = *p.Time
	}
	n := network.New(p, index, p.Sources, p.Targets)
	return &Study{
		Settings: settings,
		Problem:  p,
		Index:    index,
		Net:      n,
		Chances:  network.Chances(p, hours),
		Copula:   copula.New(p.Correlations, index, func(c int) bool { return n.Fallible[c] }),
		Compiled: engine.NewCompiled(n, settings.Budget),
		Note:     func(string) {},
		shared:   &shared{},
	}, nil
}

// follow runs the plan of any measure but the reliability.
func (s *Study) follow(ctx context.Context, plan engine.Plan) error {
	return s.Method.Measures.Run(ctx, s.Turn, plan)
}

// limits are those of an exact evaluation of any measure but the reliability.
func (s *Study) limits(budget model.Budget) engine.Limits {
	return engine.Limits{Budget: budget, GiveUpEarly: !s.Method.Measures.Insists, Progress: s.Turn.Progress}
}

// quietLimits are those of one of many evaluations, whose own progress means nothing to a user.
func (s *Study) quietLimits() engine.Limits {
	limits := s.limits(s.Budget)
	limits.Record = true
	limits.Progress = nil
	return limits
}

// errBeyondExact spares a measure the attempt that has already failed for the reliability, which is cheaper.
var errBeyondExact = errors.New("the network is too large to solve exactly within the limits")

// form gives the compiled network for a measure that evaluates the network itself.
func (s *Study) form(ctx context.Context) (engine.Form, error) {
	if s.exactFailed {
		return engine.Form{}, errBeyondExact
	}
	return s.Compiled.Cheapest(ctx, s.Method.Measures)
}

// integrate averages a measure over the study's copula, if it has one.
func (s *Study) integrate(ctx context.Context, measure copula.Measure) ([]float64, error) {
	integrator, err := copula.NewIntegrator(s.Copula)
	if err != nil {
		return nil, err
	}
	return integrator.Integrate(ctx, s.Chances, measure)
}

// precision is the relative width at which sampling stops.
func (s *Study) precision() float64 { return max(s.Precision, engine.SamplingPrecision) }

// fewer scales a number of samples that gives the finest precision down to what the study's needs, but not below least.
func (s *Study) fewer(samples, least float64) float64 {
	ratio := engine.SamplingPrecision / s.precision()
	return max(samples*ratio*ratio, least)
}

// mayBound reports whether a measure should try bounds. Where the reliability had to be sampled, bounds on anything
// else would be far wider than its samples make it.
func (s *Study) mayBound() bool {
	return s.Copula == nil && (s.Answer.Works.Method != model.Sampled || !s.Method.Measures.Sampling)
}

// subject gives what a sampler needs of a part of the network.
func (s *Study) subject(part reduce.Part) sample.Subject {
	subject := sample.Subject{Net: part.Net, Chances: part.Chances(s.Chances), DrawCost: s.Copula.DrawCost()}
	if s.Copula != nil {
		subject.NewDraw = func() sample.Draw { return s.Copula.Draw(s.Chances, part.Origin) }
	}
	return subject
}

func (s *Study) runner() sample.Runner { return sample.Runner{Threads: s.Budget.Threads, Seed: s.Seed} }

// everyComponent lists the numbers of all of a network's components.
func everyComponent(n *network.Network) []int { return reduce.Whole(n).Origin }

// alone lists the one sampler of a measure. It takes steps until enough says that it has drawn enough.
func alone(step func(context.Context), estimate func() model.Estimate, enough func() bool) []schedule.Contender {
	return []schedule.Contender{{
		Estimate: estimate,
		Step: func(ctx context.Context) bool {
			step(ctx)
			return !enough()
		},
	}}
}

// enoughStates puts any probability within about 0.0005, and someStates one of 1% within a twentieth of itself.
const enoughStates, someStates = 8_000_000, 250_000
