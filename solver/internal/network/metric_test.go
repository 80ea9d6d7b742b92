package network_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestDelaysUseTheLargestUnit(t *testing.T) {
	for _, test := range []struct {
		delays [3]float64
		cost   []int64
		unit   float64
	}{
		{[3]float64{0.1, 0.2, 0.3}, []int64{1, 2, 3}, 0.1},
		{[3]float64{1.5, 0, 2.25}, []int64{2, 0, 3}, 0.75},
		{[3]float64{1e6, 1e-9, 0}, []int64{1e15, 1, 0}, 1e-9},
		{[3]float64{}, []int64{0, 0, 0}, 1e-9},
	} {
		p := fixture.Grid(1, 4, 0.1)
		for e, delay := range test.delays {
			p.Edges[e].Delay = delay
		}
		m, err := network.Delays(p)
		if err != nil || !slices.Equal(m.Cost[4:], test.cost) || !fixture.Near(m.Value(1), test.unit) {
			t.Errorf("%v: cost %v in units of %v, error %v", test.delays, m.Cost, m.Value(1), err)
		}
	}
}

func TestDelaysThatWouldOverflowAreRefused(t *testing.T) {
	p := fixture.Grid(1, 3, 0.1)
	p.Edges[0].Delay = 1e9
	p.Edges[1].Delay = 1e-9
	if _, err := network.Delays(p); err == nil || !strings.Contains(err.Error(), `"delay"`) {
		t.Errorf("got %v", err)
	}
}
