package measure

import (
	"context"
	"fmt"
	"slices"

	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/mission"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/sample"
	"github.com/netrel/netrel/solver/internal/schedule"
)

const (
	phaseSweepName       = "sweep across the phases"
	prunedPhaseSweepName = "pruned sweep across the phases"
)

// phased is the system of a mission.
type phased struct {
	study   *Study
	policy  engine.Policy
	mission *mission.Mission

	// diagrams and compileErr are the outcome of compile, once it has been tried.
	diagrams   *mission.Diagrams
	compileErr error
}

func newPhased(s *Study, policy engine.Policy) (system, error) {
	p := &phased{study: s, policy: policy, mission: mission.New(s.Problem, s.Index)}
	if s.Copula == nil {
		return p, nil
	}
	for _, c := range s.Copula.Members() {
		if p.mission.Repaired(c) {
			id, _ := s.Problem.Component(c)
			const format = `%q is both repaired and in "correlations", which has no meaning across "phases"`
			return nil, model.Unsupported(fmt.Sprintf(format, id))
		}
	}
	return p, nil
}

// compile makes each phase's diagram, when it is first called.
func (p *phased) compile(ctx context.Context) error {
	switch {
	case !slices.Contains(p.policy.Exact, engine.Sweep):
		return model.Unsupported(p.policy.Exact[0].Name() + ` cannot serve "phases"; choose another method`)
	case p.study.Copula != nil:
		return model.Unsupported(`only sampling can serve "correlations" together with "phases"`)
	case p.diagrams == nil && p.compileErr == nil:
		p.diagrams, p.compileErr = p.mission.Compile(ctx, p.study.Budget)
	}
	return p.compileErr
}

func (p *phased) solveExactly(ctx context.Context) (Answer, error) {
	if err := p.compile(ctx); err != nil {
		return Answer{}, err
	}
	checkpoints, err := p.diagrams.Solve(ctx, mission.Limits{Budget: p.study.Budget, GiveUpEarly: !p.policy.Insists})
	if err != nil {
		return Answer{}, err
	}
	return Answer{Odds: checkpoints[len(checkpoints)-1], Algorithm: phaseSweepName, Checkpoints: checkpoints}, nil
}

func (p *phased) bounders(ctx context.Context) ([]engine.Refiner, error) {
	ctx, cancel := p.study.Turn.Exact().Of(ctx)
	defer cancel()
	if err := p.compile(ctx); err != nil {
		return nil, err
	}
	sweeper := &phaseSweeper{
		diagrams:    p.diagrams,
		budget:      p.study.Budget,
		share:       1,
		passes:      schedule.NewPasses(p.diagrams.Levels() / 8),
		checkpoints: slices.Repeat([]model.Odds{model.UnknownOdds()}, p.mission.Checkpoints()),
	}
	if p.policy.Sampling {
		sweeper.share = schedule.MissionPass
	}
	return []engine.Refiner{sweeper}, nil
}

func (p *phased) sampler(context.Context) engine.Refiner {
	tally := missionTally{p.mission.NewTally(p.study.runner(), p.study.Copula), p.mission.Checkpoints()}
	return missionSampler{engine.Sampling(tally), tally}
}

// phaseSweeper keeps ever more states in each level of the sweep across the phases, until none is dropped.
type phaseSweeper struct {
	diagrams    *mission.Diagrams
	budget      model.Budget
	share       schedule.Share
	passes      *schedule.Passes
	checkpoints []model.Odds
}

func (p *phaseSweeper) Name() string {
	if p.Odds().Works.Method == model.Exact {
		return phaseSweepName
	}
	return prunedPhaseSweepName
}

func (p *phaseSweeper) Odds() model.Odds { return p.checkpoints[len(p.checkpoints)-1] }

func (p *phaseSweeper) Checkpoints() []model.Odds { return p.checkpoints }

func (p *phaseSweeper) Step(ctx context.Context) bool {
	ctx, cancel := p.share.Of(ctx)
	defer cancel()
	return p.passes.Run(ctx, func(most int) error {
		checkpoints, err := p.diagrams.Solve(ctx, mission.Limits{Budget: p.budget, Most: most})
		if err == nil {
			p.checkpoints = checkpoints
		}
		return err
	})
}

// missionTally counts the missions that have failed by each checkpoint.
type missionTally struct {
	*sample.Tally
	checkpoints int
}

func (t missionTally) Odds() model.Odds { return t.Tally.Odds(t.checkpoints - 1) }

type missionSampler struct {
	engine.Refiner
	tally missionTally
}

func (s missionSampler) Checkpoints() []model.Odds {
	checkpoints := make([]model.Odds, s.tally.checkpoints)
	for i := range checkpoints {
		checkpoints[i] = s.tally.Tally.Odds(i)
	}
	return checkpoints
}
