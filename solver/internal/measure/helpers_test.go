package measure

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"
	"time"

	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle"
)

func unsolved(t *testing.T, p *model.Problem, method string) *Study {
	t.Helper()
	named := func(m engine.Method) bool { return m.Name == method }
	s, err := NewStudy(p, Settings{
		Method:  engine.Methods[slices.IndexFunc(engine.Methods, named)],
		Budget:  model.Budget{Memory: 1 << 28, Threads: 2},
		MaxCuts: 1000,
	})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// newStudy has found the reliability, as the other measures expect.
func newStudy(t *testing.T, p *model.Problem, method string) *Study {
	t.Helper()
	s := unsolved(t, p, method)
	s.Answer = find(t, s, Reliability)
	return s
}

// try gives a measure's last offer. It stops a method that may sample after so many steps, so that the clock plays no
// part.
func try[T any](t *testing.T, s *Study, steps int, measure func(context.Context, *Study, func(T)) error) (T, error) {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), time.Hour)
	defer cancel()
	s.Turn.Improved = func() {
		steps--
		if steps == 0 && s.Method.Measures.Sampling {
			cancel()
		}
	}
	var last T
	err := measure(ctx, s, func(found T) { last = found })
	if errors.Is(err, context.Canceled) {
		err = errNoneWorked
	}
	return last, err
}

func find[T any](t *testing.T, s *Study, measure func(context.Context, *Study, func(T)) error) T {
	t.Helper()
	last, err := try(t, s, 3, measure)
	if err != nil {
		t.Fatal(err)
	}
	return last
}

func eachRandom(t *testing.T, count uint64, test func(t *testing.T, o *oracle.Oracle)) {
	t.Helper()
	for seed := range count {
		t.Run(fmt.Sprint(seed), func(t *testing.T) { test(t, oracle.New(oracle.Random(seed))) })
	}
}

// near compares to ten digits. NaN and infinity match only themselves.
func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if got != want && !(math.IsNaN(got) && math.IsNaN(want)) && !(math.Abs(got-want) <= 1e-9*math.Abs(want)) {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

func exactly(t *testing.T, what string, got model.Estimate, want float64) {
	t.Helper()
	near(t, what, got.Value, want)
	if got.Method != model.Exact {
		t.Errorf("%s is %s, want exact", what, got.Method)
	}
}

// coverage counts how often 99% intervals miss.
type coverage struct{ tries, misses float64 }

func (c *coverage) add(e model.Estimate, truth float64) (covers bool) {
	c.tries++
	covers = e.Low <= truth*(1+1e-9) && truth*(1-1e-9) <= e.High
	if !covers {
		c.misses++
	}
	return covers
}

// check allows one miss in a hundred, three standard deviations of that, and one more for short lists.
func (c *coverage) check(t *testing.T, what string) {
	t.Helper()
	t.Logf("%s: %v of %v intervals missed", what, c.misses, c.tries)
	if expected := c.tries / 100; c.tries == 0 || c.misses > 1+expected+3*math.Sqrt(expected) {
		t.Errorf("%s: too many misses", what)
	}
}

// parallel joins s to t by one edge for each failure model. The edges are e0, e1 and so on, with delays of 0, 1
// and so on.
func parallel(failures ...model.Failure) *model.Problem {
	p := &model.Problem{
		Vertices: []model.Vertex{{ID: "s"}, {ID: "t"}},
		Sources:  []model.Group{{Members: []string{"s"}}},
		Targets:  []model.Group{{Members: []string{"t"}}},
	}
	for i, failure := range failures {
		edge := model.Edge{ID: fmt.Sprint("e", i), From: "s", To: "t", Failure: failure, Delay: float64(i)}
		p.Edges = append(p.Edges, edge)
	}
	return p
}
