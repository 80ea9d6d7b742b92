package drawing_test

import (
	"reflect"
	"testing"

	"github.com/netrel/netrel/solver"
)

func TestProblemHasTheDefaultsApplied(t *testing.T) {
	got, err := parsed(t, `"time": 5, "each": "target", "idle": "rests",
		"defaults": {"edge": {"q": 0.1, "directed": true}, "vertex": {"relays": false}},
		"vertices": [{"id": "a", "mttf": 9, "shape": 2, "delay": 3}],
		"edges": [{"from": "a", "to": "a"}], "sources": [{"name": "S", "members": ["a"], "need": 1}],
		"risks": [{"id": "r", "mttf": 9, "mttr": 1, "members": ["a"]}],
		"correlations": [{"members": ["a", "e1"], "rho": 0.5}],
		"phases": [{"name": "P", "duration": 2, "steps": 3, "overrides": {"r": {"mttr": 4}}}]`).Problem()
	want := &solver.Problem{
		Time: new(5.0), Each: solver.EachTarget, IdleRests: true,
		Vertices: []solver.Vertex{{ID: "a", Failure: solver.Weibull(9, 2), Delay: 3, NoRelay: true}},
		Edges: []solver.Edge{
			{ID: "e1", From: "a", To: "a", Directed: true, Failure: solver.Fails(0.1), Delay: 1},
		},
		Sources: []solver.Group{{Name: "S", Members: []string{"a"}, Need: 1}},
		Risks:   []solver.Risk{{ID: "r", Failure: solver.Repairable(9, 1), Members: []string{"a"}}},
		Phases: []solver.Phase{
			{Name: "P", Duration: 2, Steps: 3, Overrides: map[string]solver.Rates{"r": {MTTR: 4}}},
		},
		Correlations: []solver.Correlation{{Members: []string{"a", "e1"}, Rho: 0.5}},
	}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v\nwant %+v", got, err, want)
	}
}

func TestValidateNamesWhatIsWrong(t *testing.T) {
	vertex := func(keys string) string { return `"vertices": [{"id": "a", ` + keys + `}]` }
	edge := func(keys string) string {
		return `"vertices": [{"id": "a"}], "edges": [{"from": "a", "to": "a", ` + keys + `}]`
	}
	for _, c := range [][2]string{
		{vertex(`"p": 1, "q": 0`), `vertex "a": it has both "p" and "q"`},
		{vertex(`"q": 0, "mttf": 1`), `it has "mttf" as well as "p" or "q"`},
		{vertex(`"mttf": 1, "shape": 1, "mttr": 1`), `"shape" does not go with "mttr"`},
		{vertex(`"shape": 1`), `"shape" needs an "mttf"`},
		{vertex(`"mttr": 1`), `"mttr" needs an "mttf"`},
		{vertex(`"p": 1.5`), `"p" is 1.5, but a probability lies between 0 and 1`},
		{vertex(`"delay": 2e9`), `"delay" is 2e+09, but must lie between 0 and 1e+09`},
		{vertex(`"cost": -1`), `"cost" is -1, but must be 0 or more`},
		{vertex(`"sensing": -1`), `"sensing" is -1, but must be 0 or more`},
		{vertex(`"z": -1e16`), `a coordinate is 1e+16, but must be within ±1e+15`},
		{vertex(`"kind": "hub"`), `"kind" is "hub"`},
		{edge(`"per": 0, "length": 1`), `edge "e1": "per" is 0, but must be above 0`},
		{edge(`"per": 1, "p": 0.9`), `values "per" length need a "length"`},
		{edge(`"length": -1`), `"length" is -1`},
		{`"edges": [{"from": "a", "to": "b"}]`, `"a"`},
		{`"each": "both"`, `"each" is "both"`},
		{`"idle": "sleeps"`, `"idle" is "sleeps"`},
		{`"defaults": {"gateway": {"range": -1}}`, `the default gateway: "range" is -1`},
		{`"defaults": {"edge": {"delay": -1}}`, `the default edge: "delay" is -1`},
		{`"radio": {"shadowing": 0}`, `"radio": "shadowing" is 0, but must be above 0 and at most 100`},
		{`"radio": {"exponent": 101}`, `"exponent" is 101`},
		{`"radio": {"range": -1}`, `"radio": "range" is -1`},
		{`"requirements": {"on_time": 2}`, `"requirements": "on_time" is 2, but a probability`},
		{`"requirements": {"hops": -1}`, `"requirements": "hops" is -1, but must be 0 or more`},
		{`"background": {"width": 1}`, `the "background" needs a "width" and "height" above 0`},
		{`"notes": [{"y": 1e16}]`, `note "note1": a coordinate must be within ±1e+15`},
		{`"targets": [{"area": {"height": -1}}]`, `area "area1" needs a "width" and "height" of 0 or more`},
		{`"targets": [{}, {"need": 0}]`, `target group 2: "need" is 0`},
		{`"risks": [{"id": "r", "q": 2}]`, `risk "r": "q" is 2`},
		{`"correlations": [{}]`, `correlation 1: it needs either "rho" or "matrix"`},
		{`"phases": [{}]`, `phase 1: it has no "duration"`},
		{`"phases": [{"duration": 1, "steps": 0}]`, `"steps" is 0`},
		{`"phases": [{"duration": 1, "overrides": {"a": {"mttr": 0}}}]`, `"overrides" of "a"`},
	} {
		says(t, parsed(t, c[0]).Validate(), c[1])
	}
}
