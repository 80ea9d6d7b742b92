package drawing_test

import (
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
)

func TestExtractTakesWhatIsWhollyInside(t *testing.T) {
	d := triangle()
	d.AddRisk([]string{"e1"})
	d.AddRisk([]string{"e1", "e2"})
	part := d.Extract([]string{"v1", "v2"})
	prints(t, part.IDs(), "[v1 v2 e1 risk1]")
	is(t, [][]drawing.Group{part.Sources, part.Targets}, `[[{"members":["v1"]}],[]]`)
	prints(t, d.Extract([]string{"e2"}).IDs(), "[v2 v3 e2]")
}

func TestACopyBesideItsOriginalIsRenamedAndIsNoTerminal(t *testing.T) {
	d := triangle()
	d.AddRisk([]string{"e1"})
	prints(t, d.Paste(d.Extract([]string{"v1", "v2"}), drawing.Point{Y: 9}), "[v4 v5 e4 risk2]")
	prints(t, positions(d)[3:], "[{0 9} {3 9}]")
	is(t, d.Edge("e4"), `{"id":"e4","from":"v4","to":"v5"}`)
	prints(t, d.Risk("risk2").Members, "[e4]")
	is(t, d.Sources, `[{"members":["v1"]}]`)
}

func TestPastedComponentsKeepTheValuesThatWereInForce(t *testing.T) {
	from := triangle()
	from.Defaults.Edge.Per = drawing.Some(3.0)
	d := parsed(t, `"defaults": {"vertex": {"p": 0.5, "delay": 2, "cost": 7, "relays": false},
		"edge": {"p": 0.5, "cost": 1, "directed": true}}`)
	d.Paste(from.Extract([]string{"v1", "v2"}), drawing.Point{})
	is(t, d.Vertices[0], `{"id":"v1","x":0,"y":0,"p":1,"delay":0,"cost":0,"relays":true}`)
	is(t, d.Edges, `[{"id":"e1","from":"v1","to":"v2","directed":false,"p":0.9,"delay":1,"cost":0}]`)
	is(t, d.Sources, `[{"members":["v1"]}]`)
}
