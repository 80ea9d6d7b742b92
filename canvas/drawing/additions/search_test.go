package additions_test

import (
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/additions"
)

func parsed(t *testing.T, keys string) *drawing.Design {
	t.Helper()
	d := &drawing.Design{}
	if err := json.Unmarshal([]byte("{"+keys+"}"), d); err != nil {
		t.Fatal(err)
	}
	d.FillIDs()
	return d
}

const (
	sToT = `"sources": [{"members": ["s"]}], "targets": [{"members": ["t"]}], `
	// line has hops of 100 and 900, which work with 0.9.
	line = sToT + `"vertices": [{"id": "s", "x": 0, "y": 0}, {"id": "a", "x": 100, "y": 0},
		{"id": "t", "x": 1000, "y": 0}],
		"edges": [{"from": "s", "to": "a", "p": 0.9}, {"from": "a", "to": "t", "p": 0.9}], `
	unplaced = sToT + `"vertices": [{"id": "s"}, {"id": "t"}], "edges": [{"from": "s", "to": "t", "length": 1}], `
	byLength = `"defaults": {"edge": {"p": 0.5, "cost": 200, "per": 100}}`
	radio    = sToT + `"radio": {"range": 10}, `
)

// gap has a sensor and a gateway at a distance.
func gap(distance float64, defaults string) string {
	return radio + fmt.Sprintf(`"defaults": {"edge": {"p": 0.9}%s}, "vertices": [{"id": "s", "x": 0, "y": 0},
		{"id": "t", "kind": "gateway", "x": %v, "y": 0}]`, defaults, distance)
}

func budget(amount float64) additions.Request { return additions.Request{Budget: drawing.Some(amount)} }

func goal(reliability float64) additions.Request {
	return additions.Request{Goal: drawing.Some(reliability)}
}

