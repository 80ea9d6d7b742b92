package bdd

import (
	"context"
	"errors"
	"math"
	"math/bits"
	"math/rand/v2"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// A truth table of six variables has bit i set if the function is true where the variables that are up spell i.
const variables = 6

func tableOf(m *Manager, f Ref) (table uint64) {
	for up := range 64 {
		at := f
		for level := range int32(variables) {
			ifDown, ifUp := m.Branches(at, level)
			at = [2]Ref{ifDown, ifUp}[up>>level&1]
		}
		table |= uint64(at) << up
	}
	return table
}

// randomFunctions gives monotone functions, with truth tables that are worked out apart from the diagrams.
func randomFunctions(m *Manager, count int) (functions []Ref, tables []uint64) {
	functions = []Ref{False, True}
	tables = []uint64{0, math.MaxUint64}
	for level := range variables {
		var table uint64
		for up := range 64 {
			table |= uint64(up>>level&1) << up
		}
		functions = append(functions, m.Variable(level))
		tables = append(tables, table)
	}
	random := rand.New(rand.NewPCG(1, 2))
	for len(functions) < count {
		a, b := random.IntN(len(functions)), random.IntN(len(functions))
		if random.IntN(2) == 0 {
			functions = append(functions, m.And(functions[a], functions[b]))
			tables = append(tables, tables[a]&tables[b])
		} else {
			functions = append(functions, m.Or(functions[a], functions[b]))
			tables = append(tables, tables[a]|tables[b])
		}
	}
	return functions, tables
}

func TestFunctionsAreRightAndCanonical(t *testing.T) {
	m := New(t.Context(), fixture.Memory)
	functions, tables := randomFunctions(m, 2000)
	refOf := map[uint64]Ref{}
	for i, f := range functions {
		if got := tableOf(m, f); got != tables[i] {
			t.Fatalf("function %d is %x, want %x", i, got, tables[i])
		}
		if known, ok := refOf[tables[i]]; ok && known != f {
			t.Fatalf("%x is both %d and %d", tables[i], known, f)
		}
		refOf[tables[i]] = f
	}
}

func TestChanceSumsTheTruthTable(t *testing.T) {
	m := New(t.Context(), fixture.Memory)
	var chances []model.Chance
	for _, q := range [variables]float64{0.1, 0.5, 1e-20, 0.3, 0.9, 1e-9} {
		chances = append(chances, model.Chance{Up: 1 - q, Down: q})
	}
	functions, tables := randomFunctions(m, 300)
	for i, f := range functions {
		var sums [2]float64
		for up := range 64 {
			mass := 1.0
			for level, chance := range chances {
				mass *= [2]float64{chance.Down, chance.Up}[up>>level&1]
			}
			sums[tables[i]>>up&1] += mass
		}
		if got := m.Chance(f, chances); !fixture.SameChance(got, model.Chance{Up: sums[1], Down: sums[0]}) {
			t.Errorf("%x: got %v, want %v", tables[i], got, sums)
		}
	}
}

func TestAtLeast(t *testing.T) {
	m := New(t.Context(), fixture.Memory)
	functions, _ := randomFunctions(m, 0)
	for need := range variables + 2 {
		var want uint64
		for up := range uint(64) {
			if bits.OnesCount(up) >= need {
				want |= 1 << up
			}
		}
		if got := tableOf(m, m.AtLeast(need, functions[2:])); got != want {
			t.Errorf("need %d: got %x, want %x", need, got, want)
		}
	}
}

func TestImport(t *testing.T) {
	// The diagram is x7 or (x8 and x9), after a level that decides nothing.
	d := &sweep.Diagram{Variables: []int{sweep.NoVariable, 7, 8, 9}, Links: [][]uint32{{0, 2}, {2, 1}, {0, 2}, {0, 1}}}
	m := New(t.Context(), fixture.Memory)
	a, b, c := m.Variable(0), m.Variable(1), m.Variable(2)
	for _, x := range [][3]Ref{{a, b, c}, {c, a, b}, {a, True, c}, {False, c, b}, {a, a, b}, {b, False, a}} {
		got := m.Import(d, func(variable int) Ref { return x[variable-7] })
		if want := m.Or(x[0], m.And(x[1], x[2])); got != want {
			t.Errorf("%v: got %x, want %x", x, tableOf(m, got), tableOf(m, want))
		}
	}
}

func TestAManagerStopsAtItsLimits(t *testing.T) {
	for want, m := range map[error]*Manager{
		model.ErrMemoryLimit: New(t.Context(), 100_000),
		context.Canceled:     New(fixture.Cancelled(), fixture.Memory),
	} {
		// In this order, a sum of n products takes 2ⁿ nodes.
		const n = 14
		f := False
		for i := range n {
			f = m.Or(f, m.And(m.Variable(i), m.Variable(n+i)))
		}
		if !errors.Is(m.Err(), want) || m.Spend(0) || len(m.nodes) > 1<<n/4 {
			t.Errorf("got %v with %d nodes, want %v", m.Err(), len(m.nodes), want)
		}
	}
}

func TestSpendCountsTheCallersMemory(t *testing.T) {
	m := New(t.Context(), 10_000)
	if !m.Spend(6000) || m.Spend(6000) || !errors.Is(m.Err(), model.ErrMemoryLimit) {
		t.Errorf("got %v", m.Err())
	}
}
