package files_test

import (
	"fmt"
	"reflect"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/files"
	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
)

func with(t *testing.T, text string, settings files.Settings) *drawing.Design {
	t.Helper()
	opened, err := files.Read(t.Context(), "x.txt", []byte(text), settings)
	if err != nil {
		t.Fatal(err)
	}
	return opened.Design
}

func TestSettingsChangeTheNetwork(t *testing.T) {
	five := drawing.Some(5.0)
	for _, c := range []struct {
		text     string
		settings files.Settings
		want     string
	}{
		{"a 0 0\nb 3 4\nc 3 9,1", files.Settings{Range: five}, "a(x=0 y=0) b(x=3 y=4) c(x=3 y=9.1) e1:a-b"},
		{"a b 0.5", files.Settings{Columns: []string{"to", "from", "p"}}, "b a e1:b-a(p=0.5)"},
		{"from,to,p\na,b,0.5", files.Settings{Columns: []string{"from", "to"}}, "a b e1:a-b"},
		{"from,to\na,b\nb,a", files.Settings{MergeOpposites: true}, "a b e1:a-b"},
		{
			"a b", files.Settings{VertexP: drawing.Some(0.5), EdgeP: drawing.Some(0.25)},
			"vertex(p=0.5) edge(p=0.25) a b e1:a-b",
		},
		{
			"b a", files.Settings{Range: five, Nodes: onDisk(t, "nodes.csv", "a,0,0\nb,1,0\nc,6,0")},
			"a(x=0 y=0) b(x=1 y=0) c(x=6 y=0) e1:b-a e2:b-c",
		},
	} {
		if got := foreigntest.Outline(with(t, c.text, c.settings)); got != c.want {
			t.Errorf("%q gave %s, want %s", c.text, got, c.want)
		}
	}
}

func TestARangeOnTheGlobeIsAGreatCircle(t *testing.T) {
	// Across the pole, a and b are two degrees apart: 222.39 km.
	const text = "name,lat,lon\na,89,0\nb,89,180"
	for metres, want := range map[float64]int{222_400: 1, 222_380: 0} {
		if got := len(with(t, text, files.Settings{Range: drawing.Some(metres)}).Edges); got != want {
			t.Errorf("%v m gives %d edges", metres, got)
		}
	}
}

func TestARangeSettingSaysThatItsEdgesDoNotFade(t *testing.T) {
	path := onDisk(t, "faded.netrel", `{"netrel": 1, "radio": {"range": 30, "shadowing": 4},
		"vertices": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 20, "y": 0}]}`)
	opened, err := files.Open(t.Context(), path, files.Settings{Range: drawing.Some(30.0)})
	if err != nil {
		t.Fatal(err)
	}
	noted(t, opened.Warnings, "do not fade")
}

func TestSettingsChooseTerminals(t *testing.T) {
	const text = "id;label\na;Rome, Italy\nb;Oslo\nc"
	for want, settings := range map[string]files.Settings{
		"[a] [c b]": {Sources: []string{"Rome, Italy"}, Targets: []string{"c, Oslo", "b"}},
		"[a] [b c]": {AllTerminal: true},
		"[c] [a b]": {AllTerminal: true, Sources: []string{"c"}},
	} {
		d := with(t, text, settings)
		if got := fmt.Sprint(d.Sources[0].Members, d.Targets[0].Members); got != want {
			t.Errorf("%+v gave %s, want %s", settings, got, want)
		}
	}
}

func TestBadSettingsAreRefused(t *testing.T) {
	edges := onDisk(t, "edges.csv", "from,to\na,b")
	for _, c := range []struct {
		text     string
		settings files.Settings
		want     string
	}{
		{"a b", files.Settings{Targets: []string{"z"}}, `target: no vertex has the id or label "z"`},
		{"a 0 0", files.Settings{Range: drawing.Some(0.0)}, "the range is 0"},
		{"from,to\na,b", files.Settings{Range: drawing.Some(1.0)}, `"a" has none`},
		{"a b", files.Settings{EdgeP: drawing.Some(2.0)}, `the default edge: "p" is 2`},
		{"from,to", files.Settings{AllTerminal: true}, "no vertex to be the source"},
		{"graph [ ]", files.Settings{Nodes: edges}, "goes only with a table of edges, and this is GML"},
		{"a b", files.Settings{Nodes: edges}, "it lists edges"},
		{"a b", files.Settings{Nodes: onDisk(t, "x.gml", "graph [ ]")}, "is not a table"},
		{"a b", files.Settings{Nodes: onDisk(t, "x.csv", "id,p\na,2")}, `x.csv: line 2: vertex "a"`},
	} {
		_, err := files.Read(t.Context(), "x.txt", []byte(c.text), c.settings)
		says(t, err, c.want)
	}
}

func TestPreviewTable(t *testing.T) {
	for text, want := range map[string]*files.Table{
		"src,dst,hue\na,b,red\nb,c,blue": {
			Header: []string{"src", "dst", "hue"}, Rows: [][]string{{"a", "b", "red"}}, Total: 2,
			Columns: []string{"from", "to", ""},
		},
		"a 1.5 2": {Rows: [][]string{{"a", "1.5", "2"}}, Total: 1, Columns: []string{"id", "x", "y"}},
	} {
		if got, err := files.PreviewTable(onDisk(t, "x.csv", text), 1); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%q gave %+v, %v", text, got, err)
		}
	}
	_, err := files.PreviewTable(onDisk(t, "x.dot", "graph {}"), 1)
	says(t, err, "x.dot: the file is not a table")
}
