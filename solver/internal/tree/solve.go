package tree

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/netrel/netrel/solver/internal/model"
)

// Options are the limits of one solve.
type Options struct {
	model.Budget
	// Least, if not 0, is the probability below which a pair of states is left out.
	Least float64
	// Record keeps every table and pair, for a replay or a backward pass. It is given up if they do not fit.
	Record bool
	// GiveUpEarly ends a solve as soon as it is clear that a join will outlast its time.
	GiveUpEarly bool
	// Overtime is how long a solve may go on after its deadline, rather than lose its work.
	Overtime time.Duration
	// Progress, if not nil, hears the estimated share of the work that is done.
	Progress func(done float64)
}

func (o *Options) left(ctx context.Context) time.Duration { return model.Remaining(ctx) + o.Overtime }

func (o *Options) stopped(ctx context.Context) error {
	if errors.Is(ctx.Err(), context.DeadlineExceeded) && o.left(ctx) > 0 {
		return nil
	}
	return model.Stopped(ctx)
}

// Solution is what a solve found.
type Solution struct {
	plan *Plan
	// Found is the probability of the states that were seen to work and to fail, and Dropped bounds that of the rest.
	Found   model.Chance
	Dropped float64
	// Pairs counts those that were joined.
	Pairs int64
	// tables is nil unless they were recorded.
	tables []table
	bytes  int64
}

// Recorded reports whether the solution can be replayed, and give influences and reach.
func (s *Solution) Recorded() bool { return s.tables != nil }

// Bytes is the memory that the record holds.
func (s *Solution) Bytes() int64 { return s.bytes }

// solver works out the tables of one solve.
type solver struct {
	*Solution
	options Options
	chances []model.Chance
	// parts each make a share of a large join. A small one takes only the first.
	parts [mostParts]part
	// These are scratch space, which each join uses again.
	left, right, unsorted []entry
	rows                  []row
	// spare is the memory of a table that is no longer needed.
	spare table

	began time.Time
	// quickest is the least time for each pair that a large join has taken, in seconds. It is 0 before the first.
	quickest float64
	// expected is how many of the pairs so far the plan expected.
	expected float64
}

// part is the scratch space for joining some rows. Its table is copied when it is done, so that its room serves again.
type part struct {
	joiner *joiner
	index  index
	table  table
	rows   []row
	pairs  []pair
	err    error
	// Parts are written by different threads, and must not share a cache line.
	_ [64]byte
}

const mostParts = 8

// Solve works out every table, from the leaves up. Its time is in proportion to the pairs that it joins.
func (p *Plan) Solve(ctx context.Context, chances []model.Chance, options Options) (*Solution, error) {
	s := solver{
		Solution: &Solution{plan: p, tables: make([]table, len(p.nodes))},
		options:  options,
		chances:  chances,
		began:    time.Now(),
	}
	for i := range s.parts {
		s.parts[i].joiner = newJoiner(p.system)
	}
	for i := range p.nodes {
		n := &p.nodes[i]
		t := &s.tables[i]
		if n.isJoin {
			if err := s.join(ctx, n, t); err != nil {
				return nil, err
			}
		} else {
			t.states = p.leafStates(n)
			t.masses = make([]float64, len(t.states))
			p.weighLeaf(n, t.masses, chances)
		}
		s.bytes += t.bytes()
	}
	s.Found = s.outcome()
	if !s.options.Record {
		s.tables = nil
		s.bytes = 0
	}
	return s.Solution, nil
}

// outcome reads the last table, in which every state has failed or works.
func (s *Solution) outcome() (found model.Chance) {
	whole := &s.tables[len(s.tables)-1]
	for i, mass := range whole.masses {
		if whole.states[i].failed {
			found.Down += mass
		} else {
			found.Up += mass
		}
	}
	return found
}

