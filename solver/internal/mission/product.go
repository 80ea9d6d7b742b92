package mission

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/netrel/netrel/solver/internal/bdd"
	"github.com/netrel/netrel/solver/internal/model"
)

// Limits are those of one solve.
type Limits struct {
	model.Budget
	// Most, if not 0, is how many states a level keeps.
	Most int
	// GiveUpEarly ends a solve as soon as it clearly cannot keep to its time.
	GiveUpEarly bool
}

// product sweeps the stages up to one checkpoint. A state holds what is left of
// each stage's diagram, and last the condition of a repairable component that is being decided.
type product struct {
	*Diagrams
	Limits
	stages []stage
	// moves holds, for each stage, the move of the component that is being decided.
	moves []move

	now, next layer
	child     []bdd.Ref
	settled   []bdd.Ref
	// later lists what settle has kept of the stages after the one that it is looking at.
	later   []bdd.Ref
	implied *implications
	// unrepaired is the first level from which no component is ever repaired.
	unrepaired int32
	layersLeft int
	found      model.Chance
	dropped    float64
}

// stage is one step of a phase. The step atStart takes no time, and judges the phase's network as it begins.
type stage struct{ phase, step int32 }

const atStart = -1

const isDown, isUp = bdd.False, bdd.True

// Solve gives the odds of having succeeded up to each checkpoint. They are bounds where states were dropped.
func (d *Diagrams) Solve(ctx context.Context, limits Limits) ([]model.Odds, error) {
	const mostAtOnce = 4 // the last few checkpoints are nearly all of the work
	threads := min(limits.Threads, mostAtOnce)
	limits.Memory /= int64(2 * threads) // the diagrams have half
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	odds := make([]model.Odds, d.Checkpoints())
	failed := make([]bool, threads)
	model.Parallel(threads, len(odds), func(worker, job int) {
		checkpoint := len(odds) - 1 - job
		p := &product{Diagrams: d, Limits: limits, implied: newImplications(d.manager)}
		if err := p.run(ctx, checkpoint); err != nil {
			failed[worker] = true
			cancel(err)
		}
		odds[checkpoint] = model.BoundedOdds(p.found, p.dropped)
	})
	switch cause := context.Cause(ctx); {
	case !slices.Contains(failed, true):
		return odds, nil
	case errors.Is(cause, context.DeadlineExceeded):
		return nil, model.ErrTimeLimit
	default:
		return nil, cause
	}
}

// start lists the stages up to a checkpoint, and makes the first layer.
func (p *product) start(ctx context.Context, checkpoint int) error {
	// Each stage costs a move, its own entry, and a place in a few states.
	const stageBytes = 100
	for i, ph := range p.phases[:checkpoint/2+1] {
		if err := model.Stopped(ctx); err != nil {
			return err
		}
		for step := range ph.steps {
			p.stages = append(p.stages, stage{int32(i), int32(step)})
			p.child = append(p.child, p.roots[i])
			if 2*i == checkpoint {
				p.stages[len(p.stages)-1].step = atStart
				break
			}
		}
		if stageBytes*int64(len(p.stages)) > p.Memory {
			return model.ErrMemoryLimit
		}
	}
	p.Memory -= stageBytes * int64(len(p.stages))
	for level, c := range p.components {
		p.layersLeft++
		if p.repaired(c) {
			p.unrepaired = int32(level) + 1
			p.layersLeft += len(p.stages) - 1
		}
	}
	p.child = append(p.child, isUp)
	p.now.width = len(p.child)
	p.next.width = len(p.child)
	p.next.reset()
	p.settle(-1, 1)
	return nil
}

// repaired reports whether a repair of the component could still count: one in the last stage cannot.
func (p *product) repaired(c int) bool {
	for s := 0; s < len(p.stages)-1; s += p.phases[p.stages[s].phase].steps {
		if p.move(int(p.stages[s].phase), 0, c).repairs() {
			return true
		}
	}
	return false
}

// findMoves sets the moves to those of a component.
func (p *product) findMoves(c int) {
	p.moves = p.moves[:0]
	for _, s := range p.stages {
		m := still
		if s.step != atStart {
			m = p.move(int(s.phase), int(s.step), c)
		}
		p.moves = append(p.moves, m)
	}
}

