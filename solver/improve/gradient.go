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

// gradient estimates what each candidate would take off the unreliability: its
// own probability of working, times that of the failures which it would mend.
// One sample of failures serves all candidates. A mission is judged as it stands
// at the end of each phase, and correlations are left to the full solves.
func gradient(ctx context.Context, problem *solver.Problem, candidates []Candidate, options solver.Options) []float64 {
	p := model.FromOffered(problem)
	index, err := model.Check(p)
	gains := make([]float64, len(candidates))
	if err != nil {
		return gains
	}
	phases, hours := p.Phases, 0.0
	if len(phases) == 0 {
		if phases = []model.Phase{{Duration: math.Inf(1)}}; p.Time != nil {
			phases[0].Duration = *p.Time
		}
	}
	for _, phase := range phases {
		hours += phase.Duration
		sources, targets := p.Terminals(phase)
		m := newMender(p, index, sources, targets, candidates)
		chances := network.Chances(p, hours)
		for _, c := range network.Numbers(index, phase.Absent) {
			chances[c], m.net.Fallible[c] = m.net.Absent(c), true
		}
		for c, gain := range m.gains(ctx, chances, options) {
			if candidates[c].Twin == "" {
				gain *= model.ChanceAt(model.Failure(candidates[c].Link.Failure), hours).Up
			}
			gains[c] += gain
		}
	}
	return gains
}

// mender finds which candidates would mend a failing state.
type mender struct {
	net *network.Network
	// links holds each candidate's edge, as the network runs. A twin's has the vertex at both ends.
	links []network.Edge
	twins []bool
	arcs  network.Adjacency
}

func newMender(p *model.Problem, index model.Index, sources, targets []model.Group, candidates []Candidate) *mender {
	m := &mender{net: network.New(p, index, sources, targets)}
	for _, c := range candidates {
		link := network.Edge{From: index[c.Link.From], To: index[c.Link.To], Directed: c.Link.Directed}
		if c.Twin != "" {
			link = network.Edge{From: index[c.Twin], To: index[c.Twin]}
		} else if m.net.Reversed {
			link.From, link.To = link.To, link.From
		}
		m.links, m.twins = append(m.links, link), append(m.twins, c.Twin != "")
	}
	m.arcs = m.net.Adjacency(network.BothWays)
	return m
}

func (m *mender) gains(ctx context.Context, chances []model.Chance, options solver.Options) []float64 {
	failures := sample.NewFailures(sample.Subject{Net: m.net, Chances: chances}, sample.Runner{Threads: options.Threads, Seed: options.Seed}, true)
	failures.Keeping, failures.MostCuts = true, gradientCuts
	for step := 0; step < gradientSteps && (step < 4 || failures.Examined() < gradientFailures); step++ {
		failures.Step(ctx)
	}
	states, hopeless := failures.States(), failures.Odds().Works.High == 0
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
		sums[part] = make([]float64, len(m.links))
		for i := part; i < len(states) && ctx.Err() == nil; i += parts {
			m.score(states[i], hopeless, sums[part])
		}
	})
	for _, sum := range sums[1:] {
		for c, gain := range sum {
			sums[0][c] += gain
		}
	}
	return sums[0]
}
