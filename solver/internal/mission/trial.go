package mission

import (
	"context"

	"github.com/netrel/netrel/solver/internal/copula"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sample"
)

// NewTally estimates, for each checkpoint, the probability of having failed by then.
// dependence may be nil; none of its members may be repaired.
func (m *Mission) NewTally(runner sample.Runner, dependence *copula.Copula) *sample.Tally {
	work := dependence.DrawCost()
	for _, ph := range m.phases {
		work += (1 + ph.steps) * len(m.initial)
	}
	return sample.NewTally(runner, m.Checkpoints(), work, func() sample.Trial { return m.newPlayer(dependence).play })
}

// player is one thread's state of 64 missions.
type player struct {
	*Mission
	dependence *copula.Copula
	testers    map[*network.Network]*network.Tester
	moves      []move
	// up says which components are up now, and counts which of them were up throughout the last step.
	up, counts []uint64
	// A correlated component has a rank in each lane, and is down once its chance of that passes the rank.
	ranks [][]float64
	soFar []model.Chance
}

func (m *Mission) newPlayer(dependence *copula.Copula) *player {
	n := len(m.initial)
	p := &player{
		Mission:    m,
		dependence: dependence,
		testers:    map[*network.Network]*network.Tester{},
		up:         make([]uint64, n),
		counts:     make([]uint64, n),
		ranks:      make([][]float64, n),
		soFar:      make([]model.Chance, n),
	}
	if dependence != nil {
		for _, c := range dependence.Members() {
			p.ranks[c] = make([]float64, 64)
		}
	}
	return p
}

func (p *player) play(ctx context.Context, random *sample.Random, failedBy []uint64) {
	for lane := 0; lane < 64 && p.dependence != nil; lane++ {
		p.dependence.Ranks(random, func(c int, rank float64) { p.ranks[c][lane] = rank })
	}
	for c, chance := range p.initial {
		p.soFar[c] = model.Sure
		p.up[c] = p.survivors(random, c, chance)
	}
	var failed uint64
	for i, ph := range p.phases {
		copy(p.counts, p.up)
		// Had the phase no length, this would be its verdict; a failure here is one in its first step too.
		failed |= p.failing(i)
		failedBy[2*i] = failed
		p.moves = p.firstMoves(i, p.moves)
		for step := range ph.steps {
			if ctx.Err() != nil {
				return
			}
			for w := 0; w < len(p.weibull) && step > 0; w++ {
				p.moves[p.weibull[w]] = p.move(i, step, p.weibull[w])
			}
			p.step(random)
			failed |= p.failing(i)
		}
		failedBy[2*i+1] = failed
	}
}

// step makes every component's move.
func (p *player) step(random *sample.Random) {
	for c, m := range p.moves {
		was := p.up[c]
		p.counts[c] = was & p.survivors(random, c, m.lasts)
		p.up[c] = p.counts[c]
		if m.repairs() {
			p.up[c] |= was & random.Toss(sample.CoinOf(m.upAfterFailing.Up))
			p.up[c] |= ^was & random.Toss(sample.CoinOf(m.upFromDown.Up))
		}
	}
}

func (p *player) survivors(random *sample.Random, c int, chance model.Chance) (lanes uint64) {
	if p.ranks[c] == nil {
		return ^random.Toss(sample.CoinOf(chance.Down))
	}
	p.soFar[c] = p.soFar[c].And(chance)
	for lane, rank := range p.ranks[c] {
		if rank >= p.soFar[c].Down {
			lanes |= 1 << lane
		}
	}
	return lanes
}

// failing gives the lanes in which a phase's network fails with the components that count.
func (p *player) failing(i int) uint64 {
	n := p.phases[i].net
	for c := range p.phases[i].absent {
		p.counts[c] = -uint64(n.Absent(c).Up)
	}
	if p.testers[n] == nil {
		p.testers[n] = network.NewTester(n)
	}
	return ^p.testers[n].Works(p.counts)
}
