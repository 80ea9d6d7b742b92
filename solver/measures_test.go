package solver_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/oracle"
)

func TestReachMatchesEnumeration(t *testing.T) {
	eachRandom(t, 1, func(t *testing.T, o *oracle.Oracle) {
		got, total := solve(t, offered(o.Problem), measuring(solver.Reach)), 0.0
		for v, want := range o.Reach() {
			exactly(t, o.Vertices[v].ID, got.Reach[o.Vertices[v].ID], want)
			total += want
		}
		exactly(t, "in touch", *got.InTouch, total)
	})
}

func TestCutsAndPolynomialMatchEnumeration(t *testing.T) {
	eachRandom(t, 2, func(t *testing.T, o *oracle.Oracle) {
		options := measuring(solver.Cuts, solver.Polynomial)
		options.MaxCuts = 1000
		got := solve(t, offered(o.Problem), options)
		minimal, counts := o.Structure()
		if fmt.Sprint(got.Polynomial) != fmt.Sprint(counts) {
			t.Errorf("the polynomial is %v, want %v", got.Polynomial, counts)
		}
		var listed [][]string
		single := []string{}
		for _, cut := range got.Cuts {
			listed = append(listed, cut.Members)
			if len(cut.Members) == 1 {
				single = append(single, cut.Members[0])
			}
		}
		slices.SortFunc(listed, slices.Compare)
		slices.SortFunc(minimal, slices.Compare)
		if !slices.EqualFunc(listed, minimal, slices.Equal) {
			t.Fatalf("the cuts are %v, want %v", listed, minimal)
		}
		if !slices.Equal(slices.Sorted(slices.Values(single)), slices.Sorted(slices.Values(got.SinglePoints))) {
			t.Errorf("the single points are %v, want %v", got.SinglePoints, single)
		}
	})
}

func TestFussellVeselyOfTheBridge(t *testing.T) {
	got := solve(t, bridge(solver.Works(0.9)), measuring(solver.Cuts))
	near(t, "outer link", got.FussellVesely["e1"], 0.011/0.022, 1e-12)
	near(t, "cross link", got.FussellVesely["e3"], 0.002/0.022, 1e-12)
}

func TestPolynomialKeepsEveryDigit(t *testing.T) {
	// The last working states of a complete network are its spanning trees: Cayley's 9^7.
	counts := solve(t, allTerminal(complete(9, 0.9)), measuring(solver.Polynomial)).Polynomial
	if got := counts[36-8].String(); got != "4782969" || counts[36-7].Sign() != 0 {
		t.Errorf("counted %s spanning trees", got)
	}
	// One of 70 parallel links is enough, so the counts are binomial, and pass 2^64.
	p := complete(2, 0.9)
	for range 69 {
		link(p, "0", "1", 0.9)
	}
	if got := solve(t, p, measuring(solver.Polynomial)).Polynomial[35].String(); got != "112186277816662845432" {
		t.Errorf("70 choose 35 is %s", got)
	}
}

func TestDeadlineAndPercentiles(t *testing.T) {
	hops := solve(t, bridge(solver.Works(0.9)), measuring(solver.Hops)).Hops
	exactly(t, "within 1", hops.Within(1), 0)
	exactly(t, "within 2", hops.Within(2), 0.9639)
	exactly(t, "within any", hops.Within(math.Inf(1)), 0.97848)
	exactly(t, "95th percentile", hops.Percentile(0.95), 2)
	exactly(t, "99th percentile", hops.Percentile(0.99), 3)
}
