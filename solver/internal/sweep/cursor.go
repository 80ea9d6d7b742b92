package sweep

import (
	"context"
	"math/bits"

	"github.com/netrel/netrel/solver/internal/model"
)

// cursor holds the undecided states of one level, and steps to the next.
//
// A large level is kept in shards by hash, and steps in three parallel stages.
// First each old shard's children are computed and grouped by their new shard. Then
// each new shard merges its equal states. Last, the children get their final
// numbers. No stage shares memory between threads, and each job fits in the cache.
type cursor struct {
	spec    *Spec
	threads int
	level   int
	size    int
	shards  []keys
	// shifts, if not nil, gets each child's shift, in the order of the links.
	shifts []int64

	batches []batch
	workers []worker
}

// batch holds the children of one shard.
type batch struct {
	sorted keys     // grouped by new shard
	starts []uint32 // where each new shard begins in sorted
	ids    []uint32 // the number of each state of sorted
	first  int      // the place of its first child among the level's links
}

// worker is one thread's transition and scratch space.
type worker struct {
	step     Stepper
	children keys
	table    table
}

// maxStates keeps the numbers of a level's children inside 31 bits.
const maxStates = 1 << 29

func newCursor(spec *Spec, threads int) *cursor {
	c := &cursor{spec: spec, threads: max(threads, 1), size: 1, shards: make([]keys, 1)}
	c.workers = make([]worker, c.threads)
	c.shards[0].reset(c.oneWord())
	c.shards[0].add(spec.Root)
	return c
}

// oneWord reports whether every state is a single word.
func (c *cursor) oneWord() bool { return c.spec.Batch != nil }

// bytes is the memory that the states and their scratch space take.
func (c *cursor) bytes() int64 {
	total := int64(8 * cap(c.shifts))
	for _, shard := range c.shards[:cap(c.shards)] {
		total += shard.bytes()
	}
	for _, b := range c.batches[:cap(c.batches)] {
		total += b.sorted.bytes() + int64(4*(cap(b.ids)+cap(b.starts)))
	}
	for _, w := range c.workers {
		total += w.children.bytes() + w.table.distinct.bytes() + int64(4*(cap(w.table.slots)+cap(w.table.hashes)))
	}
	return total
}

// stateBytes is the memory that a copy of the states would take.
func (c *cursor) stateBytes() (total int64) {
	for _, shard := range c.shards {
		total += int64(8*len(shard.words) + 4*len(shard.ends))
	}
	return total
}

// need is the most that the cursor will hold during the next step.
func (c *cursor) need() int64 {
	return max(c.bytes(), 5*c.stateBytes()+10*int64(c.size))
}

// shardsFor gives how many shards should hold the children of size states. It does not depend on the threads.
func (c *cursor) shardsFor(size int) int {
	alone, perShard := 400, 4096 // below alone, waking a second thread costs more than it saves
	if c.oneWord() {
		alone, perShard = 24_000, 8192
	}
	if size < alone {
		return 1
	}
	return min(max(8, 1<<bits.Len(uint(size/perShard))), maxShards)
}

// advance moves to the next level. It writes the numbers of each state's down
// and up child to links, which must have room for them.
func (c *cursor) advance(ctx context.Context, links []uint32) error {
	if c.size > maxStates {
		return model.ErrMemoryLimit
	}
	if c.shifts != nil {
		c.shifts = resize(c.shifts, len(links))
	}
	if shards := c.shardsFor(c.size); shards == 1 {
		c.advanceAlone(links)
	} else {
		c.advanceSharded(ctx, links, shards)
	}
	if err := model.Stopped(ctx); err != nil {
		return err
	}
	c.level++
	c.size = 0
	for i := range c.shards {
		c.size += c.shards[i].len()
	}
	return nil
}

func (c *cursor) advanceAlone(links []uint32) {
	w := &c.workers[0]
	w.table.reset(len(links), c.oneWord())
	first := 0
	for i := range c.shards {
		c.expand(w, &c.shards[i], first)
		last := first + w.children.len()
		w.table.intern(w.children, links[first:last])
		first = last
	}
	c.shards = c.shards[:1]
	c.takeFrom(&w.table, &c.shards[0])
}

