package solver_test

import (
	"flag"
	"fmt"
	"math"
	"testing"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle"
)

var seeds = flag.Uint64("seeds", 400, "how many random networks each comparison with enumeration tries")

// eachRandom runs a test on one in every stride of the random networks.
func eachRandom(t *testing.T, stride uint64, test func(t *testing.T, o *oracle.Oracle)) {
	t.Helper()
	for seed := range *seeds / stride {
		t.Run(fmt.Sprint(seed), func(t *testing.T) { test(t, oracle.New(oracle.Random(seed))) })
	}
}

func offered(p *model.Problem) *solver.Problem { return oracle.As[solver.Problem](p) }

func solve(tb testing.TB, p *solver.Problem, options solver.Options) *solver.Result {
	tb.Helper()
	result, err := solver.Solve(tb.Context(), p, options)
	if err != nil {
		tb.Fatal(err)
	}
	return result
}

func measuring(measures ...solver.Measure) solver.Options { return solver.Options{Measures: measures} }

// near compares with a relative tolerance; NaN and infinity match only themselves.
func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if got != want && !(math.IsNaN(got) && math.IsNaN(want)) && !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

func exactly(t *testing.T, what string, got solver.Estimate, want float64) {
	t.Helper()
	near(t, what, got.Value, want, 1e-10)
	if got.Method != solver.Exact {
		t.Errorf("%s is %s, want exact", what, got.Method)
	}
}

func holds(t *testing.T, what string, got solver.Estimate, want float64) {
	t.Helper()
	slack := 1e-12 * want
	if !(got.Low-slack <= want && want <= got.High+slack && got.Low <= got.Value && got.Value <= got.High) {
		t.Errorf("%s = %+v, which should hold %v", what, got, want)
	}
}

func one(ids ...string) []solver.Group { return []solver.Group{{Members: ids}} }

func cell(row, column int) string { return fmt.Sprintf("r%dc%d", row, column) }

// grid goes from corner to corner.
func grid(rows, columns int, vertexP, edgeP float64) *solver.Problem {
	p := &solver.Problem{Sources: one(cell(0, 0)), Targets: one(cell(rows-1, columns-1))}
	for c := range columns {
		for r := range rows {
			p.Vertices = append(p.Vertices, solver.Vertex{ID: cell(r, c), Failure: solver.Works(vertexP)})
			if r > 0 {
				link(p, cell(r-1, c), cell(r, c), edgeP)
			}
			if c > 0 {
				link(p, cell(r, c-1), cell(r, c), edgeP)
			}
		}
	}
	return p
}

func link(p *solver.Problem, from, to string, edgeP float64) {
	p.Edges = append(
		p.Edges,
		solver.Edge{ID: fmt.Sprint("e", len(p.Edges)+1), From: from, To: to, Failure: solver.Works(edgeP), Delay: 1},
	)
}

func complete(n int, edgeP float64) *solver.Problem {
	p := &solver.Problem{Sources: one("0"), Targets: one(fmt.Sprint(n - 1))}
	for v := range n {
		p.Vertices = append(p.Vertices, solver.Vertex{ID: fmt.Sprint(v)})
		for u := range v {
			link(p, fmt.Sprint(u), fmt.Sprint(v), edgeP)
		}
	}
	return p
}

func bridge(failure solver.Failure) *solver.Problem {
	p := &solver.Problem{
		Vertices: []solver.Vertex{{ID: "s"}, {ID: "a"}, {ID: "b"}, {ID: "t"}},
		Sources:  one("s"),
		Targets:  one("t"),
	}
	for i, ends := range []string{"sa", "sb", "ab", "at", "bt"} {
		link(p, ends[:1], ends[1:], 1)
		p.Edges[i].Failure = failure
	}
	return p
}

func allTerminal(p *solver.Problem) *solver.Problem {
	p.Targets = one()
	for _, v := range p.Vertices[1:] {
		p.Targets[0].Members = append(p.Targets[0].Members, v.ID)
	}
	return p
}

func sureEnds(p *solver.Problem) *solver.Problem {
	p.Vertices[0].Failure, p.Vertices[len(p.Vertices)-1].Failure = solver.Failure{}, solver.Failure{}
	return p
}

// congested gives each inner vertex its degree as its delay, and each edge the sum of its ends'.
func congested(p *solver.Problem) *solver.Problem {
	delay := map[string]float64{}
	for _, e := range p.Edges {
		delay[e.From]++
		delay[e.To]++
	}
	delay[p.Vertices[0].ID], delay[p.Vertices[len(p.Vertices)-1].ID] = 0, 0
	for i, v := range p.Vertices {
		p.Vertices[i].Delay = delay[v.ID]
	}
	for i, e := range p.Edges {
		p.Edges[i].Delay = delay[e.From] + delay[e.To]
	}
	return p
}
