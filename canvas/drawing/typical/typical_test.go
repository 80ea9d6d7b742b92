package typical

import (
	"fmt"
	"reflect"
	"testing"
	"time"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/solver"
)

type generator interface {
	Generate() (*drawing.Design, error)
}

func generate(t testing.TB, g generator) *drawing.Design {
	t.Helper()
	d, err := g.Generate()
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func problemOf(t testing.TB, d *drawing.Design) *solver.Problem {
	t.Helper()
	p, err := d.Problem()
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestEveryDesignWorksWhenNothingIsDown(t *testing.T) {
	for seed := range uint64(10) {
		for _, g := range []generator{
			Deployment{Sensors: 4 + 5*int(seed), Degree: leastDegree, Share: 1, Seed: seed},
			Waterworks{Junctions: 2 + 31*int(seed), Loops: 0.1 * float64(seed%3), Seed: seed},
		} {
			d := generate(t, g)
			if !reflect.DeepEqual(d, generate(t, g)) {
				t.Errorf("%+v gave two designs", g)
			}
			d.Defaults.Vertex.P = drawing.Some(1.0)
			d.Defaults.Edge.P = drawing.Some(1.0)
			got, err := solver.Solve(t.Context(), problemOf(t, d), solver.Options{})
			if err != nil || got.Reliability.Value < 0.99 {
				t.Errorf("%+v gave %+v, %v", g, got, err)
			}
		}
	}
}

func TestADeploymentHasItsDegreeAndItsNeeds(t *testing.T) {
	d := generate(t, Deployment{Sensors: 100, Degree: 8, Share: 0.9})
	degree := 2 * float64(len(d.Edges)) / float64(len(d.Vertices))
	if need := d.Sources[0].Need.Or(0); need != 90 || degree < 7 || degree > 10 {
		t.Errorf("%d must report, and the degree is %v", need, degree)
	}
	areas := generate(t, Deployment{Sensors: 100, Degree: 8}).Sources
	if len(areas) != 3 || len(areas[2].Members) != 4 || areas[2].Need.Or(0) != 2 {
		t.Errorf("the areas are %+v", areas)
	}
}

func TestAWaterworksHasItsLoopsAndTanks(t *testing.T) {
	d := generate(t, Waterworks{Junctions: 500, Loops: 0.2})
	if len(d.Edges) != 499+100 || len(d.Sources[0].Members) != 3 || len(d.Targets[0].Members) != 497 {
		t.Errorf("got %d pipes and the tanks %v", len(d.Edges), d.Sources)
	}
}

func TestWhatCannotBeMadeIsRefused(t *testing.T) {
	for _, g := range []generator{
		Deployment{Sensors: 3, Degree: 8}, Deployment{Sensors: 30, Degree: 2}, Deployment{Sensors: 1 << 40, Degree: 8},
		Deployment{Sensors: 30, Degree: 8, Share: 2},
		Waterworks{Junctions: 1}, Waterworks{Junctions: 9, Loops: -1}, Waterworks{Junctions: 1 << 40},
	} {
		if _, err := g.Generate(); err == nil {
			t.Errorf("%+v was made", g)
		}
	}
}

// benchmark reports the width of Q's interval too, since most of these solves take all the time that they are given.
func benchmark(b *testing.B, name string, g generator, limit time.Duration, measures ...solver.Measure) {
	b.Helper()
	p := problemOf(b, generate(b, g))
	b.Run(name, func(b *testing.B) {
		width := 0.0
		for b.Loop() {
			got, err := solver.Solve(b.Context(), p, solver.Options{TimeLimit: limit, Measures: measures})
			if err != nil {
				b.Fatal(err)
			}
			width += got.Unreliability.Width() / got.Unreliability.Value
		}
		b.ReportMetric(width/float64(b.N), "width/Q")
	})
}

func BenchmarkDeployment(b *testing.B) {
	for _, c := range []Deployment{
		{Sensors: 30, Degree: 6, Share: 0.9}, {Sensors: 50, Degree: 8, Share: 0.9},
		{Sensors: 100, Degree: 8, Share: 0.9}, {Sensors: 300, Degree: 10, Share: 0.96},
	} {
		for _, share := range []float64{0, c.Share} {
			c.Share = share
			c.Seed = 1
			name := fmt.Sprintf("%d-share-%v", c.Sensors, share)
			benchmark(b, name, c, time.Second/2, solver.Importance, solver.Delay, solver.Reach, solver.Cuts)
		}
	}
}

func BenchmarkWaterworks(b *testing.B) {
	for _, junctions := range []int{1000, 3000} {
		w := Waterworks{Junctions: junctions, Loops: 0.2, Seed: 1}
		benchmark(b, fmt.Sprint(junctions), w, 10*time.Second, solver.Importance, solver.Reach)
	}
}