func TestPlansHaveTheCostAndResultOfTheirDesigns(t *testing.T) {
	some := drawing.Some[float64]
	measured := []additions.AllowedLink{{From: "s", To: "t", Length: some(200)}}
	for name, c := range map[string]struct {
		design            string
		request           additions.Request
		reliability, cost float64
		note              string
	}{
		"priced and failing by length": {line + byLength, budget(250), 0.95 * 0.9, 200, ""},
		"price overruled": {
			line + `"defaults": {"edge": {"p": 0.5, "cost": 7}}`,
			additions.Request{Budget: some(2), LinkCost: 2}, 1 - 0.19*0.5, 2, "",
		},
		"price assumed": {line + `"defaults": {"edge": {"p": 0.5}}`, budget(1), 1 - 0.19*0.5, 1, "taken to cost 1"},
		"usual budget": {
			unplaced + `"defaults": {"edge": {"p": 0.5, "cost": 7}}`, additions.Request{}, 15.0 / 16, 21, "21",
		},
		"longest link": {
			line + `"defaults": {"edge": {"p": 0.5}}`,
			additions.Request{Budget: some(1), MaxLength: some(100)}, 0.95 * 0.9, 1, "",
		},
		"length unknown": {unplaced + byLength, budget(1e6), math.Pow(0.5, 0.01), 0, "1 in all, such as s – t"},
		"length needed only for the price": {
			strings.Replace(unplaced, `"length"`, `"p": 0.5, "length"`, 1) +
				`"defaults": {"edge": {"cost": 1, "per": 1}}`,
			additions.Request{Budget: some(3), LinkCost: 3}, 1, 3, "",
		},
		"allowed once, with its length": {
			unplaced + byLength,
			additions.Request{Budget: some(1e6), Allowed: measured},
			1 - 0.75*(1-math.Pow(0.5, 0.01)), 400, "",
		},
		"twins pay for the link between them": {
			sToT + `"defaults": {"vertex": {"p": 0.5, "cost": 1}, "edge": {"cost": 10}},
			"vertices": [{"id": "s"}, {"id": "t"}], "edges": [{"from": "s", "to": "t"}]`,
			budget(32), 0.75 * 0.75, 32, "",
		},
		"a twin fails with its original": {
			sToT + `"vertices": [{"id": "s", "p": 0.9, "cost": 1}, {"id": "t", "p": 0.9}],
			"edges": [{"from": "s", "to": "t"}], "correlations": [{"members": ["s", "t"], "rho": 1}]`,
			budget(1), 0.9, 0, "",
		},
		"links that help only together": {
			`"defaults": {"edge": {"p": 0.9}}, "sources": [{"members": ["s"]}], "targets": [{"members": ["b", "c"]}],
			"vertices": [{"id": "s"}, {"id": "a", "p": 0.5},
				{"id": "b", "relays": false}, {"id": "c", "relays": false}],
			"edges": [{"from": "s", "to": "a", "p": 1}, {"from": "a", "to": "b", "p": 1},
				{"from": "a", "to": "c", "p": 1}]`,
			goal(0.8), 0.5 + 0.5*0.81, 2, "",
		},
		"one relay":           {gap(18, ""), budget(1), 0.81, 1, "a relay is taken to cost 1"},
		"relays side by side": {gap(18, ""), budget(2), 0.97848, 2, "taken never to fail"},
		"a tight chain":       {gap(39.99, `, "relay": {"cost": 4}`), goal(0.6), math.Pow(0.9, 4), 12, ""},
		"a gateway":           {gap(100, `, "gateway": {"cost": 3}`), budget(3), 0.9, 3, ""},
		"no free cable":       {gap(100, ""), budget(3), 0, 0, ""},
		"a priced cable":      {gap(100, ""), additions.Request{Budget: some(3), LinkCost: 3}, 0.9, 3, ""},
		"relays pay for their links": {
			strings.Replace(gap(27, ""), `"p": 0.9`, `"p": 0.9, "cost": 5`, 1), budget(17), 0.729, 17, "",
		},
	} {
		t.Run(name, func(t *testing.T) {
			d := parsed(t, c.design)
			plan := search(t, d, c.request)
			if math.Abs(plan.Reliability.Value-c.reliability) > 1e-9 || math.Abs(plan.Cost-c.cost) > 1e-9 {
				t.Errorf("%+v gives %v for %v", plan.Additions(), plan.Reliability.Value, plan.Cost)
			}
			paid := additions.Improved(d, plan.Additions()...).Cost() - d.Cost()
			fails := failsWith(t, d, plan.Additions()...)
			if math.Abs(paid-plan.Cost) > 1e-9 || math.Abs(fails-plan.Unreliability.Value) > 1e-9 {
				t.Errorf("the improved design fails with %v, and costs %v more", fails, paid)
			}
			if notes := strings.Join(plan.Notes, "\n"); !strings.Contains(notes, c.note) {
				t.Errorf("the notes are %q", notes)
			}
		})
	}
}

func TestARelayAddsOnlyItsOwnLinks(t *testing.T) {
	// The range would also link s and t, and would not link s and far.
	d := parsed(t, sToT+`"radio": {"range": 10, "shadowing": 4},
		"vertices": [{"id": "s", "x": 0, "y": 0}, {"id": "t", "x": 5, "y": 0}, {"id": "far", "x": 50, "y": 0}],
		"edges": [{"from": "s", "to": "far", "radio": true, "p": 0.3}]`)
	relay := additions.Addition{Kind: additions.Relay, X: drawing.Some(10.0), Y: drawing.Some(0.0)}
	improved := d.Clone()
	ids := additions.Apply(improved, relay)
	if fmt.Sprint(ids) != "[[relay1 e2 e3]]" || !reflect.DeepEqual(improved.Edges[:1], d.Edges) {
		t.Errorf("got %v: %+v", ids, improved.Edges)
	}
	// The first hop is as long as the range, and the second has a margin of 30·log₁₀ 2 dB.
	want := 1 - 0.5*(1-math.Erfc(30*math.Log10(2)/4/math.Sqrt2)/2)
	if got := failsWith(t, d, relay); math.Abs(got-want) > 1e-9 {
		t.Errorf("it fails with %v, want %v", got, want)
	}
}

func TestNoGatewayJoinsAGroupThatNeedsAll(t *testing.T) {
	d := parsed(t, gap(100, `, "gateway": {"cost": 1}`))
	d.Targets[0].Members = append(d.Targets[0].Members, d.AddVertex(drawing.Point{X: 100, Y: 1}))
	d.Vertices[2].Kind = drawing.Gateway
	plan := search(t, d, budget(1))
	if len(plan.Steps) > 0 || !strings.Contains(plan.Notes[0], "No gateway is suggested") {
		t.Errorf("got %+v, %q", plan.Steps, plan.Notes)
	}
}

