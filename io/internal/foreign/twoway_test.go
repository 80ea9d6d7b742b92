package foreign_test

import (
	"slices"
	"testing"

	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
)

func TestATwoWayEdgeIsSplitOnlyBesideOneWayEdges(t *testing.T) {
	for second, want := range map[string][]string{
		`"directed": true`:  {"k a b 5", "k_back_ b a ", "k_back b a "},
		`"directed": false`: {"k a b 5", "k_back b a "},
	} {
		x, err := foreign.Export(foreigntest.Design(t, `{"netrel": 1, "vertices": [{"id": "a"}, {"id": "b"}], "edges":
[{"id": "k", "from": "a", "to": "b", "cost": 5}, {"id": "k_back", "from": "b", "to": "a", `+second+`}]}`))
		if err != nil {
			t.Fatal(err)
		}
		x.SplitTwoWayEdges()
		var got []string
		for _, e := range x.Items[foreign.Edges] {
			got = append(got, e.ID+" "+e.From+" "+e.To+" "+e.Value("cost"))
		}
		if split := len(want) == 3; !slices.Equal(got, want) || x.AllDirected() != split || (x.Notes != nil) != split {
			t.Errorf("with %s, got %q and the notes %q", second, got, x.Notes)
		}
	}
}

func TestOppositesAreJoinedUnlessOneWasChanged(t *testing.T) {
	const forth, back = "edge a b; id=k; directed=1; p=0.9\n", "edge b a; id=r; directed=1; netrel_reverse_of=k; p="
	read.Reads(t, []foreigntest.Case{
		{Name: "alike", Text: forth + back + "0.9", Want: "a b k:a-b(p=0.9)"},
		{Name: "in the other order", Text: back + "0.9\n" + forth + "graph; name=N", Want: "a b k:a-b(p=0.9)"},
		{Name: "changed", Text: forth + back + "0.5", Want: "a b k:a>b(p=0.9) r:b>a(p=0.5)", Warning: "no longer"},
		{Name: "deleted", Text: back + "0.9", Want: "b a r:b>a(p=0.9)", Warning: "no longer match"},
	})
}

func TestAnEdgeWithTheIDOfAVertexIsRenamedWithANote(t *testing.T) {
	read.Reads(t, []foreigntest.Case{{
		Name: "numbers", Text: "vertex 0\nvertex 1\nedge 0 1; id=1",
		Want: "0 1 e1:0-1", Note: `1 edge whose id, such as "1"`,
	}})
}
