package bounds

import (
	"context"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

// after is a context that ends once it has been asked a number of times.
type after struct {
	context.Context
	calls int
}

func (a *after) Err() error {
	a.calls--
	if a.calls < 0 {
		return context.Canceled
	}
	return nil
}

// refine steps a little at a time to the end, and requires bounds that hold the truth and only ever tighten.
func refine(t *testing.T, s *Splitter, truth model.Chance) {
	t.Helper()
	width := 1.0
	for more := true; more; {
		more = s.Step(t.Context(), &after{t.Context(), 3})
		odds := s.Odds()
		holds := fixture.Holds(odds.Works, truth.Up) && fixture.Holds(odds.Fails, truth.Down)
		if !holds || odds.Fails.Width() > width+1e-12 || more == (odds.Fails.Method == model.Exact) {
			t.Fatalf("got %v after a width of %v, with more to do: %v; the truth is %v", odds, width, more, truth)
		}
		width = odds.Fails.Width()
	}
}

func TestSplittingTightensToTheTruth(t *testing.T) {
	for _, c := range fixture.Random(300) {
		truth := c.Chance()
		refine(t, NewSplitter(c.Net, c.Chances, model.Budget{Memory: fixture.Memory, Threads: 1}), truth)
		refine(t, NewSplitter(c.Net, c.Chances, model.Budget{Memory: 400, Threads: 2}), truth)
	}
}

func TestWithLittleMemoryItSearchesDepthFirst(t *testing.T) {
	c := fixture.Of(fixture.AllTerminal(fixture.Complete(6, 0.5)))
	s := NewSplitter(c.Net, c.Chances, model.Budget{Memory: 4000, Threads: 2})
	if odds := s.Odds(); odds.Fails.Low != 0 || odds.Fails.High != 1 {
		t.Errorf("before any step: %v", odds)
	}
	const works = 26704.0 / (1 << 15) // the share of graphs on 6 labelled vertices that are connected
	refine(t, s, model.Chance{Up: works, Down: 1 - works})
	if len(s.seeds) == 0 || len(s.seeds) > 30 {
		t.Errorf("%d seeds, where 20 fill the memory", len(s.seeds))
	}
}

func TestACancelledSearchLeavesTrueBounds(t *testing.T) {
	c := fixture.Of(fixture.Bridge(0.1))
	s := NewSplitter(c.Net, c.Chances, model.Budget{Memory: 400, Threads: 1})
	more := s.Step(fixture.Cancelled(), &after{t.Context(), 10})
	fails := s.Odds().Fails
	if !more || fails.Method != model.Bounded || !fixture.Holds(fails, fixture.BridgeFails(0.1)) {
		t.Errorf("got %v, with more to do: %v", fails, more)
	}
}
