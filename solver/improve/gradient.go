package improve

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"sync/atomic"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/sample"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// Each gradient rests on about this many failures, found with the help of this many cuts.
const gradientFailures, gradientCuts, gradientSteps = 1500, 200, 8

// findings are what a sample of a problem's failures says of the candidates.
type findings struct {
	// gains estimates what each candidate would take off the unreliability, and fails that unreliability.
	gains []float64
	fails float64
	// hurried is set where time ran out before the sample was large enough to go by.
	hurried bool
	// phases has an entry for each phase of a mission, or else just one.
	phases []sampledPhase
}

// sampledPhase is some failing states of one network, in random order.
type sampledPhase struct {
	*scorer
	states []sample.State
}

// examine estimates the gain of each of the chosen candidates: its own probability of working, times that of the
// failing states in which adding it would make the network work. One sample of failures serves all candidates. A
// mission is judged as it stands at the end of each phase, and correlations are left to the full solves.
func examine(
	ctx context.Context, problem *solver.Problem, candidates []Candidate, chosen []int, options solver.Options,
) *findings {
	found := &findings{gains: make([]float64, len(candidates))}
	p := withNewcomer(model.FromOffered(problem), candidates)
	index, err := model.Check(p)
	if err != nil {
		return found
	}
	phases := p.Phases
	if len(phases) == 0 {
		phases = []model.Phase{{Duration: math.Inf(1)}}
		if p.Time != nil {
			phases[0].Duration = *p.Time
		}
	}
	hours := 0.0
	for i, phase := range phases {
		if ctx.Err() != nil {
			found.hurried = true
			break
		}
		hours += phase.Duration
		s := newScorer(p, index, phase, hours)
		s.offer(candidates, chosen)
		part, stop := schedule.Share(1 / float64(len(phases)-i)).Of(ctx)
		found.add(part, s, options)
		stop()
	}
	return found
}

// add scores the candidates in one phase.
func (f *findings) add(ctx context.Context, s *scorer, options solver.Options) {
	sampling, cancel := schedule.ImprovingSample.Of(ctx)
	states := s.sampleFailures(sampling, options)
	cutShort := sampling.Err() != nil
	cancel()
	fails := 0.0
	for _, state := range states {
		fails += state.Weight
	}
	const parts = 16 // fixed, so that the sums do not depend on the threads
	var scored [parts]float64
	var count atomic.Int64
	sums := make([][]float64, parts)
	model.Parallel(options.Threads, parts, func(_, part int) {
		sums[part] = make([]float64, len(f.gains))
		for i := part; i < len(states) && ctx.Err() == nil; i += parts {
			s.score(ctx, states[i], fails > 0.9, sums[part])
			scored[part] += states[i].Weight
			count.Add(1)
		}
	})
	total := 0.0
	for _, weight := range scored {
		total += weight
	}
	for part := 0; part < parts && total > 0; part++ {
		for c, gain := range sums[part] {
			f.gains[c] += gain * (fails / total) // the states that there was time for stand for them all
		}
	}
	const fewestStates = 30
	f.hurried = f.hurried || count.Load() < fewestStates && (cutShort || ctx.Err() != nil)
	f.fails += fails
	f.phases = append(f.phases, sampledPhase{s, slices.Clone(states[:min(len(states), jointStates)])})
}

// sampleFailures gives failing states in random order. A network that cannot work has only the state in which all
// that can work does.
func (s *scorer) sampleFailures(ctx context.Context, options solver.Options) []sample.State {
	best := sample.State{Weight: 1}
	down := 1.0
	for c, chance := range s.chances {
		down += chance.Down
		if chance.Up == 0 {
			best.Down = append(best.Down, c)
		}
	}
	if !s.worksIn(best) {
		return []sample.State{best}
	}
	subject := sample.Subject{Net: s.net, Chances: s.chances}
	failures := sample.NewFailures(subject, sample.Runner{Threads: options.Threads, Seed: options.Seed}, true)
	failures.Keeping = true
	failures.MostCuts = gradientCuts
	const bytesADownComponent = 200 // which leaves room for the next step, and for the rest of the search
	most := float64(options.MemoryLimit) / (bytesADownComponent * down)
	for step := 0; step < gradientSteps && ctx.Err() == nil && failures.Examined() <= most; step++ {
		if step >= gradientSteps/2 && failures.Examined() >= gradientFailures {
			break
		}
		failures.Step(ctx)
	}
	states := failures.States()
	random := rand.New(rand.NewPCG(options.Seed, 0))
	random.Shuffle(len(states), func(i, j int) { states[i], states[j] = states[j], states[i] })
	return states
}
