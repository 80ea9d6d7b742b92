package improve

import (
	"context"
	"math"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sample"
)

// Each gradient rests on about this many failures, found with the help of this many cuts.
const gradientFailures, gradientCuts, gradientSteps = 1500, 200, 8

// gradient estimates what each candidate would take off the unreliability: its own
// probability of working, times that of the failing states in which adding it would
// make the network work. One sample of failures serves all candidates. A mission is
// judged as it stands at the end of each phase, and correlations are left to the full solves.
func gradient(ctx context.Context, problem *solver.Problem, candidates []Candidate, options solver.Options) []float64 {
	p := model.FromOffered(problem)
	index, err := model.Check(p)
	gains := make([]float64, len(candidates))
	if err != nil {
		return gains
	}
	phases := p.Phases
	hours := 0.0
	if len(phases) == 0 {
		phases = []model.Phase{{Duration: math.Inf(1)}}
		if p.Time != nil {
			phases[0].Duration = *p.Time
		}
	}
	for _, phase := range phases {
		hours += phase.Duration
		sources, targets := p.Terminals(phase)
		s := newScorer(p, index, sources, targets, candidates)
		chances := network.Chances(p, hours)
		for _, c := range network.Numbers(index, phase.Absent) {
			chances[c] = s.net.Absent(c)
			s.net.Fallible[c] = true
		}
		for c, gain := range s.gains(ctx, chances, options) {
			if candidates[c].Twin == "" {
				gain *= model.ChanceAt(model.Failure(candidates[c].Link.Failure), hours).Up
			}
			gains[c] += gain
		}
	}
	return gains
}

// scorer finds which candidates would make a failing state work.
type scorer struct {
	net *network.Network
	// links holds each candidate's edge, as the network runs. A twin's has the vertex at both ends.
	links []network.Edge
	twins []bool
	arcs  network.Adjacency
}

func newScorer(p *model.Problem, index model.Index, sources, targets []model.Group, candidates []Candidate) *scorer {
	s := &scorer{net: network.New(p, index, sources, targets)}
	for _, c := range candidates {
		link := network.Edge{From: index[c.Link.From], To: index[c.Link.To], Directed: c.Link.Directed}
		if c.Twin != "" {
			link = network.Edge{From: index[c.Twin], To: index[c.Twin]}
		} else if s.net.Reversed {
			link.From, link.To = link.To, link.From
		}
		s.links = append(s.links, link)
		s.twins = append(s.twins, c.Twin != "")
	}
	s.arcs = s.net.Adjacency(network.BothWays)
	return s
}

// gains gives, for each candidate, the probability of the failing states that it would make work.
func (s *scorer) gains(ctx context.Context, chances []model.Chance, options solver.Options) []float64 {
	subject := sample.Subject{Net: s.net, Chances: chances}
	failures := sample.NewFailures(subject, sample.Runner{Threads: options.Threads, Seed: options.Seed}, true)
	failures.Keeping = true
	failures.MostCuts = gradientCuts
	for step := 0; step < gradientSteps && (step < 4 || failures.Examined() < gradientFailures); step++ {
		failures.Step(ctx)
	}
	states := failures.States()
	hopeless := failures.Odds().Works.High == 0
	if hopeless { // look at the state in which all that can work does
		states = []sample.State{{Weight: 1}}
		for c, chance := range chances {
			if chance.Up == 0 {
				states[0].Down = append(states[0].Down, c)
			}
		}
	}
	const parts = 16 // fixed, so that the sums do not depend on the threads
	sums := make([][]float64, parts)
	model.Parallel(options.Threads, parts, func(_, part int) {
		sums[part] = make([]float64, len(s.links))
		for i := part; i < len(states) && ctx.Err() == nil; i += parts {
			s.score(states[i], hopeless, sums[part])
		}
	})
	for _, sum := range sums[1:] {
		for c, gain := range sum {
			sums[0][c] += gain
		}
	}
	return sums[0]
}
