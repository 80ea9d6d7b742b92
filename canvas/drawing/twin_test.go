package drawing_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/solver"
)

func TestATwinCopiesItsOriginalsEdgesAndSharesTheirFate(t *testing.T) {
	d := parsed(t, `"vertices": [{"id": "a"}, {"id": "b", "cost": 5}],
		"edges": [{"from": "a", "to": "b", "cost": 2}, {"from": "b", "to": "a"}, {"from": "b", "to": "b"}],
		"sources": [{"members": ["b"]}], "targets": [{"members": ["a", "b"]}],
		"correlations": [{"members": ["b", "e2"], "rho": 0.5}],
		"risks": [{"id": "r", "members": ["e1"]}], "phases": [{"absent": ["b"], "overrides": {"e2": {"mttf": 1}}}]`)
	prints(t, d.AddTwin("b"), "[b-2 e4 e5]")
	is(t, d.Vertex("b-2"), `{"id":"b-2","label":"b (twin)","cost":5}`)
	is(t, d.Edges[3:], `[{"id":"e4","from":"a","to":"b-2","cost":2},{"id":"e5","from":"b-2","to":"a"}]`)
	is(t, d.Sources, `[{"members":["b","b-2"],"need":1}]`)
	is(t, d.Targets, `[{"members":["a"]},{"members":["b","b-2"],"need":1}]`)
	is(t, d.Phases, `[{"absent":["b","b-2"],"overrides":{"e2":{"mttf":1},"e5":{"mttf":1}}}]`)
	prints(t, d.Risks[0].Members, "[e1 e4]")
	prints(t, d.Correlations[0].Members, "[b e2 b-2 e5]")
	prints(t, d.AddTwin("nobody"), "[]")
}

func TestATwinKeepsACorrelationMatrixValid(t *testing.T) {
	for matrix, want := range map[string]string{
		"[[1, 0.3, 0.3], [0.3, 1, 0.3], [0.3, 0.3, 1]]": "[0.3 0.3 0.3 1]",
		// The two others explain 0.7² + 0.7² of the original's variance.
		"[[1, 0.7, -0.7], [0.7, 1, 0], [-0.7, 0, 1]]": "[0.98 0.7 -0.7 1]",
		"[[1, 1, 1], [1, 1, 1], [1, 1, 1]]":           "[1 1 1 1]",
	} {
		d := parsed(t, `"vertices": [{"id": "a"}, {"id": "b"}, {"id": "c"}],
			"correlations": [{"members": ["a", "b", "c"], "matrix": `+matrix+`}]`)
		d.AddTwin("a")
		prints(t, d.Correlations[0].Matrix[3], want)
		d.AddTwin("b")
		if err := d.Validate(); err != nil {
			t.Errorf("%s: %v", matrix, err)
		}
	}
}

func TestATwinGetsNoRadioLinkThatItsOriginalLacks(t *testing.T) {
	d := parsed(t, `"radio": {"range": 10, "blocked": [["a", "c"]]},
		"vertices": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 1, "y": 0}, {"id": "c", "x": 2, "y": 0}],
		"edges": [{"from": "a", "to": "b", "radio": true, "p": 0.5}, {"from": "b", "to": "c", "radio": true}]`)
	plain := d.Clone()
	plain.AddTwin("a")
	edited := do(t, drawing.NewHistory(d), func(d *drawing.Design) { d.AddTwin("a") })
	if len(plain.Edges) != 3 || plain.Edges[2].P != drawing.Some(0.5) || !reflect.DeepEqual(plain.Edges[:2], d.Edges) {
		t.Errorf("got %+v", plain.Edges)
	}
	if len(edited.Edges) != 3 || edited.Edges[2].P != drawing.Some(0.5) {
		t.Errorf("as an edit, got %+v", edited.Edges)
	}
}

// Each member of a star is linked to its hub, so a group's reliability can be summed over the members' states.
func TestAGroupCountsATwinAndItsOriginalAsOne(t *testing.T) {
	const members = 5
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(seed, 0))
		d := &drawing.Design{Vertices: []drawing.Vertex{{ID: "hub"}}}
		need := 1 + int(seed%members)
		group := drawing.Group{Name: "Rim", Need: drawing.Some(need)}
		var present []float64
		for i := range members {
			v := drawing.Vertex{ID: fmt.Sprint("m", i)}
			present = append(present, random.Float64())
			v.P = drawing.Some(present[i])
			d.Vertices = append(d.Vertices, v)
			d.AddEdge("hub", v.ID)
			group.Members = append(group.Members, v.ID)
		}
		d.Sources = []drawing.Group{group}
		d.Targets = []drawing.Group{{Members: []string{"hub"}}}
		if seed%2 == 0 {
			d.Sources, d.Targets = d.Targets, d.Sources
		}
		d.Each = []drawing.Role{drawing.Source, drawing.Target}[random.IntN(2)]
		single := slices.Clone(present)
		for range 1 + random.IntN(4) {
			i := random.IntN(members)
			d.AddTwin(fmt.Sprint("m", i))
			present[i] += (1 - present[i]) * single[i]
		}
		problem, err := d.Problem()
		if err != nil {
			t.Fatal(err)
		}
		result, err := solver.Solve(t.Context(), problem, solver.Options{})
		if want := atLeast(need, present); err != nil || math.Abs(result.Reliability.Value-want) > 1e-12 {
			t.Errorf("seed %d: got %+v, %v; want %v", seed, result, err, want)
		}
	}
}

// atLeast is the probability that need of some independent events happen, by enumeration.
func atLeast(need int, chances []float64) float64 {
	if len(chances) == 0 {
		if need <= 0 {
			return 1
		}
		return 0
	}
	return chances[0]*atLeast(need-1, chances[1:]) + (1-chances[0])*atLeast(need, chances[1:])
}
