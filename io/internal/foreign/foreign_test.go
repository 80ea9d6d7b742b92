package foreign_test

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
)

// read takes a format made for these tests. A line is "vertex ID", "edge FROM TO", "default" (for edges) or
// "graph", and then attributes, each as "; name=value".
var read = foreigntest.Reader(func(data []byte, b *foreign.Builder) error {
	for i, line := range strings.Split(string(data), "\n") {
		parts := strings.Split(line, "; ")
		var attributes []foreign.Attribute
		for _, part := range parts[1:] {
			name, value, _ := strings.Cut(part, "=")
			attributes = append(attributes, foreign.Attribute{Name: name, Value: value})
		}
		var err error
		switch head := strings.Split(parts[0], " "); head[0] {
		case "vertex":
			err = b.Vertex(head[1], attributes)
		case "edge":
			err = b.Edge("", head[1], head[2], false, attributes)
		case "default":
			err = b.Default(foreign.Edges, attributes[0])
		case "graph":
			err = b.Graph(attributes[0])
		}
		if err != nil {
			return foreign.AtLine(i+1, err)
		}
	}
	return nil
})

func imported(t *testing.T, text string) foreign.Imported {
	t.Helper()
	result, err := read.Import(text)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestMeaning(t *testing.T) {
	for name, want := range map[string][2]string{
		" Delay (ms) ": {"delay", "ms"}, "latency_us": {"delay", "us"}, "PDR %": {"p", "%"},
		"MTTF [ years ]": {"mttf", "years"}, "From Node": {"from", ""}, "source_id": {"from", ""},
		"edge-label": {"label", ""}, "delay_total": {"", ""}, "per": {"", ""},
	} {
		if key, unit := foreign.Meaning(name); [2]string{string(key), unit} != want {
			t.Errorf("%q means %q in %q, want %q", name, key, unit, want)
		}
	}
}

func TestAttributes(t *testing.T) {
	read.Reads(t, []foreigntest.Case{
		{
			Name: "units",
			Text: "vertex a; Availability (%)=99.9\nvertex b; mttf (d)=2; mttr (min)=30",
			Want: "a(p=0.999) b(mttf=48 mttr=0.5)",
			Note: `Read the vertex attribute "mttf (d)" as "mttf"`,
		},
		{
			Name: "blanks",
			Text: "vertex a; p=NaN; cost=n/a; delay=—; x=",
			Want: "a",
		},
		{
			Name: "two names that agree",
			Text: "vertex a; p=0.9; pdr=90%",
			Want: "a(p=0.9)",
		},
		{
			Name: "a label before a name",
			Text: "vertex a; name=N; label=L\nvertex b; label=L; name=N\nvertex c; name=c",
			Want: "a(label=L) b(label=L) c",
		},
		{
			Name: "equipment",
			Text: "vertex a; kind=Relay; relays=no; range=5; sensing=0",
			Want: "a(kind=relay relays=false range=5 sensing=0)",
		},
		{
			Name: "our keys with other meanings",
			Text: "vertex a; kind=router; relays=4; range=-1; shape=box",
			Want: "a",
			Note: `Ignored vertex attributes: "kind", "relays", "range", "shape"`,
		},
		{
			Name: "keys of the other sort",
			Text: "vertex a; length=1\nedge a a; x=1; range=2; length=3",
			Want: "a e1:a-a(length=3)",
			Note: `Ignored edge attributes: "x", "range"`,
		},
		{
			Name: "a shape with no MTTF",
			Text: "vertex a; p=0.5; shape=2",
			Want: "a(p=0.5)",
		},
		{
			Name: "directions",
			Text: "edge a b; type=Directed\nedge a b; type=fibre\nedge a b; directed=yes",
			Want: "a b e1:a>b e2:a-b e3:a>b",
			Note: `Added 2 vertices that only the edges mention: "a", "b"`,
		},
		{
			Name: "ids that are taken",
			Text: "edge a b; id=a\nedge a b; id=e1\nedge a b; id=e1",
			Want: "a b e2:a-b e1:a-b e3:a-b",
		},
		{
			Name: "defaults complete a model",
			Text: "default; mttr=2\nedge a b; mttf=9\nedge a b; p=0.5",
			Want: "a b e1:a-b(mttf=9 mttr=2) e2:a-b(p=0.5)",
		},
		{
			Name: "a gap among probabilities",
			Text: "edge a b; p=0.5\nedge b a",
			Want: "a b e1:a-b(p=0.5) e2:b-a",
		},
	})
}

func TestRefusals(t *testing.T) {
	read.Refuses(t, [][2]string{
		{"vertex ", "a vertex has no id"},
		{"vertex a\nvertex a", `line 2: the vertex id "a" is used twice`},
		{"edge a ", "needs both of its ends"},
		{"vertex a; p=90", "for a percentage, write 90%"},
		{"vertex a; p=0.9; pdr=0.8", `"pdr" gives "p" as 0.8, but another attribute gives it as 0.9`},
		{"vertex a; mttf (moons)=1", `the unit "moons" is not known`},
		{"vertex a; lat=151; lon=-33", "are they swapped?"},
		{"edge a b; cost=-1", `edge from "a" to "b": "cost" is -1`},
		{"edge a b; directed=maybe", `"directed": "maybe" is neither`},
		{"vertex a; delay (slots)=1\nedge a a; delay_ms=1", `both "slots" and "ms"`},
		{"graph; netrel_design={}", `the attribute "netrel_design"`},
	})
}

func TestSettingsFromAnotherToolsFile(t *testing.T) {
	d := imported(t, "graph; Name= Ring \ngraph; label=Other\ngraph; time=5\nedge a b; latency (ms)=1; radio=1").Design
	if d.Name != "Ring" || d.Time != drawing.Some(5.0) || d.Units.Delay != "ms" || d.Edges[0].Radio {
		t.Errorf("got %+v", d)
	}
}

func TestMapsAreInMetresWithNorthUp(t *testing.T) {
	const degree = 2 * math.Pi * foreign.EarthRadius / 360
	for text, want := range map[string]drawing.Point{
		"vertex a; lat=0.5; lon=179.5\nvertex b; lat=-0.5; lon=-179.5": {X: degree, Y: degree},
		"vertex a; lat=60; lon=-1\nvertex b; lat=60; lon=1":            {X: degree},
	} {
		result := imported(t, text)
		got, _ := result.Design.Vertices[1].Position()
		if math.Hypot(got.X-want.X, got.Y-want.Y) > 0.01 || result.Design.Units.Length != "m" {
			t.Errorf("%q puts b at %v, want %v", text, got, want)
		}
		if radius := result.Globe[1].Distance(&drawing.Vertex{}); math.Abs(radius-foreign.EarthRadius) > 1e-6 {
			t.Errorf("b is %v m from the Earth's centre", radius)
		}
	}
}

func TestTheCommonerSortOfPositionWins(t *testing.T) {
	flat := imported(t, "vertex a; lat=1; lon=1; x=5; y=6\nvertex b; x=7; y=8")
	if got := foreigntest.Outline(flat.Design); got != "a(x=5 y=6) b(x=7 y=8)" || flat.Globe != nil {
		t.Errorf("with more x and y, got %s", got)
	}
	round := imported(t, "vertex a; lat=1; lon=1\nvertex b; x=7; y=8")
	if got := foreigntest.Outline(round.Design); got != "a(x=0 y=0) b" {
		t.Errorf("with as many of each, got %s", got)
	}
}

func TestAnErrorKeepsItsFirstLineAndItsCause(t *testing.T) {
	err := foreign.AtLine(9, foreign.AtLine(2, foreign.ErrTooDeep))
	if !errors.Is(err, foreign.ErrTooDeep) || !strings.HasPrefix(err.Error(), "line 2: the file") {
		t.Errorf("got %v", err)
	}
}

func TestExportGivesValuesInForceAndSaysWhatItLoses(t *testing.T) {
	x, err := foreign.Export(foreigntest.Design(t, `{"netrel": 1,
"defaults": {"vertex": {"p": 0.9, "range": 7, "relays": false}}, "vertices": [{"id": "a", "owner": 1}],
"edges": [{"from": "a", "to": "a", "cost": 3, "per": 2, "length": 4, "directed": true, "radio": true}]}`))
	if err != nil {
		t.Fatal(err)
	}
	vertex := "[{p 0.9} {delay 0} {relays false}]"
	edge := "[{delay 1} {cost 6} {length 4} {radio true}]"
	for sort, want := range []string{foreign.Vertices: vertex, foreign.Edges: edge} {
		if got := fmt.Sprint(x.Items[sort][0].Attributes); got != want {
			t.Errorf("got %v, want %v", got, want)
		}
	}
	if len(x.Notes) != 2 || !x.AllDirected() || foreign.TypeOf("radio") != foreign.Flag {
		t.Errorf("got %+v", x)
	}
}

func TestOurOwnSettingsLetComponentsInheritAgain(t *testing.T) {
	const settings = `graph; netrel_design={"netrel": 1, "vertices": [], "defaults": {"edge": {"p": 0.3, "cost": 2}}}`
	read.Reads(t, []foreigntest.Case{{
		Name: "to 15 digits",
		Text: settings + "\nvertex a; delay=0\nedge a a; p=0.3000000000000001; cost=5\nedge a a; p=0.300001; cost=2",
		Want: "edge(p=0.3 cost=2) a e1:a-a(cost=5) e2:a-a(p=0.300001)",
	}})
}
