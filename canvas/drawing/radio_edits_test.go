package drawing_test

import (
	"math"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
)

// atRange is two vertices at the very range of a shadowed radio, with the given edges.
func atRange(t *testing.T, edges string) *drawing.History {
	t.Helper()
	return drawing.NewHistory(parsed(t, `"time": 100, "radio": {"range": 10, "shadowing": 4},
		"defaults": {"edge": {"p": 0.9}}, "vertices": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 10, "y": 0}],
		"edges": [`+edges+`]`))
}

func moveB(by float64) func(*drawing.Design) {
	return func(d *drawing.Design) { d.Move([]string{"b"}, drawing.Point{X: by}) }
}

func firstEdgeWorks(t *testing.T, d *drawing.Design, want float64) {
	t.Helper()
	p, err := d.Problem()
	if err != nil {
		t.Fatal(err)
	}
	if up, _ := p.Edges[0].Failure.At(100); math.Abs(up-want) > 1e-11 {
		t.Errorf("the edge works with probability %v, want %v", up, want)
	}
}

func TestAShadowedLinkAlsoFailsAsTheDefaultEdgeDoes(t *testing.T) {
	linked := do(t, atRange(t, ""), moveB(0))
	some := drawing.Some[float64]
	for model, up := range map[drawing.Failure]float64{
		{}:                                1,
		{P: some(0.8)}:                    0.8,
		{Q: some(0.3)}:                    0.7,
		{MTTF: some(100)}:                 math.Exp(-1),
		{MTTF: some(100), Shape: some(2)}: math.Exp(-math.Pi / 4),
		{MTTF: some(100), MTTR: some(25)}: 0.8 + 0.2*math.Exp(-5),
	} {
		d := linked.Clone()
		d.Defaults.Edge.Failure = model // with no edit, so the links are not made anew
		firstEdgeWorks(t, d, up/2)
	}
}

func TestAnEditedLinkKeepsItsEditsAndFollowsThePositions(t *testing.T) {
	const start = `{"id":"e1","from":"a","to":"b",`
	for want, edit := range map[string]func(*drawing.Edge){
		start + `"label":"Roof","fading":0,"radio":true}`: func(e *drawing.Edge) { e.Label = "Roof" },
		start + `"delay":3,"fading":0,"radio":true}`:      func(e *drawing.Edge) { e.Delay = drawing.Some(3.0) },
		start + `"mttf":5,"fading":0,"radio":true}`:       func(e *drawing.Edge) { e.MTTF = drawing.Some(5.0) },
		start + `"length":7,"fading":0,"radio":true}`:     func(e *drawing.Edge) { e.Length = drawing.Some(7.0) },
		start + `"p":0.7,"radio":true}`:                   func(e *drawing.Edge) { e.P = drawing.Some(0.7) },

		`{"id":"e1","from":"b","to":"a","directed":true,"fading":0,"radio":true}`: func(e *drawing.Edge) {
			e.From, e.To = e.To, e.From
			e.Directed = drawing.Some(true)
		},
	} {
		h := atRange(t, "")
		do(t, h, moveB(0))
		do(t, h, func(d *drawing.Design) {
			edit(d.Edge("e1"))
			d.AddRisk([]string{"e1"})
		})
		d := do(t, h, moveB(-10))
		is(t, d.Edges[0], want)
		prints(t, d.Risks[0].Members, "[e1]")
		prints(t, links(do(t, h, moveB(500))), "")
	}
}

func TestAPinnedLinkKeepsItsFadingUntilItIsReleased(t *testing.T) {
	h := atRange(t, "")
	do(t, h, moveB(0))
	do(t, h, func(d *drawing.Design) { d.Edges[0].Radio = false })
	firstEdgeWorks(t, do(t, h, moveB(500)), 0.45)
	prints(t, links(do(t, h, func(d *drawing.Design) { d.Edges[0].Radio = true })), "")
}

func TestLinksOfTheFirstReleaseKeepTheirMeaning(t *testing.T) {
	const link = `{"id": "e", "from": "a", "to": "b", "radio": true`
	for keys, want := range map[string]struct{ saved, moved float64 }{
		`}`:            {0.9, 0.9},
		`, "p": 0.7}`:  {0.7, 0.7},
		`, "q": 0.2}`:  {0.8, 0.8},
		`, "q": 0.55}`: {0.45, 0.9}, // the first release worked that out, so it follows the positions
	} {
		h := atRange(t, link+keys)
		firstEdgeWorks(t, h.Current(), want.saved)
		firstEdgeWorks(t, do(t, h, moveB(-10)), want.moved)
	}
}

func TestAPastedLinkFadesOnce(t *testing.T) {
	origin := do(t, atRange(t, ""), moveB(0))
	d := do(t, drawing.NewHistory(&drawing.Design{}), func(d *drawing.Design) { d.Paste(origin, drawing.Point{}) })
	firstEdgeWorks(t, d, 0.45)
}
