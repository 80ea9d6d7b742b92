package oracle_test

import (
	"reflect"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle"
)

func TestAsCopiesFieldsByName(t *testing.T) {
	type rates struct{ MTTF, MTTR float64 }
	type phase struct {
		Overrides map[string]rates
		Name      string
	}
	type lookalike struct {
		Phases []struct {
			Name      string
			Overrides map[string]model.Rates
		}
	}
	var from lookalike
	from.Phases = slices.Grow(from.Phases, 2)[:2]
	from.Phases[1].Name = "cruise"
	from.Phases[1].Overrides = map[string]model.Rates{"a": {MTTF: 1, MTTR: 2}}
	got := oracle.As[struct{ Phases []phase }](&from).Phases
	if want := []phase{{}, {map[string]rates{"a": {1, 2}}, "cruise"}}; !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
