// Package foreigntest holds what the tests of all importers and exporters share.
package foreigntest

import (
	"fmt"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/native"
)

// Outline sums up a network in one line: its defaults, vertices and edges, each with the attributes that it
// gives itself. "edge(p=0.9) a b(label=B) e1:a>b" has a default for edges, two vertices and a one-way edge.
func Outline(d *drawing.Design) string {
	var parts []string
	if own := attributesOf(attribute.Component{Default: &d.Defaults.Vertex}); own != "" {
		parts = append(parts, "vertex"+own)
	}
	if own := attributesOf(attribute.Component{Default: &d.Defaults.Edge}); own != "" {
		parts = append(parts, "edge"+own)
	}
	for i, v := range d.Vertices {
		parts = append(parts, v.ID+attributesOf(attribute.Component{Vertex: &d.Vertices[i]}))
	}
	for _, e := range d.Edges {
		joint := "-"
		if d.IsDirected(&e) {
			joint = ">"
		}
		parts = append(parts, e.ID+":"+e.From+joint+e.To+attributesOf(attribute.Component{Edge: &e}))
	}
	return strings.Join(parts, " ")
}

func attributesOf(c attribute.Component) string {
	var pairs []string
	for _, a := range attribute.All() {
		if n := a.Number(c); n != nil && n.IsSet() {
			pairs = append(pairs, fmt.Sprintf("%s=%v", a.Key, n.Or(0)))
		}
		if flag := a.Flag(c); flag != nil && flag.IsSet() {
			pairs = append(pairs, fmt.Sprintf("%s=%v", a.Key, flag.Or(false)))
		}
		if text := a.Text(c); text != nil && *text != "" {
			pairs = append(pairs, a.Key+"="+*text)
		}
	}
	if pairs == nil {
		return ""
	}
	return "(" + strings.Join(pairs, " ") + ")"
}

// Reader is the function that reads one format.
type Reader func(data []byte, b *foreign.Builder) error

// Import reads a whole file.
func (read Reader) Import(text string) (foreign.Imported, error) {
	b := foreign.NewBuilder()
	if err := read([]byte(text), b); err != nil {
		return foreign.Imported{}, err
	}
	return b.Finish()
}

// Case is a file, the [Outline] of what it means, and part of a note and of a warning that it must give, if any.
type Case struct{ Name, Text, Want, Note, Warning string }

// Reads checks each case in a subtest.
func (read Reader) Reads(t *testing.T, cases []Case) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.Name, func(t *testing.T) {
			imported, err := read.Import(c.Text)
			if err != nil {
				t.Fatal(err)
			}
			if got := Outline(imported.Design); got != c.Want {
				t.Errorf("read as\n%s\nwant\n%s", got, c.Want)
			}
			if !strings.Contains(strings.Join(imported.Notes, "\n"), c.Note) {
				t.Errorf("the notes %q do not say %s", imported.Notes, c.Note)
			}
			if !strings.Contains(strings.Join(imported.Warnings, "\n"), c.Warning) {
				t.Errorf("the warnings %q do not say %s", imported.Warnings, c.Warning)
			}
		})
	}
}

// Refuses checks that each file gives an error that holds the text beside it.
func (read Reader) Refuses(t *testing.T, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		if _, err := read.Import(c[0]); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("reading %.200q gave %v, want it to say %s", c[0], err, c[1])
		}
	}
}

// Small is a design with a value of each type, and an edge of each direction.
const Small = `{"netrel": 1, "name": "N",
"vertices": [{"id": "a", "label": "A&ü", "x": 1, "y": 2, "relays": false}, {"id": "b"}],
"edges": [{"from": "a", "to": "b", "q": 1e-9}, {"from": "b", "to": "a", "directed": true}]}`

// Awkward is a design with text that each format must escape, and with values from every sort of default.
const Awkward = `{"netrel": 1, "name": "\"A\" <b> & 100% \\", "time": 5,
"defaults": {"edge": {"mttf": 100, "mttr": 2, "directed": true}, "vertex": {"p": 0.9}, "sensor": {"relays": false}},
"vertices": [{"id": "=1+1", "x": -1.5, "y": 2, "kind": "sensor"},
 {"id": "%a\\", "label": "<b>\"北京\"</b> &amp; \\n\nNA", "q": 1e-12, "x": 0, "y": -3},
 {"id": "007", "label": "@SUM(A1)", "mttf": 7, "shape": 2}, {"id": "graph", "p": 1}],
"edges": [{"from": "=1+1", "to": "%a\\"},
 {"id": "-e", "from": "007", "to": "%a\\", "directed": false, "delay": 0.1, "cost": 3}, {"from": "007", "to": "007"}],
"sources": [{"name": "S", "members": ["=1+1", "007"], "need": 1}], "targets": [{"members": ["%a\\"]}],
"risks": [{"id": "duct", "p": 0.99, "members": ["e1", "-e"]}]}`

// Design reads the text of a .netrel file.
func Design(t *testing.T, text string) *drawing.Design {
	t.Helper()
	d, _, err := native.Read([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// everyAttribute has each declared number but the parts of failure models, which would clash, and the scale.
// So a new attribute is tested in every format as soon as it is declared.
func everyAttribute(t *testing.T) *drawing.Design {
	t.Helper()
	d := Design(t, Small)
	topics := []attribute.Topic{attribute.Position, attribute.Amount, attribute.Equipment, attribute.Extent}
	for i, a := range attribute.All(topics...) {
		if a.Type == attribute.Number && a.AppliesTo(attribute.Vertex) {
			*a.Number(attribute.Component{Vertex: &d.Vertices[0]}) = drawing.Some(float64(i) + 2.5)
		}
		if a.Type == attribute.Number && a.AppliesTo(attribute.Edge) {
			*a.Number(attribute.Component{Edge: &d.Edges[0]}) = drawing.Some(float64(i) + 2.25)
		}
	}
	return d
}

// Writer is the function that writes one format.
type Writer func(*foreign.Exported) ([]byte, error)

// Export writes a design.
func (write Writer) Export(t *testing.T, d *drawing.Design) string {
	t.Helper()
	x, err := foreign.Export(d)
	if err != nil {
		t.Fatal(err)
	}
	data, err := write(x)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// Writes checks the file that [Small] gives.
func (write Writer) Writes(t *testing.T, want string) {
	t.Helper()
	if got := write.Export(t, Design(t, Small)); got != want {
		t.Errorf("wrote\n%s\nwant\n%s", got, want)
	}
}

// RoundTrips checks that designs come back whole from a format.
func RoundTrips(t *testing.T, write Writer, read Reader) {
	t.Helper()
	allOneWay := Design(t, Small)
	allOneWay.Edges[0].Directed = drawing.Some(true)
	for _, d := range []*drawing.Design{Design(t, Awkward), everyAttribute(t), allOneWay} {
		back, err := read.Import(write.Export(t, d))
		if err != nil {
			t.Fatal(err)
		}
		got, want := saved(t, back.Design), saved(t, d)
		if got != want {
			t.Errorf("came back as\n%s\nwant\n%s", got, want)
		}
	}
}

func saved(t *testing.T, d *drawing.Design) string {
	t.Helper()
	data, err := native.Write(d)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// Fuzz checks that whatever grows from the cases gives a design or an error, and no panic.
func (read Reader) Fuzz(f *testing.F, cases []Case) {
	for _, c := range cases {
		f.Add(c.Text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if imported, err := read.Import(text); (err == nil) == (imported.Design == nil) {
			t.Errorf("gave the design %v and the error %v", imported.Design, err)
		}
	})
}
