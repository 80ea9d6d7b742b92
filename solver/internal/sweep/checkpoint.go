package sweep

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// Influences gives the chance that a problem works and the influence of every
// variable on it, by one backward pass over an earlier, unpruned sweep.
//
// Where that sweep left no diagram, it halves the levels until a run of them
// fits, and sweeps each run again from a copy of its first level. Time then grows
// with the logarithm of the shortfall in memory.
func Influences(ctx context.Context, spec *Spec, chances []model.Chance, first Outcome, options Options) (model.Chance, []model.Influence, error) {
	pass := newBackward(chances)
	if first.Diagram != nil {
		pass.over(first.Diagram, rootMass())
		total, influences := pass.finish()
		return total, influences, model.Stopped(ctx)
	}
	r := rewind{
		cursor: newCursor(spec, options.Threads), pass: pass, before: []int64{0},
		progress: options.Progress,
	}
	widest := 0
	for level, size := range first.Sizes {
		r.before = append(r.before, r.before[level]+recordBytes*int64(size+decided))
		widest = max(widest, size)
	}
	const valueBytes = 2 * 16 // two levels of chances
	room := options.Memory - first.Peak - valueBytes*int64(widest)
	if err := r.over(ctx, r.save(rootMass()), len(spec.Variables), room); err != nil {
		return model.Chance{}, nil, err
	}
	total, influences := pass.finish()
	return total, influences, nil
}

type rewind struct {
	cursor   *cursor
	pass     *backward
	before   []int64 // the bytes that recording all earlier levels takes
	progress func(float64)
}

type checkpoint struct {
	level, size int
	shards      []keys
	mass        []float64
	bytes       int64
}

func (r *rewind) save(mass []float64) checkpoint {
	c := r.cursor
	saved := checkpoint{level: c.level, size: c.size, mass: mass, bytes: c.stateBytes() + 8*int64(len(mass))}
	for i := range c.shards {
		saved.shards = append(saved.shards, c.shards[i].clone())
	}
	return saved
}

func (r *rewind) restore(saved checkpoint) {
	c := r.cursor
	c.level, c.size, c.shards = saved.level, saved.size, extend(c.shards, len(saved.shards))
	for i, shard := range saved.shards {
		c.shards[i] = keys{append(c.shards[i].words[:0], shard.words...), append(c.shards[i].ends[:0], shard.ends...)}
	}
}

// over takes the backward pass from the level end to the checkpoint.
func (r *rewind) over(ctx context.Context, from checkpoint, end int, room int64) error {
	if room -= from.bytes; room < 0 {
		return model.ErrMemoryLimit
	}
	for r.before[end]-r.before[from.level] > room && end-from.level > 1 {
		middle, _ := slices.BinarySearch(r.before, (r.before[from.level]+r.before[end])/2)
		middle = min(max(middle, from.level+1), end-1)
		later, err := r.skip(ctx, from, middle)
		if err == nil {
			err = r.over(ctx, later, end, room)
		}
		if err != nil {
			return err
		}
		end = middle
	}
	r.restore(from)
	run := &Diagram{Variables: r.cursor.spec.Variables[from.level:end]}
	for level := range run.Variables {
		run.Links = append(run.Links, make([]uint32, 2*r.cursor.size))
		if err := r.cursor.advance(ctx, run.Links[level]); err != nil {
			return err
		}
	}
	r.pass.over(run, from.mass)
	r.pass.masses = nil // the next run may have less room
	if r.progress != nil {
		r.progress(1 - float64(r.before[from.level])/float64(r.before[len(r.before)-1]))
	}
	return nil
}

// skip sweeps from a checkpoint to a later level without recording.
func (r *rewind) skip(ctx context.Context, from checkpoint, level int) (checkpoint, error) {
	r.restore(from)
	c := r.cursor
	mass, next := slices.Clone(from.mass), []float64(nil)
	var links []uint32
	for _, variable := range c.spec.Variables[from.level:level] {
		links = resize(links, 2*c.size)
		if err := c.advance(ctx, links); err != nil {
			return checkpoint{}, err
		}
		next = resize(next, decided+c.size)
		flow(links, chanceOf(variable, r.pass.chances), mass, next)
		mass, next = next, mass
	}
	return r.save(slices.Clone(mass)), nil
}
