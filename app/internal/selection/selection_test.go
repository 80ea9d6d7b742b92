package selection

import (
	"fmt"
	"testing"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/canvas/drawing"
)

func TestSortsAndFindsComponents(t *testing.T) {
	d := fixture.Bridge()
	risk := d.AddRisk([]string{"e1"})
	note := d.AddNote(drawing.Point{}, "Note")
	s := Of(d, []string{"v2", "v4", "e5", risk, note})
	fixture.Alike(t, "vertices", s.VertexIDs(), []string{"v2", "v4"})
	fixture.Alike(t, "edges", s.EdgeIDs(), []string{"e5"})
	fixture.Alike(t, "both", s.VertexAndEdgeIDs(), []string{"v2", "v4", "e5"})

	other := d.Clone()
	for i, label := range s.Labels(other) {
		*label = fmt.Sprint("part ", i)
		s.Values(other)[i].Cost = drawing.Some(float64(i))
	}
	fixture.Equal(t, "label of the edge", other.Edge("e5").Label, "part 2")
	fixture.Equal(t, "cost of the risk", other.Risk(risk).Cost.Or(0), 3)
	fixture.Equal(t, "label in the first design", d.Edge("e5").Label, "")
}

func TestInheritedIgnoresOwnValues(t *testing.T) {
	d := fixture.Bridge()
	d.Edges[0].P = drawing.Some(0.1)
	d.Vertices[0].Kind = drawing.Relay
	d.Vertices[0].Cost = drawing.Some(1.0)
	d.Defaults.Relay.Cost = drawing.Some(5.0)
	fixture.Equal(t, "p of an edge", Of(d, []string{"e1"}).Inherited(d).P.Or(0), 0.9)
	fixture.Equal(t, "cost of a relay", Of(d, []string{"v1", "e1"}).Inherited(d).Cost.Or(0), 5)
	fixture.Equal(t, "nothing", Selection{}.Inherited(d), drawing.Values{})
}

func TestConcerns(t *testing.T) {
	s := Of(fixture.Bridge(), []string{"v1"})
	fixture.Equal(t, "with a selected member", s.Concerns([]string{"v2", "v1"}), true)
	fixture.Equal(t, "without", s.Concerns([]string{"v2"}), false)
	fixture.Equal(t, "with nothing selected", Selection{}.Concerns([]string{"v2"}), true)
}
