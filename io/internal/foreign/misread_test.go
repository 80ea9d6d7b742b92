package foreign_test

import (
	"strings"
	"testing"

	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
)

// linked builds a network from the ends of its edges, in pairs.
func linked(t *testing.T, ends ...string) foreign.Imported {
	t.Helper()
	b := foreign.NewBuilder()
	b.EdgesDeclareVertices = true
	for i := 0; i < len(ends); i += 2 {
		if err := b.Edge("", ends[i], ends[i+1], false, nil); err != nil {
			t.Fatal(err)
		}
	}
	imported, err := b.Finish()
	if err != nil {
		t.Fatal(err)
	}
	return imported
}

func TestOneNameSpeltTwoWays(t *testing.T) {
	for pair, alike := range map[[2]string]bool{
		{"1", "1.0"}: true, {"007", "7"}: true, {"0.0", "0"}: true, {"Hub", "HUB"}: true, {"Café", "Cafe\u0301"}: true,
		{"Zürich", "Zurich"}: true, {"a b", "a\u00a0b"}: true, {"R 1", "R1"}: true, {"Bern.", "Bern"}: true,
		{"1.1", "1.10"}: false, {"10", "1"}: false, {"1 11", "11 1"}: false, {"か", "が"}: false, {"-1", "1"}: false,
	} {
		if warnings := linked(t, pair[0], pair[1]).Warnings; (warnings != nil) != alike {
			t.Errorf("%q gave the warnings %q", pair, warnings)
		}
	}
}

func TestLinksListedBothWays(t *testing.T) {
	for ends, want := range map[string]string{
		"a b b a":                             "Every link",
		"a b b a b c c b c d":                 "2 of 3",
		"a b b a b c":                         "",
		"a b a b b c b c":                     "",
		"a b b a c b b c a d d e d f d g d h": "",
	} {
		got := linked(t, strings.Fields(ends)...).Opposites
		if !strings.Contains(got, want) || (got == "") != (want == "") {
			t.Errorf("%s gave %q, want %q", ends, got, want)
		}
	}
}

func TestEndsThatWereCutWrongly(t *testing.T) {
	for ends, want := range map[string]string{
		"(1 2) (2 3) (3 1)": "No two edges share", "a b;c b c": "a list of others",
		"1 1 0 1 0 0": "2 of the 3 edges join a vertex to itself",
	} {
		if got := linked(t, strings.Fields(ends)...).Warnings; len(got) != 1 || !strings.Contains(got[0], want) {
			t.Errorf("%s gave %q, want %q", ends, got, want)
		}
	}
}

func TestEdgesThatDoNotNameVerticesByID(t *testing.T) {
	const listed = "vertex 1; label=a\nvertex 2; label=b\n"
	const joined = "1(label=a) 2(label=b) e1:1-2"
	read.Reads(t, []foreigntest.Case{
		{Name: "labels", Text: listed + "edge a b", Want: joined, Note: "by label"},
		{Name: "an id and a label", Text: listed + "edge 1 b", Want: joined, Warning: `by its label, such as "b"`},
		{Name: "positions", Text: listed + "edge 0 1", Want: joined, Warning: "counted from 0"},
		{Name: "positions from 1", Text: "vertex a\nvertex b\nedge 1 2", Want: "a b e1:a-b", Warning: "counted from 1"},
		{Name: "other names", Text: "vertex a\nvertex b\nedge a z", Want: "a b z e1:a-z", Warning: "not listed"},
	})
}

func TestUnitsInNamesAndValues(t *testing.T) {
	read.Reads(t, []foreigntest.Case{
		{Name: "times", Text: "vertex a; MTBF in years=1; mttr=1:30", Want: "a(mttf=8766 mttr=1.5)"},
		{Name: "a value overrules", Text: "vertex a; mttf (d)=2 wk; mttr=30min", Want: "a(mttf=336 mttr=0.5)"},
		{Name: "delays", Text: "vertex a; delay=5 ms\nvertex b; latency_s=0.07", Want: "a(delay=5) b(delay=70)"},
		{Name: "money", Text: "vertex a; cost=$12.5; Node availability pct=99", Want: "a(p=0.99 cost=12.5)"},
		{
			Name: "lengths on a map", Text: "vertex a; lat=0; lon=0\nedge a a; length_km=2",
			Want: "a(x=0 y=0) e1:a-a(length=2000)", Note: "in m",
		},
		{
			Name: "some without", Text: "vertex a; delay=5 ms\nvertex b; delay=2",
			Want: "a(delay=5) b(delay=2)", Warning: "Those without were read in ms",
		},
		{Name: "fractions as percent", Text: "vertex a; p (%)=0.9", Want: "a(p=0.009)", Warning: "read as 0.9%"},
		{Name: "unused", Text: "vertex a; failure rate=2", Want: "a", Warning: "looks like failure data"},
		{Name: "no direction", Text: "edge a a; direction=NE", Want: "a e1:a-a", Warning: "not understood"},
	})
	read.Refuses(t, [][2]string{{"vertex a; delay=5 km", `does not suit "delay"`}})
}