func (s *solver) join(ctx context.Context, n *node, t *table) error {
	began := time.Now()
	rows, pairs := s.matchInTime(ctx, n)
	if err := s.checkPace(ctx, n, pairs); err != nil {
		return err
	}
	if s.options.Record && s.bytes+pairBytes*pairs > s.options.Memory/2 {
		s.dropRecord()
	}
	if s.options.Record {
		t.pairs = make([]pair, pairs)
	}
	parts := s.divide(n, rows, pairs, t.pairs)
	room := (s.options.Memory - s.bytes - t.bytes()) / int64(len(parts))
	model.Parallel(s.options.Threads, len(parts), func(_, i int) {
		parts[i].err = parts[i].join(ctx, &s.options, n, &s.tables[n.left], &s.tables[n.right], room)
	})
	for i := range parts {
		if parts[i].err != nil {
			return parts[i].err
		}
		if i > 0 {
			parts[0].absorb(&parts[i])
		}
	}
	s.Pairs += pairs
	pace := time.Since(began).Seconds() / float64(pairs)
	if pairs > telling/4 && (s.quickest == 0 || pace < s.quickest) {
		s.quickest = pace
	}
	made := &parts[0].table
	if room := cap(s.spare.states); len(made.states) <= room && room <= 4*len(made.states) {
		t.states = s.spare.states[:0]
		t.masses = s.spare.masses[:0]
		s.spare = table{}
	}
	t.states = append(slices.Grow(t.states, len(made.states)), made.states...)
	t.masses = append(slices.Grow(t.masses, len(made.masses)), made.masses...)
	if !s.options.Record {
		s.release(n)
	}
	return nil
}

// matchInTime gives the pairs to join. A pruned solve that is short of time leaves out more of them, since to give up
// would lose all its work.
func (s *solver) matchInTime(ctx context.Context, n *node) (rows []row, pairs int64) {
	// A join may take mostShare of the time that is left, after a reserve for the small joins at the end.
	const mostShare, reserve, coarser, few = 0.65, 0.06, 2, 1000
	classes := s.classes(n)
	allowed := mostShare * (s.options.left(ctx).Seconds() - reserve*time.Since(s.began).Seconds())
	for least := s.options.Least; ; least *= coarser {
		var dropped float64
		rows, pairs, dropped = s.match(classes, least)
		mayHurry := s.options.GiveUpEarly && least > 0 && least < 1
		if !mayHurry || allowed <= 0 || pairs < few || s.seconds(float64(pairs)) <= allowed {
			s.Dropped += dropped
			return rows, pairs
		}
	}
}

// telling is how many pairs show a solve's pace.
const telling = 200_000

// seconds is about how long so many more pairs will take.
func (s *solver) seconds(pairs float64) float64 {
	const quickestPair = 25 * time.Nanosecond
	if s.Pairs <= telling {
		return pairs * quickestPair.Seconds()
	}
	pace := time.Since(s.began).Seconds() / float64(s.Pairs)
	if s.options.Least > 0 && s.quickest > 0 {
		// The joins that matter are large, and those are quicker than the average.
		pace = s.quickest
	}
	return pairs * pace
}

// divide shares the rows, and the places of their pairs in the record, among some parts. The parts' tables must then
// be merged, so it takes many only where there are far more pairs than states. That does not depend on the threads.
func (s *solver) divide(n *node, rows []row, pairs int64, record []pair) []part {
	const worthTwo, pairsAState, manyPairsAState = 4000, 2, 200
	states := int64(len(s.tables[n.left].states) + len(s.tables[n.right].states))
	count := int64(1)
	if pairs >= worthTwo+pairsAState*states {
		count = 2
	}
	if pairs >= worthTwo+manyPairsAState*states {
		count = mostParts
	}
	parts := s.parts[:count]
	var given int64
	for i := range parts {
		before := given
		taken := 0
		for ; taken < len(rows) && given*count < int64(i+1)*pairs; taken++ {
			given += int64(len(rows[taken].partners))
		}
		parts[i].rows = rows[:taken]
		rows = rows[taken:]
		parts[i].pairs = nil
		if record != nil {
			parts[i].pairs = record[before:before:given]
		}
	}
	return parts
}

