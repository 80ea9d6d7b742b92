package unused_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/unused"
)

func TestEachKeyWithoutEffectIsNamedWithItsPlace(t *testing.T) {
	const (
		pair     = `"vertices": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 10, "y": 0}], `
		shadowed = pair + `"radio": {"range": 10, "shadowing": 4}, `
		link     = `"edges": [{"id": "e", "from": "a", "to": "b", "radio": true`
		lone     = `{"id": "e", "per": 1}`
	)
	for _, c := range [][2]string{
		{`"defaults": {"edge": {"p": 0.9}}, "edges": [` + lone + `]`, `"per" of edge "e" has no effect`},
		{`"edges": [` + strings.Repeat(lone+",", 4) + lone + `]`, `edge "e" and 2 more has`},
		{`"defaults": {"edge": {"per": 1}}, "edges": [{"p": 0.9}]`, `"per" of the default edge`},
		{`"edges": [{"per": 1, "cost": 2}, {"per": 1, "mttf": 2}, {"length": 3}]`, ``},
		{`"vertices": [{"id": "a", "p": 0.9, "per": 1}]`, `"per" of vertex "a"`},
		{`"defaults": {"relay": {"p": 0.9, "per": 1}}`, `"per" of the default relay`},
		{`"defaults": {"vertex": {"directed": true}}`, `"directed" of the default vertex`},
		{`"defaults": {"edge": {"range": 5}}`, `"range" of the default edge`},
		{`"risks": [{"id": "r", "delay": 1, "members": ["a"]}]`, `"delay" of risk "r"`},
		{`"risks": [{"id": "r"}]`, `"members" of risk "r"`},
		{`"radio": {"exponent": 2}`, `"exponent" of "radio"`},
		{`"radio": {"shadowing": 2}`, `"shadowing" of "radio"`},
		{`"idle": "rests"`, `"idle" of the design`},
		{`"requirements": {"on_time": 0.9}`, `"on_time" of "requirements"`},
		{pair + `"radio": {"range": 10}`, `the file lists no edges`},
		{pair + `"radio": {"range": 9}`, ``},
		{shadowed + link + `}]`, `saved without their "fading"`},
		{shadowed + link + `, "fading": 0.5}]`, ``},
		{shadowed + link + `, "p": 0.5}]`, ``},
		{shadowed + link + `, "q": 0.5}]`, ``},
		{shadowed + link + `, "q": 0.5}], "defaults": {"edge": {"mttf": 9}}`, `"mttf" has no effect`},
	} {
		var d drawing.Design
		if err := json.Unmarshal([]byte("{"+c[0]+"}"), &d); err != nil {
			t.Fatal(err)
		}
		got := append(unused.Warnings(&d), unused.RadioWarnings(&d)...)
		if len(got) != min(len(c[1]), 1) || !strings.Contains(strings.Join(got, ""), c[1]) {
			t.Errorf("%s gives %q, want %q", c[0], got, c[1])
		}
	}
}
