package words_test

import (
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

func TestALinksFailureIncludesItsFading(t *testing.T) {
	ageing := drawing.Failure{MTTF: drawing.Some(100.0)}
	for want, c := range map[string]struct {
		inherited drawing.Failure
		fading    float64
	}{
		"never fails": {}, "fading only": {fading: 0.3},
		"MTTF 100 h": {inherited: ageing}, "MTTF 100 h, and fading": {ageing, 0.3},
	} {
		d := drawing.New()
		d.Defaults.Edge.Failure = c.inherited
		id := d.AddEdge(d.AddVertex(drawing.Point{}), d.AddVertex(drawing.Point{X: 1}))
		d.Edges[0].Fading = drawing.Some(c.fading)
		if got := words.Describe(d, id)[1]; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
