package sweep

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// Influences gives the chance that a problem works and the influence of every
// variable on it, by one backward pass over an earlier, unpruned sweep.
//
// Where that sweep left no diagram, it uses checkpoints: it halves the levels until
// a run of them fits in memory, and sweeps each run again from a copy of its first
// level. Time then grows with the logarithm of the shortfall in memory. The error
// is model.ErrMemoryLimit if not even the checkpoints fit.
func Influences(
	ctx context.Context, spec *Spec, chances []model.Chance, first Outcome, options Options,
) (model.Chance, []model.Influence, error) {
	pass := newBackward(chances)
	if first.Diagram != nil {
		pass.over(first.Diagram, rootMass())
		total, influences := pass.finish()
		if !options.Rough {
			restoreDigits(first.Diagram, chances, influences)
		}
		return total, influences, model.Stopped(ctx)
	}
	r := checkpointer{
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

// checkpointer feeds a backward pass with runs of levels that it sweeps again, the last run first.
type checkpointer struct {
	cursor   *cursor
	pass     *backward
	before   []int64 // by level: the bytes that recording all earlier levels takes
	progress func(float64)
}

// checkpoint is a copy of one level, from which a sweep can start again.
type checkpoint struct {
	level, size int
	shards      []keys
	mass        []float64
	bytes       int64
}

func (r *checkpointer) save(mass []float64) checkpoint {
	c := r.cursor
	saved := checkpoint{level: c.level, size: c.size, mass: mass, bytes: c.stateBytes() + 8*int64(len(mass))}
	for i := range c.shards {
		saved.shards = append(saved.shards, c.shards[i].clone())
	}
	return saved
}

func (r *checkpointer) restore(saved checkpoint) {
	c := r.cursor
	c.level = saved.level
	c.size = saved.size
	c.shards = extend(c.shards, len(saved.shards))
	for i, shard := range saved.shards {
		c.shards[i] = keys{append(c.shards[i].words[:0], shard.words...), append(c.shards[i].ends[:0], shard.ends...)}
	}
}

// over takes the backward pass from the level end back to the checkpoint, within room bytes.
func (r *checkpointer) over(ctx context.Context, from checkpoint, end int, room int64) error {
	room -= from.bytes
	if room < 0 {
		return model.ErrMemoryLimit
	}
	for r.before[end]-r.before[from.level] > room && end-from.level > 1 {
		middle, _ := slices.BinarySearch(r.before, (r.before[from.level]+r.before[end])/2)
		middle = min(max(middle, from.level+1), end-1)
		later, err := r.skip(ctx, from, middle)
		if err != nil {
			return err
		}
		if err := r.over(ctx, later, end, room); err != nil {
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
func (r *checkpointer) skip(ctx context.Context, from checkpoint, level int) (checkpoint, error) {
	r.restore(from)
	c := r.cursor
	mass := slices.Clone(from.mass)
	var next []float64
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
