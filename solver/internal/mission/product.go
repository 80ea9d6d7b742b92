package mission

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/bdd"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// product is a sweep over the stages up to one checkpoint. A state holds what is
// left of each stage's diagram, and the condition of the component being decided.
type product struct {
	*Diagrams
	levels  []level
	chances []model.Chance // by level
	// unrepaired is the first diagram level from which no component is ever repaired.
	unrepaired int32
}

// condition is the first word of a state.
const (
	isUp uint64 = iota
	isDown
	justFailed
)

// level is one draw in a component's chain. It leaves states in another condition as they are.
type level struct {
	place              int32 // the component's level in the diagrams
	from, ifUp, ifDown uint64
	// stage is the stage that the draw settles, or −1.
	stage int
	last  bool
}

// Solve gives the odds of having succeeded up to each checkpoint. They are bounds where options prune.
func (d *Diagrams) Solve(ctx context.Context, options sweep.Options) ([]model.Odds, error) {
	options.Memory /= 2 // the diagrams have the rest
	odds := make([]model.Odds, d.Checkpoints())
	for i := len(odds) - 1; i >= 0; i-- { // the dearest first, so as to give up early
		p, roots := d.upTo(i)
		swept, err := sweep.Run(ctx, p.spec(roots), p.chances, options)
		if err != nil {
			return nil, err
		}
		odds[i] = model.BoundedOdds(swept.Found, swept.Dropped)
	}
	return odds, nil
}

func (d *Diagrams) upTo(checkpoint int) (p *product, roots []bdd.Ref) {
	var stages [][]move
	for i, ph := range d.phases[:checkpoint/2+1] {
		own := ph.stages
		if 2*i == checkpoint {
			own = [][]move{slices.Repeat([]move{still}, len(d.initial))}
		}
		stages, roots = append(stages, own...), append(roots, slices.Repeat(d.roots[i:i+1], len(own))...)
	}
	p = &product{Diagrams: d}
	p.add(level{place: -1, stage: -1, last: true}, model.Sure)
	for i, c := range d.components {
		place := int32(i)
		if d.initial[c].Down > 0 {
			p.add(level{place, isUp, isUp, isDown, -1, false}, d.initial[c])
		}
		for s, moves := range stages {
			m := moves[c]
			if !m.repairs() || s == len(stages)-1 {
				p.add(level{place, isUp, isUp, isDown, s, s == len(stages)-1}, m.lasts)
				continue
			}
			p.add(level{place, isUp, isUp, justFailed, s, false}, m.lasts)
			p.add(level{place, isDown, isUp, isDown, -1, false}, m.revived)
			p.add(level{place, justFailed, isUp, isDown, -1, false}, m.mended)
			p.unrepaired = place + 1
		}
	}
	return p, roots
}

func (p *product) add(l level, chance model.Chance) {
	p.levels, p.chances = append(p.levels, l), append(p.chances, chance)
}

func (p *product) spec(roots []bdd.Ref) *sweep.Spec {
	spec := &sweep.Spec{Weights: slices.Repeat([]float64{1}, len(p.levels)), Root: pack(nil, isUp, roots)}
	for l := range p.levels {
		spec.Variables = append(spec.Variables, l)
	}
	spec.NewStepper = func() sweep.Stepper {
		left, implied := make([]bdd.Ref, len(roots)), &implications{p.manager, map[[2]bdd.Ref]bool{}}
		return func(l int, parent []uint64, up bool, out []uint64) ([]uint64, int64) {
			for s := range left {
				left[s] = bdd.Ref(parent[1+s/2] >> (32 * (s % 2)))
			}
			// A draw that cannot happen goes the other way, so that it makes no state.
			up = p.chances[l].Down == 0 || up && p.chances[l].Up > 0
			return p.step(p.levels[l], parent[0], up, left, implied, out), 0
		}
	}
	return spec
}

func (p *product) step(l level, condition uint64, up bool, left []bdd.Ref, implied *implications, out []uint64) []uint64 {
	if condition == l.from && up {
		condition = l.ifUp
	} else if condition == l.from {
		condition = l.ifDown
	}
	if l.stage >= 0 {
		ifDown, ifUp := p.manager.Branches(left[l.stage], l.place)
		if left[l.stage] = ifDown; condition == isUp {
			left[l.stage] = ifUp
		}
	}
	if slices.Contains(left, bdd.False) {
		return append(out, sweep.Fails)
	}
	if l.last {
		if condition = isUp; l.place+1 >= p.unrepaired {
			dropImplied(left, implied)
		}
		if slices.Max(left) == bdd.True {
			return append(out, sweep.Works)
		}
	}
	return pack(out, condition, left)
}

// dropImplied forgets each stage that a later one implies: without repair, what is up later was up before.
func dropImplied(left []bdd.Ref, implied *implications) {
	for s := len(left) - 2; s >= 0; s-- {
		if slices.ContainsFunc(left[s+1:], func(later bdd.Ref) bool { return implied.holds(later, left[s]) }) {
			left[s] = bdd.True
		}
	}
}

func pack(out []uint64, condition uint64, left []bdd.Ref) []uint64 {
	out = append(out, condition)
	for pair := range slices.Chunk(left, 2) {
		out = append(out, uint64(pair[0])|uint64(pair[len(pair)-1])<<32)
	}
	return out
}

// Levels is the number of levels in the sweeps of all the checkpoints, roughly.
func (d *Diagrams) Levels() (levels int) {
	for _, ph := range d.phases {
		levels += len(ph.stages) * len(d.components) * len(d.phases)
	}
	return levels
}