func (p *product) run(ctx context.Context, checkpoint int) error {
	err := p.start(ctx, checkpoint)
	for i := 0; i < len(p.components) && err == nil; i++ {
		level := int32(i)
		p.findMoves(p.components[i])
		if !p.repaired(p.components[i]) {
			err = p.advance(ctx, func(state []bdd.Ref, mass float64) { p.live(level, state, mass) })
			continue
		}
		for s := 0; s < len(p.stages) && err == nil; s++ {
			err = p.advance(ctx, func(state []bdd.Ref, mass float64) { p.step(level, s, state, mass) })
		}
	}
	return err
}

// advance makes the next layer from the children of every state.
func (p *product) advance(ctx context.Context, children func(state []bdd.Ref, mass float64)) error {
	began := time.Now()
	p.now, p.next = p.next, p.now
	p.next.reset()
	p.dropped += p.now.prune(p.Most)
	// A state takes time in proportion to its width, or more, so wide ones are checked more often.
	between := max(1024/p.now.width, 1)
	for i, mass := range p.now.masses {
		if i%between == 0 {
			if err := model.Stopped(ctx); err != nil {
				return err
			}
			if p.now.bytes()+2*p.next.bytes() > p.Memory {
				return model.ErrMemoryLimit
			}
		}
		if mass > 0 {
			children(p.now.state(i), mass)
		}
	}
	// The layers to come are taken to be, on average, a fifth as slow as this one. A short time says little.
	const longEnough = 20 * time.Millisecond
	p.layersLeft--
	took := time.Since(began)
	if p.GiveUpEarly && took > longEnough && took*time.Duration(p.layersLeft)/5 > model.Remaining(ctx) {
		return model.ErrTimeLimit
	}
	return nil
}

// live decides, at once, the stage in which a component that is never repaired fails.
// Failing in a stage that does not care is the same as failing just after it.
func (p *product) live(level int32, state []bdd.Ref, mass float64) {
	c := p.components[level]
	for s, left := range state[:len(p.stages)] {
		p.child[s], _ = p.manager.Branches(left, level)
	}
	alive, dead := mass*p.initial[c].Up, mass*p.initial[c].Down
	for s, m := range p.moves {
		dead += alive * m.lasts.Down
		alive *= m.lasts.Up
		if _, ifUp := p.manager.Branches(state[s], level); ifUp != p.child[s] {
			p.settle(level, dead)
			p.child[s] = ifUp
			dead = 0
		}
	}
	p.settle(level, alive+dead)
}

// step takes a repairable component through one stage.
func (p *product) step(level int32, s int, state []bdd.Ref, mass float64) {
	last := len(p.stages)
	m := p.moves[s]
	ifDown, ifUp := p.manager.Branches(state[s], level)
	copy(p.child, state)
	emit := func(left, condition bdd.Ref, chance float64) {
		p.child[s], p.child[last] = left, condition
		if s == last-1 || left == bdd.False {
			p.settle(level, mass*chance)
		} else if chance > 0 {
			p.next.add(p.child, mass*chance)
		}
	}
	if state[last] == isDown {
		emit(ifDown, isUp, m.upFromDown.Up)
		emit(ifDown, isDown, m.upFromDown.Down)
		return
	}
	emit(ifUp, isUp, m.lasts.Up)
	emit(ifDown, isUp, m.lasts.Down*m.upAfterFailing.Up)
	emit(ifDown, isDown, m.lasts.Down*m.upAfterFailing.Down)
}

// settle takes the child, once a component is decided for all stages. It forgets each stage
// that a later one implies: without repair, what is up later was up before.
func (p *product) settle(level int32, mass float64) {
	stages := p.child[:len(p.stages)]
	if mass == 0 || slices.Contains(stages, bdd.False) {
		p.found.Down += mass
		return
	}
	p.settled = append(append(p.settled[:0], stages...), isUp)
	p.later = p.later[:0]
	for s := len(stages) - 1; s >= 0 && level+1 >= p.unrepaired; s-- {
		if p.impliedByLater(stages[s]) {
			p.settled[s] = bdd.True
		} else {
			p.later = append(p.later, stages[s])
		}
	}
	if slices.Max(p.settled) == bdd.True {
		p.found.Up += mass
	} else {
		p.next.add(p.settled, mass)
	}
}

func (p *product) impliedByLater(condition bdd.Ref) bool {
	for _, later := range slices.Backward(p.later) {
		if p.implied.holds(later, condition) {
			return true
		}
	}
	return condition == bdd.True
}

// Levels is roughly the number of levels in the sweeps of all the checkpoints.
func (d *Diagrams) Levels() (levels int) {
	for _, ph := range d.phases {
		levels += ph.steps * len(d.components) * len(d.phases)
	}
	return levels
}
