package traits

import (
	"fmt"
	"testing"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/canvas/drawing"
)

func TestEachChangeBringsJustItsTrait(t *testing.T) {
	type design = *drawing.Design
	one := drawing.Some(1.0)
	cases := []struct {
		change func(design)
		want   string
	}{
		{func(design) {}, ""},
		{func(d design) { d.Phases = []drawing.Phase{{}} }, "mission"},
		{func(d design) { d.Time = one }, "time"},
		{func(d design) { d.Edges[2].MTTF = one }, "time"},
		{func(d design) { d.Radio.Range = one }, "sensors"},
		{func(d design) { d.Defaults.Vertex.Sensing = one }, "sensors"},
		{func(d design) { d.Vertices[1].Kind = drawing.Relay }, "sensors"},
		{func(d design) { d.Vertices[1].Range = one }, "sensors"},
		{func(d design) { d.Sources[0].Members = []string{"v1", "v2"} }, ""},
		{func(d design) {
			d.Sources[0].Members = []string{"v1", "v2"}
			d.Targets = append(d.Targets, drawing.Group{Members: []string{"v3"}})
		}, "many"},
	}
	all := map[string]func(design) bool{
		"mission": IsMission, "time": UsesTime, "sensors": UsesSensors, "many": ManyToMany,
	}
	for i, c := range cases {
		d := fixture.Bridge()
		c.change(d)
		for name, has := range all {
			fixture.Equal(t, fmt.Sprintf("case %d has %s", i, name), has(d), name == c.want)
		}
	}
}
