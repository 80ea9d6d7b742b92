package solver

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/netrel/netrel/solver/internal/mission"
	"github.com/netrel/netrel/solver/internal/model"
)

// PhaseResult gives the probability that a mission has succeeded up to one of its phases.
type PhaseResult struct {
	Name string `json:"name"`
	// Start counts the change to the phase's network, but none of its time. End counts all of it.
	Start Estimate `json:"start"`
	End   Estimate `json:"end"`
}

const (
	byPhases       = "sweep across the phases"
	byPrunedPhases = "pruned sweep across the phases"
)

// refusedInMission stands for measures that a mission does not have, and gives one note for them all.
func refusedInMission(measures []task) task {
	names := make([]string, len(measures))
	for i, t := range measures {
		names[i] = t.name
	}
	return task{name: strings.Join(names, ", "), run: func(context.Context) error {
		return model.Unsupported("such measures describe one network, and a mission has phases")
	}}
}

func (j *job) missionAnswer(checkpoints []model.Odds, algorithm string) answer {
	a := answer{Odds: checkpoints[len(checkpoints)-1], algorithm: algorithm}
	if a.Works.Method == Exact && algorithm == byPrunedPhases {
		a.algorithm = byPhases
	}
	for i, phase := range j.problem.Phases {
		a.phases = append(a.phases, PhaseResult{phase.Name, checkpoints[2*i].Works, checkpoints[2*i+1].Works})
	}
	return a
}

// solveMission is solveBy for a problem with phases.
func (j *job) solveMission(ctx context.Context, method Method, tell func(answer)) error {
	m := mission.New(j.problem, j.index)
	var diagrams *mission.Diagrams
	var err error
	switch {
	case method == Expansion:
		return model.Unsupported(`edge expansion cannot serve "phases"; choose another method`)
	case j.law != nil && slices.ContainsFunc(j.law.Members(), m.Repaired):
		c := j.law.Members()[slices.IndexFunc(j.law.Members(), m.Repaired)]
		return model.Unsupported(fmt.Sprintf(`%q is both repaired and in "correlations", which has no meaning across "phases"`, j.idOf(c)))
	case j.law != nil:
		err = model.Unsupported(`only sampling can serve "correlations" together with "phases"`)
	case method != Sample:
		limited, cancel := j.exactTime(ctx)
		defer cancel()
		diagrams, err = m.Compile(limited, j.wholeBudget())
	}
	if err != nil && (method == Frontier || method == Bounds) {
		return err
	}
	if err == nil && (method == Frontier || method == Auto) {
		limited, cancel := j.exactTime(ctx)
		defer cancel()
		checkpoints, err := diagrams.Solve(limited, mission.Limits{Budget: j.wholeBudget(), GiveUpEarly: method == Auto})
		if err == nil {
			tell(j.missionAnswer(checkpoints, byPhases))
		}
		if err == nil || method == Frontier {
			return err
		}
	}
	best := j.missionAnswer(slices.Repeat([]model.Odds{model.BoundedOdds(model.Chance{}, 1)}, m.Checkpoints()), byPrunedPhases)
	offer := func(a answer) {
		if a.Rarer().Width() <= best.Rarer().Width() {
			best = a
		}
	}
	var contenders []*contender
	if method != Bounds {
		contenders = append(contenders, j.missionSampler(m, offer))
	}
	if err == nil && diagrams != nil {
		contenders = append(contenders, j.missionSweeper(diagrams, method == Auto, offer))
	}
	j.race(ctx, func() bool {
		tell(best)
		return best.Works.Method != Sampled && within(best.Rarer(), boundsPrecision)
	}, contenders...)
	tell(best)
	return nil
}

// missionSweeper keeps ever more states in each level, until none is dropped. With sharing, it leaves time for the sampler.
func (j *job) missionSweeper(diagrams *mission.Diagrams, sharing bool, offer func(answer)) *contender {
	sizes, rarer := firstPass(diagrams.Levels()/8), model.Between(0, 1)
	return &contender{estimate: func() Estimate { return rarer }, step: func(ctx context.Context) bool {
		if sharing {
			var cancel context.CancelFunc
			ctx, cancel = model.Share(ctx, 0.4)
			defer cancel()
		}
		return sizes.run(ctx, func(most int) error {
			checkpoints, err := diagrams.Solve(ctx, mission.Limits{Budget: j.wholeBudget(), Most: most})
			if err == nil {
				a := j.missionAnswer(checkpoints, byPrunedPhases)
				rarer = a.Rarer()
				offer(a)
			}
			return err
		})
	}}
}

func (j *job) missionSampler(m *mission.Mission, offer func(answer)) *contender {
	tally, checkpoints := m.NewTally(j.runner(), j.law), make([]model.Odds, m.Checkpoints())
	return samplingContender(func(ctx context.Context) {
		tally.Step(ctx)
		for i := range checkpoints {
			checkpoints[i] = tally.Odds(i)
		}
		offer(j.missionAnswer(checkpoints, bySampling))
	}, func() Estimate { return tally.Odds(len(checkpoints) - 1).Rarer() })
}
