package pajek_test

import (
	"regexp"
	"testing"

	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
	"github.com/netrel/netrel/io/internal/pajek"
)

var read = foreigntest.Reader(pajek.Read)

var cases = []foreigntest.Case{
	{
		Name: "Pajek: arcs, edges, positions and drawing parameters",
		Text: `% by hand
*Network N
*Vertices 3
2 "New \"York\"" 0.5 0.25 0.5 diamond q 0.5 ic Red
1 a 0.1 0.2
*Arcs
1 2 0.9 l "main line" p Dots
*Edges
2 3`,
		Want: `a(x=0.1 y=0.2) New "York"(x=0.5 y=0.25) 3 e1:a>New "York"(label=main line) e2:New "York"-3`,
		Note: `"weight" could mean anything`,
	},
	{
		Name: "NetworkX: no positions, and attributes",
		Text: "*vertices 2\n1 a 0.0 0.0 circle p 0.5\n2 b 0.0 0.0 ellipse\n*edges\n1 2 1.0 p 0.9",
		Want: "a(p=0.5) b e1:a-b(p=0.9)",
	},
	{
		Name: "lists, and names that repeat",
		Text: "*Vertices 3\n1 a\n2 a\n*Arcslist\n1 2 -3\n*Edgeslist\n2 3",
		Want: "1(label=a) 2(label=a) 3 e1:1>2 e2:1>3 e3:2-3", Note: "share a name",
	},
	{Name: "a name that is another's number", Text: "*Vertices 2\n1 2", Want: "1(label=2) 2"},
	{Name: "a matrix", Text: "*Vertices 2\n*Matrix\n0 0\n1 0", Want: "1 2 e1:2>1"},
	{Name: "a symmetric matrix", Text: "*Vertices 2\n*Matrix\n0 2\n2.0 0", Want: "1 2 e1:1-2", Note: "symmetric"},
	{Name: "a two-mode matrix", Text: "*Vertices 3 1\n*Matrix\n0 1", Want: "1 2 3 e1:1-3"},
	{
		Name: "a project",
		Text: "*Vertices 2\n*Edges\n1 2\n*Partition P\n*Vertices 2\n1\n1\n*Network M\n*Vertices 9\n*Arcs\n8 9",
		Want: "1 2 e1:1-2", Note: "more than one graph",
	},
	{
		Name: "relations", Text: "*Vertices 2\n*Arcs :1 \"likes\"\n1 2\n2: 2 1",
		Want: "1 2 e1:1>2 e2:2>1", Warning: "2 relations",
	},
	{Name: "times", Text: "*Vertices 2\n*Edges\n1 2 1 [3-*]", Want: "1 2 e1:1-2", Warning: "first at line 3"},
}

func TestRead(t *testing.T) { read.Reads(t, cases) }

func TestRefusals(t *testing.T) {
	read.Refuses(t, [][2]string{
		{"% nothing", "no line *Vertices"},
		{"a b", `line 1: found "a b"`},
		{"*Edges\n1 2", "line 1: the edges come before"},
		{"*Vertices", "needs the number"},
		{"*Vertices 99999999999", "the most that netrel reads"},
		{"*Vertices 2\n1 a\n1 b", "line 3: vertex 1 is listed twice"},
		{"*Vertices 2\n1 New York", `line 2: "York" has no value after it`},
		{"*Vertices 2\n*Edges\n0 1", `line 3: "0" is not the number of a vertex, from 1 to 2`},
		{"*Vertices 2\n*Edges\n1", "line 3: an edge needs both"},
		{"*Vertices 2\n*Matrix\n0 1 0", "3 cells, but needs 2 rows of 2"},
		{"*Vertices 2\n*Matrix\nx", `line 3: "x" in the matrix`},
		{"*Vertices 2\n*Events", "line 2: netrel does not read the Pajek section *events"},
	})
}

func TestResembles(t *testing.T) {
	for start, want := range map[string]bool{"% c\n\n*Vertices 3": true, "*network": true, "a *vertices": false} {
		if got := pajek.Resembles([]byte(start)); got != want {
			t.Errorf("%q: got %v", start, got)
		}
	}
}

// A few digits can declare millions of vertices, which would only slow the search.
var longNumber = regexp.MustCompile(`\d{5,}`)

func FuzzRead(f *testing.F) {
	foreigntest.Reader(func(data []byte, b *foreign.Builder) error {
		return pajek.Read(longNumber.ReplaceAll(data, []byte("7")), b)
	}).Fuzz(f, cases)
}
