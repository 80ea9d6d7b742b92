package bdd

import (
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

// setsOf lists a family's sets, as bits.
func setsOf(m *Manager, family Ref) []int {
	switch family {
	case False:
		return nil
	case True:
		return []int{0}
	}
	node := m.At(family)
	sets := setsOf(m, node.Up)
	for _, set := range setsOf(m, node.Down) {
		sets = append(sets, set|1<<node.Level)
	}
	return sets
}

func TestMinimalCutsAgreeWithTheTruthTable(t *testing.T) {
	m := New(t.Context(), fixture.Memory)
	functions, tables := randomFunctions(m, 2000)
	for i, f := range functions {
		stops := func(down int) bool { return tables[i]>>(63&^down)&1 == 0 }
		var want []int
		for down := range 64 {
			minimal := stops(down)
			for rest := down; rest != 0; rest &= rest - 1 {
				minimal = minimal && !stops(down&^(rest&-rest))
			}
			if minimal {
				want = append(want, down)
			}
		}
		if got := slices.Sorted(slices.Values(setsOf(m, m.MinimalCuts(f)))); !slices.Equal(got, want) {
			t.Fatalf("%x: got %b, want %b", tables[i], got, want)
		}
	}
}