// join makes the part's table within so many bytes.
func (p *part) join(ctx context.Context, options *Options, n *node, left, right *table, room int64) error {
	p.table = table{states: p.table.states[:0], masses: p.table.masses[:0]}
	p.index.reset(&p.table, max(len(left.states), len(right.states)))
	p.joiner.node = n
	unchecked := 0
	for _, r := range p.rows {
		a := &left.states[r.state]
		mass := left.masses[r.state]
		for _, partner := range r.partners {
			number := p.index.add(p.joiner.join(a, &right.states[partner.state]), mass*right.masses[partner.state])
			if p.pairs != nil {
				p.pairs = append(p.pairs, pair{r.state, partner.state, number})
			}
		}
		unchecked += len(r.partners)
		if unchecked < 1<<14 {
			continue
		}
		unchecked = 0
		// The table may grow once more, and is then copied.
		if 3*stateBytes*int64(len(p.table.states)) > room {
			return model.ErrMemoryLimit
		}
		if err := options.stopped(ctx); err != nil {
			return err
		}
	}
	return nil
}

// absorb adds another part's table to this one's, and renumbers the states in that part's pairs.
func (p *part) absorb(other *part) {
	numbers := make([]uint32, len(other.table.states))
	for i, s := range other.table.states {
		numbers[i] = p.index.add(s, other.table.masses[i])
	}
	for i := range other.pairs {
		other.pairs[i].joined = numbers[other.pairs[i].joined]
	}
}

// checkPace gives up a solve whose next join, or whose joins to come, will clearly outlast its time. It takes the
// plan's estimates to be out by as much from here on as they have been so far.
func (s *solver) checkPace(ctx context.Context, n *node, pairs int64) error {
	const margin = 3
	if s.options.Progress != nil {
		s.options.Progress(s.expected / s.plan.Pairs)
	}
	s.expected += n.work
	ahead := float64(pairs)
	if done := float64(s.Pairs + pairs); done > telling && s.options.Least == 0 {
		ahead += done / s.expected * (s.plan.Pairs - s.expected) / margin
	}
	if s.options.GiveUpEarly && s.seconds(ahead) > s.options.left(ctx).Seconds() {
		return model.ErrTimeLimit
	}
	return s.options.stopped(ctx)
}

// dropRecord frees all that the rest of the solve does not need. A record may take only half of the memory, since a
// backward pass needs as much again.
func (s *solver) dropRecord() {
	s.options.Record = false
	for i := range s.tables {
		if n := &s.plan.nodes[i]; n.isJoin && s.tables[i].states != nil {
			s.bytes -= pairBytes * int64(cap(s.tables[i].pairs))
			s.tables[i].pairs = nil
			s.release(n)
		}
	}
}

// release frees the tables of a node's children.
func (s *solver) release(n *node) {
	for _, child := range [2]int{n.left, n.right} {
		s.bytes -= s.tables[child].bytes()
		if cap(s.tables[child].states) > cap(s.spare.states) {
			s.spare = table{states: s.tables[child].states, masses: s.tables[child].masses}
		}
		s.tables[child] = table{}
	}
}

// Replay finds a recorded solution again for other chances. That is exact only if nothing was dropped.
func (s *Solution) Replay(chances []model.Chance) model.Chance {
	for i := range s.tables {
		n := &s.plan.nodes[i]
		t := &s.tables[i]
		if !n.isJoin {
			s.plan.weighLeaf(n, t.masses, chances)
			continue
		}
		clear(t.masses)
		left := s.tables[n.left].masses
		right := s.tables[n.right].masses
		for _, p := range t.pairs {
			t.masses[p.joined] += left[p.left] * right[p.right]
		}
	}
	s.Found = s.outcome()
	return s.Found
}