func (c *cursor) advanceSharded(ctx context.Context, links []uint32, shards int) {
	c.batches = extend(c.batches, len(c.shards))
	first := 0
	for i := range c.batches {
		c.batches[i].first = first
		first += 2 * c.shards[i].len()
	}
	run := func(jobs int, job func(w *worker, i int)) {
		model.Parallel(c.threads, jobs, func(w, i int) {
			if ctx.Err() == nil {
				job(&c.workers[w], i)
			}
		})
	}
	run(len(c.batches), func(w *worker, i int) {
		b := &c.batches[i]
		c.expand(w, &c.shards[i], b.first)
		b.starts, b.ids = resize(b.starts, shards+1), resize(b.ids, w.children.len())
		w.children.scatter(&b.sorted, b.starts, links[b.first:b.first+len(b.ids)])
	})
	c.shards = extend(c.shards, shards)
	run(shards, c.merge)
	run(len(c.batches), func(_ *worker, i int) { c.link(&c.batches[i], links) })
}

// extend sets a slice's length and keeps the buffers of the entries beyond it.
func extend[T any](s []T, length int) []T {
	if length > cap(s) {
		s = append(s[:cap(s)], make([]T, length-cap(s))...)
	}
	return s[:length]
}

// expand puts the children of parents in the worker's buffer.
func (c *cursor) expand(w *worker, parents *keys, first int) {
	if c.oneWord() {
		w.children.words = resize(w.children.words, 2*parents.len())
		c.spec.Batch(c.level, parents.words, w.children.words)
		return
	}
	if w.step == nil {
		w.step = c.spec.NewStepper()
	}
	w.children.reset(false)
	words, ends := w.children.words, w.children.ends
	for child := range 2 * parents.len() {
		var shift int64
		words, shift = w.step(c.level, parents.at(child/2), child&1 == 1, words)
		ends = append(ends, uint32(len(words)))
		if c.shifts != nil {
			c.shifts[first+child] = shift
		}
	}
	w.children = keys{words, ends}
}

// merge numbers the children that belong to one shard.
func (c *cursor) merge(w *worker, shard int) {
	children := 0
	for i := range c.batches {
		children += int(c.batches[i].starts[shard+1] - c.batches[i].starts[shard])
	}
	w.table.reset(children, c.oneWord())
	for i := range c.batches {
		b := &c.batches[i]
		from, to := b.starts[shard], b.starts[shard+1]
		w.table.intern(b.sorted.slice(int(from), int(to)), b.ids[from:to])
	}
	c.takeFrom(&w.table, &c.shards[shard])
}

// takeFrom copies all but the two decided states of a table to shard.
func (c *cursor) takeFrom(t *table, shard *keys) {
	shard.words = resize(shard.words, len(t.distinct.words)-decided)
	copy(shard.words, t.distinct.words[decided:])
	if !c.oneWord() {
		shard.ends = resize(shard.ends, len(t.distinct.ends)-decided)
		for i, end := range t.distinct.ends[decided:] {
			shard.ends[i] = end - decided
		}
	}
}

// link turns the places of a batch's children into their numbers in the new level.
func (c *cursor) link(b *batch, links []uint32) {
	var before uint32
	for shard := range c.shards {
		ids := b.ids[b.starts[shard]:b.starts[shard+1]]
		for i, id := range ids {
			ids[i] = id + before&^uint32(int32(id-decided)>>31) // adds before, except to the decided states
		}
		before += uint32(c.shards[shard].len())
	}
	links = links[b.first : b.first+len(b.ids)]
	for i, place := range links {
		links[i] = b.ids[place]
	}
}

// filter keeps the states for which keep is set.
func (c *cursor) filter(keep []bool) {
	c.size = 0
	for i := range c.shards {
		shard := &c.shards[i]
		count, words := 0, 0
		var start uint32
		for j, kept := range keep[:shard.len()] {
			end := uint32(j + 1)
			if shard.ends != nil {
				end = shard.ends[j+1]
			}
			if kept {
				words += copy(shard.words[words:], shard.words[start:end])
				count++
				if shard.ends != nil {
					shard.ends[count] = uint32(words)
				}
			}
			start = end
		}
		keep = keep[shard.len():]
		shard.words = shard.words[:words]
		if shard.ends != nil {
			shard.ends = shard.ends[:count+1]
		}
		c.size += count
	}
}
