package frontier

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestLocalRisksShareTheirBits(t *testing.T) {
	// Each pair of edges of a long path has a risk of its own.
	const risks = 100
	p := fixture.Grid(1, 2*risks+1, 0.001)
	for r := range risks {
		members := []string{p.Edges[2*r].ID, p.Edges[2*r+1].ID}
		p.Risks = append(p.Risks, model.Risk{ID: fmt.Sprint("r", r), Failure: model.Works(0.99), Members: members})
	}
	c := fixture.Of(p)
	spec, err := Connectivity(c.Net, asListed(c.Net))
	if err != nil {
		t.Fatal(err)
	}
	out := run(t, spec, c.Chances)
	if want := math.Pow(0.999*0.999*0.99, risks); !fixture.Near(out.Found.Up, want) {
		t.Errorf("got %v, want %v", out.Found.Up, want)
	}
	if len(spec.Root) != 2 || slices.Max(out.Sizes) > 4 {
		t.Errorf("up to %d states of %d words", slices.Max(out.Sizes), len(spec.Root))
	}
}

func TestARiskWithMoreMembersThanAWordHasBits(t *testing.T) {
	p := fixture.Graph(2, 0, slices.Repeat([][2]int{{0, 1}}, 70)...)
	p.Risks = []model.Risk{{ID: "duct", Failure: model.Fails(0.125)}}
	for _, e := range p.Edges {
		p.Risks[0].Members = append(p.Risks[0].Members, e.ID)
	}
	c := fixture.Of(p)
	spec, err := Connectivity(c.Net, asListed(c.Net))
	if err != nil {
		t.Fatal(err)
	}
	if got := run(t, spec, c.Chances).Found.Down; got != 0.125 {
		t.Errorf("got %v", got)
	}
}
