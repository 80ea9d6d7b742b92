package solver_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/netrel/netrel/solver"
)

// shuffled leaves no hint in the order of the lists.
func shuffled(p *solver.Problem) *solver.Problem {
	random := rand.New(rand.NewPCG(1, 1))
	random.Shuffle(len(p.Vertices), func(i, j int) { p.Vertices[i], p.Vertices[j] = p.Vertices[j], p.Vertices[i] })
	random.Shuffle(len(p.Edges), func(i, j int) { p.Edges[i], p.Edges[j] = p.Edges[j], p.Edges[i] })
	return p
}

// field scatters sensors over a rectangle, with a sure terminal at each end.
func field(sensors int, width, height, reach, vertexP, edgeP float64) *solver.Problem {
	random, p := rand.New(rand.NewPCG(2, 2)), &solver.Problem{Sources: one("0"), Targets: one(fmt.Sprint(sensors - 1))}
	var xs, ys []float64
	for v := range sensors {
		xs, ys = append(xs, width*(float64(v)+random.Float64())/float64(sensors)), append(ys, height*random.Float64())
		p.Vertices = append(p.Vertices, solver.Vertex{ID: fmt.Sprint(v), Failure: solver.Works(vertexP)})
		for u := range v {
			if math.Hypot(xs[u]-xs[v], ys[u]-ys[v]) <= reach {
				link(p, fmt.Sprint(u), fmt.Sprint(v), edgeP)
			}
		}
	}
	return sureEnds(p)
}

// threeEvents needs two sensors from each of three corners to reach the fourth.
func threeEvents() *solver.Problem {
	p := grid(8, 8, 0.99, 1)
	p.Sources, p.Targets = nil, p.Sources
	for _, corner := range [][2]int{{5, 0}, {0, 5}, {5, 5}} {
		patch := solver.Group{Need: 2}
		for i := range 9 {
			patch.Members = append(patch.Members, cell(corner[0]+i/3, corner[1]+i%3))
		}
		p.Sources = append(p.Sources, patch)
	}
	return p
}

// partlyDirected turns one edge in five into an arc, either way at random.
func partlyDirected(p *solver.Problem) *solver.Problem {
	random := rand.New(rand.NewPCG(3, 3))
	for _, i := range random.Perm(len(p.Edges))[:len(p.Edges)/5] {
		e := &p.Edges[i]
		e.Directed = true
		if random.IntN(2) == 0 {
			e.From, e.To = e.To, e.From
		}
	}
	return p
}

func benchmark(b *testing.B, name string, p *solver.Problem, options solver.Options) {
	b.Helper()
	shuffled(p)
	b.Run(name, func(b *testing.B) {
		for b.Loop() {
			solve(b, p, options)
		}
	})
}

func BenchmarkExact(b *testing.B) {
	for _, c := range []struct {
		name    string
		problem *solver.Problem
	}{
		{"10x10", grid(10, 10, 1, 0.9)}, {"10x10-directed", partlyDirected(grid(10, 10, 1, 0.9))},
		{"12x12", grid(12, 12, 1, 0.9)}, {"12x12-all", allTerminal(grid(12, 12, 1, 0.9))},
		{"8x8-both", grid(8, 8, 0.9, 0.9)}, {"10x10-both", grid(10, 10, 0.9, 0.9)},
		{"7x1000", grid(7, 1000, 1, 0.9)}, {"5x1500", grid(5, 1500, 1, 0.9)}, {"5x15000", grid(5, 15000, 1, 0.9)},
		{"three-events", threeEvents()}, {"field-100", field(100, 1000, 300, 110, 0.9, 1)},
	} {
		benchmark(b, c.name+"/reliability", c.problem, solver.Options{})
		benchmark(b, c.name+"/importance", c.problem, measuring(solver.Importance))
	}
}

func BenchmarkDelay(b *testing.B) {
	benchmark(b, "hops-4x100", grid(4, 100, 0.9, 1), measuring(solver.Hops))
	benchmark(b, "delay-4x100", congested(grid(4, 100, 0.9, 1)), measuring(solver.Delay))
	benchmark(b, "hops-6x6-edges", grid(6, 6, 1, 0.9), measuring(solver.Hops))
	benchmark(b, "hops-8x8", sureEnds(grid(8, 8, 0.9, 1)), measuring(solver.Hops))
}

// BenchmarkReplay is what the window does when a probability is typed.
func BenchmarkReplay(b *testing.B) {
	p, options := field(100, 1000, 300, 110, 0.9, 1), measuring(solver.Importance)
	options.Cache = new(solver.Cache)
	solve(b, p, options)
	for i := 0; b.Loop(); i++ {
		p.Vertices[50].Failure = solver.Fails(1 / float64(i+2))
		solve(b, p, options)
	}
}
