package drawing_test

import (
	"encoding/json"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
)

// triangle has edges e1, e2 and e3, which are 3, 4 and 5 long. v1 is its source, and it needs both v2 and v3.
func triangle() *drawing.Design {
	d := drawing.New()
	for _, at := range []drawing.Point{{}, {X: 3}, {X: 3, Y: 4}} {
		d.AddVertex(at)
	}
	d.AddEdge("v1", "v2")
	d.AddEdge("v2", "v3")
	d.AddEdge("v3", "v1")
	d.Sources = []drawing.Group{{Members: []string{"v1"}}}
	d.Targets = []drawing.Group{{Members: []string{"v2", "v3"}, Need: drawing.Some(2)}}
	return d
}

// parsed reads a design from its keys, without the outer braces.
func parsed(t *testing.T, keys string) *drawing.Design {
	t.Helper()
	var d drawing.Design
	if err := json.Unmarshal([]byte("{"+keys+"}"), &d); err != nil {
		t.Fatal(err)
	}
	d.FillIDs()
	return &d
}

// is compares part of a design with its JSON.
func is(t *testing.T, part any, want string) {
	t.Helper()
	if got, err := json.Marshal(part); err != nil || string(got) != want {
		t.Errorf("got %s (%v)\nwant %s", got, err, want)
	}
}

func prints(t *testing.T, value any, want string) {
	t.Helper()
	if got := fmt.Sprint(value); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func says(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got the error %v, want it to say %s", err, want)
	}
}

func near(t *testing.T, got drawing.Number, want float64) {
	t.Helper()
	if !(math.Abs(got.Or(math.NaN())-want) <= 1e-12*want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func do(t *testing.T, h *drawing.History, edit func(*drawing.Design)) *drawing.Design {
	t.Helper()
	if err := h.Do("edit", edit); err != nil {
		t.Fatal(err)
	}
	return h.Current()
}

// links lists the edges, as "a-b" or, for one that is one-way, "a>b".
func links(d *drawing.Design) string {
	var all []string
	for _, e := range d.Edges {
		joint := "-"
		if d.IsDirected(&e) {
			joint = ">"
		}
		all = append(all, e.From+joint+e.To)
	}
	return strings.Join(all, " ")
}

func positions(d *drawing.Design) (all []drawing.Point) {
	for _, v := range d.Vertices {
		at, _ := v.Position()
		all = append(all, at)
	}
	return all
}