func TestALargeDesignIsSearchedAmongSomeOfItsPairs(t *testing.T) {
	for _, placed := range []bool{true, false} {
		d, _ := drawing.Ring(120)
		for i := 0; i < len(d.Vertices) && !placed; i++ {
			d.Vertices[i].X = drawing.Number{}
		}
		d.Sources = []drawing.Group{{Members: []string{"v1"}}}
		d.Targets = []drawing.Group{{Members: []string{"v61"}}}
		d.Defaults.Edge.P = drawing.Some(0.99)
		request := budget(1)
		request.Options.MemoryLimit = 4 << 20
		plan := search(t, d, request)
		got := plan.Steps[0].Name(d)
		if got != "a link v1 – v61" || plan.Optimal || !strings.Contains(plan.Notes[0], "too many pairs") {
			t.Errorf("got %s, %q", got, plan.Notes)
		}
	}
}

func TestBadRequestsAreRefused(t *testing.T) {
	for want, request := range map[string]additions.Request{
		"above 0":      {LinkCost: -1},
		"needs a cost": {Allowed: []additions.AllowedLink{{From: "s", To: "t"}}},
		"no vertex":    {Allowed: []additions.AllowedLink{{From: "s", To: "x"}}},
	} {
		_, err := additions.Search(t.Context(), parsed(t, gap(18, "")), request)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestAPlanSaysWhichFailuresItsLinksAreSpared(t *testing.T) {
	const fallible = `"defaults": {"edge": {"p": 0.5}}`
	const duct = `, "risks": [{"id": "duct", "p": 0.9, "members": ["e1"]}]`
	const correlation = `, "correlations": [{"members": ["e1", "e2"], "rho": 0.5}]`
	for keys, want := range map[string][2]bool{
		fallible: {false, false}, fallible + duct: {true, false}, fallible + correlation: {true, false},
		`"defaults": {}`: {false, true},
	} {
		notes := strings.Join(search(t, parsed(t, line+keys), budget(1)).Notes, "\n")
		got := [2]bool{strings.Contains(notes, "joins no shared risk"), strings.Contains(notes, "taken never to fail")}
		if got != want {
			t.Errorf("with %s the notes are %q", keys, notes)
		}
	}
}

func TestTablesOfAllowedLinks(t *testing.T) {
	d := parsed(t, `"vertices": [{"id": "a", "label": "New York"}, {"id": "b"}, {"id": "c"}]`)
	for table, want := range map[string]string{
		"a,b\n\nNew York, c\n":                            "a b -1 -1; a c -1 -1; ",
		"\ufeffLength;Target;Source;cost\r\n2.5;a;b;\r\n": "b a -1 2.5; ",
		"from\tto\tcost\tlength\na\tb\t\t7\nb\tc\t0":      "a b -1 7; b c 0 -1; ",
		"from,to\n":              "the table lists no links",
		"a,b,3":                  `line 1: "3" is in no column`,
		"from,to,weight\na,b,3":  `line 1: the column "weight"`,
		"from,to,source\na,b,c":  `line 1: there are two columns for "from"`,
		"from,to,cost\n\na,b,-3": `line 3: "cost" is "-3"`,
		"a,b\nb,c\nc,x\ny,a":     `line 3: no vertex has the id or label "x"`,
		"a,b\na,New York":        `line 2: both ends are "a"`,
		"a b":                    "line 1: a link needs two ends",
		"a,\"b":                  "parse error on line 1",
	} {
		links, err := additions.ReadAllowed(table, d)
		var got strings.Builder
		for _, link := range links {
			fmt.Fprint(&got, link.From, " ", link.To, " ", link.Cost.Or(-1), link.Length.Or(-1), "; ")
		}
		if err != nil {
			got.WriteString(err.Error())
		}
		if !strings.HasPrefix(got.String(), want) {
			t.Errorf("%q gives %q, want %q", table, got.String(), want)
		}
	}
}
