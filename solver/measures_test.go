package solver_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/cuts"
	"github.com/netrel/netrel/solver/internal/exact"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle"
	"github.com/netrel/netrel/solver/internal/sweep"
)

func networkOf(t *testing.T, problem *solver.Problem) *network.Network {
	t.Helper()
	p := model.FromOffered(problem)
	index, err := model.Check(p)
	if err != nil {
		t.Fatal(err)
	}
	return network.New(p, index, p.Sources, p.Targets)
}

var roomy = model.Budget{Memory: 1 << 30, Threads: 2}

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
			if listed = append(listed, cut.Members); len(cut.Members) == 1 {
				single = append(single, cut.Members[0])
			}
		}
		slices.SortFunc(listed, slices.Compare)
		if slices.SortFunc(minimal, slices.Compare); !slices.EqualFunc(listed, minimal, slices.Equal) {
			t.Fatalf("the cuts are %v, want %v", listed, minimal)
		}
		if !slices.Equal(slices.Sorted(slices.Values(single)), slices.Sorted(slices.Values(got.SinglePoints))) {
			t.Errorf("the single points are %v, want %v", got.SinglePoints, single)
		}
		likeliestAgree(t, offered(o.Problem), o.Chances, got.Cuts[:min(len(got.Cuts), 3)])
		likeliestAgree(t, offered(o.Problem), o.Chances, got.Cuts)
	})
}

// likeliestAgree checks that both ways to list cuts, when asked for only a few, give ones as likely as those wanted.
func likeliestAgree(t *testing.T, p *solver.Problem, chances []model.Chance, want []solver.Cut) {
	t.Helper()
	searched, _ := cuts.Search(t.Context(), networkOf(t, p), chances, cuts.Limits{Cuts: len(want), Memory: roomy.Memory})
	whole, err := exact.CompileWhole(t.Context(), networkOf(t, p))
	if err != nil {
		t.Fatal(err)
	}
	drawn, err := whole.Cuts(t.Context(), chances, len(want), sweep.Options{Budget: roomy})
	if err != nil || len(drawn) != len(want) || len(searched) != len(want) {
		t.Fatalf("got %v and %v (%v), want %v", searched, drawn, err, want)
	}
	for i, cut := range want {
		near(t, "searched cut", searched[i].Probability(chances), cut.Probability, 1e-8)
		near(t, "cut from the diagram", drawn[i].Probability(chances), cut.Probability, 1e-8)
	}
}

func TestCutsOfAWideNetwork(t *testing.T) {
	p := grid(30, 30, 1, 0.9)
	found, certain := cuts.Search(t.Context(), networkOf(t, p), network.Chances(model.FromOffered(p), 0), cuts.Limits{Cuts: 7, Memory: roomy.Memory})
	var sizes []int
	for _, cut := range found {
		sizes = append(sizes, len(cut.Components))
	}
	if !certain || !slices.Equal(sizes, []int{2, 2, 3, 3, 3, 3, 4}) {
		t.Errorf("the cuts have sizes %v; certain: %v", sizes, certain)
	}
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
