package dot_test

import (
	"context"
	"strings"
	"testing"

	"github.com/netrel/netrel/io/internal/dot"
	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
)

var read = foreigntest.Reader(func(data []byte, b *foreign.Builder) error {
	return dot.Read(context.Background(), data, b)
})

func TestRead(t *testing.T) {
	read.Reads(t, []foreigntest.Case{
		{
			Name: "defaults, chains, ports, subgraphs and arrows",
			Text: `digraph { charset=latin1; layout=neato; edge [P=0.9]
subgraph s { a [label="Köln"] } a:n -> b -> {c} [dir=none]
c -> a [dir=back, latency=2]; a -> c [arrowhead=none] }`,
			Want: "a(label=Köln) b c e1:a-b(p=0.9) e2:b-c(p=0.9) e3:a>c(p=0.9 delay=2) e4:a-c(p=0.9)",
		},
		{
			Name: "labels as Graphviz shows them",
			Text: `graph { a [label=<<b>B</b> &amp; co>]; b [label="\N\nnorth"]
c [shape=record, label="{<f0> x|y}"]; d [xlabel=D] }`,
			Want: "a(label=B & co) b(label=b\nnorth) c(label=x y) d(label=D)",
		},
		{
			Name: "strict, positions and two graphs",
			Text: `strict graph { a [pos="1,2!", shape=box]; a -- b; b -- a } graph { c }`,
			Want: "a(x=1 y=-2) b e1:a-b",
			Note: "more than one graph",
		},
	})
}

func TestWhatGraphvizDoesNotDrawIsLeftOut(t *testing.T) {
	read.Reads(t, []foreigntest.Case{{
		Name: "edges and spacers",
		Text: `digraph { joint [style=invis]; gap [style=invis]; a -> joint -> b; a -> b [color=transparent]
edge [style="bold,invis"]; a -> gap; b -> a [style=solid] }`,
		Want: "joint a b e1:a>joint e2:joint>b e3:b>a", Note: "2 invisible edges",
	}})
}

func TestAWeibullShapeIsNotWrittenAsAnOutline(t *testing.T) {
	text := foreigntest.Writer(dot.Write).Export(t, foreigntest.Design(t, foreigntest.Awkward))
	if !strings.Contains(text, ` weibull_shape="2"`) || strings.Contains(text, " shape=") {
		t.Errorf("wrote %s", text)
	}
}

func TestRefusals(t *testing.T) {
	read.Refuses(t, [][2]string{
		{"graph {\n a -> b }", "line 2"},
		{"graph { a -- b [p=2] }", `edge from "a" to "b": "p" is 2`},
	})
}

func TestLongTextIsWrittenInPiecesThatGraphvizAccepts(t *testing.T) {
	d := foreigntest.Design(t, foreigntest.Small)
	d.Vertices[0].Label = strings.Repeat("ü\"", 12_000)
	back, err := read.Import(foreigntest.Writer(dot.Write).Export(t, d))
	if err != nil {
		t.Fatal(err)
	}
	if got := back.Design.Vertices[0].Label; got != d.Vertices[0].Label {
		t.Errorf("the label came back with %d bytes: %.40s", len(got), got)
	}
}

func TestResembles(t *testing.T) {
	for start, want := range map[string]bool{
		"// a\nstrict DiGraph \"x\" {": true,
		"graph{":                       true,
		`graph [ name "{" ]`:           false,
	} {
		if got := dot.Resembles([]byte(start)); got != want {
			t.Errorf("%q: got %v", start, got)
		}
	}
}

func TestWrite(t *testing.T) {
	foreigntest.Writer(dot.Write).Writes(t, `digraph "N" {
  netrel_design="{\"netrel\": 1, \"name\": \"N\", \"vertices\": []}"
  "a" [label="A&amp;ü", delay="0", relays="false", pos="1,-2"]
  "b" [delay="0"]
  "a" -> "b" [q="1e-9", delay="1", id="e1", dir=none]
  "b" -> "a" [delay="1", id="e2"]
}
`)
}

func TestRoundTrip(t *testing.T) { foreigntest.RoundTrips(t, dot.Write, read) }
