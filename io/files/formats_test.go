package files_test

import (
	"archive/zip"
	"bytes"
	"reflect"
	"strings"
	"testing"

	"github.com/netrel/netrel/assets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/files"
)

func TestDOT(t *testing.T) {
	readsAs(t, "x.gv", "digraph { charset=latin1; layout=neato; edge [P=0.9]\n subgraph s { a [label=\"K\xf6ln\"] } a:n -> b -> {c} [dir=none];"+
		`c -> a [dir=back, latency=2]; a -> c [arrowhead=none]; b [label=<<b>B</b> &amp; co>] }`,
		"a:Köln b:B & co c e1=a-b(p = 0.9; 1) e2=b-c(p = 0.9; 1) e3=a>c(p = 0.9; 2) e4=a-c(p = 0.9; 1)")
	opened := readsAs(t, "x.dot", `strict graph { a [pos="1,2!", shape=box]; a -- b; b -- a } graph { c }`, "a b e1=a-b(never fails; 1)")
	noted(t, opened.Notes, "more than one graph")
	if at, _ := opened.Design.Vertices[0].Position(); at != (drawing.Point{X: 1, Y: -2}) {
		t.Errorf("a is at %v", at)
	}
	refused(t, "x.dot", "graph {\n a -> b }", "line 2")
}

func TestGML(t *testing.T) {
	readsAs(t, "x.gml", `Creator some tool 1.0
# a comment
graph[directed 1 edge[source 1 target "b" reliability 9E-1] stats [ deep [ x 1 ] ]
 node [ id 1 label "a \"quoted\" &amp; [bracketed]" graphics [ x 1 y 2 ] ] Node [ ID "b" ] ]`,
		`1:a "quoted" & [bracketed] b e1=1>b(p = 0.9; 1)`)
	refused(t, "x.gml", "graph [\n node [ id 1 ]", "line 2: the file ends")
	refused(t, "x.gml", "graph ["+strings.Repeat("a [", 1000), "nested")
}

func TestNodeLinkJSON(t *testing.T) {
	readsAs(t, "x.json", `{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0}]}`, "a b e1=b-a(never fails; 1)")
	readsAs(t, "x.json", `{"directed": true, "edges": [{"source": 1, "target": 0, "pdr": 0.5}], "nodes": [{"id": 1}, {"id": 0}]}`, "1 0 e1=1>0(p = 0.5; 1)")
	readsAs(t, "x.json", `{"netrel": 1, "vertices": [{"id": "a"}]}`, "a")
	refused(t, "x.json", "{\"nodes\": [{}],\n\"links\": [{\"source\": 0, \"target\": 5}]}", "line 2: a link ends at position 5")
	refused(t, "x.json", `{"colour": "red"}`, `neither the key "netrel"`)
}

func TestTablesAsPeopleSaveThem(t *testing.T) {
	utf16 := "\xff\xfe"
	for _, r := range "from\tto\tp\r\nä\tb\t0.9\r\nb\tc\t0.85\r\n" {
		utf16 += string([]byte{byte(r), 0})
	}
	for _, text := range []string{
		"source,target,reliability\nä,b,0.9\nb,c,0.85",
		"\ufeffSite survey;;\r\n;;\r\n From ; TO ;Availability (%)\r\nä;b;90\r\n\r\nb ; c;85,0\r\n",
		"sep=|\nsrc|dst|PDR\n\xe4|b|90 %\nb|c|0,85\n",
		"# source target p\nä   b 0.9\n# a remark\nb c 0.85\n",
		"ä b {'p': 0.9}\nb c {'colour': 'a, b', 'p': 0.85}\n",
		",from,to,p\r0,\"ä\",b,\"0,9\"\r1,b,c,\"0,85\"\r",
		utf16,
	} {
		readsAs(t, "x.csv", text, "ä b c e1=ä-b(p = 0.9; 1) e2=b-c(p = 0.85; 1)")
	}
}

func TestDoubtfulTablesAreRefusedOrExplained(t *testing.T) {
	for text, want := range map[string]string{
		"from,to,p\na,b,0,9":                "line 2: there are 4 cells",
		"from,to,p\na,b,90":                 "for a percentage, write 90%",
		"from,to,p,pdr\na,b,0.9,0.8":        "keep one",
		"from\tto\tdelay\na\tb\t1,234":      "could be 1234 or 1.234",
		"from;to;p;delay\na;b;0,9;1.234":    "could be 1234 or 1,234",
		"from,to\na,b\nc":                   "line 3: an edge needs both",
		"from,to\na,\"b\nc,d\n":             "line 2: a quote is never closed",
		"id,from,p\n1,a,0.9":                "only one end",
		"start,finish,pdr\na,b,1\na,c,0.5":  `name their ends "from" and "to"`,
		"id,lat,lon\na,151.2,-33.9":         "are they swapped?",
		"from,to,mttf (fortnights)\na,b,10": "fortnights",
	} {
		refused(t, "x.csv", text, want)
	}
	for text, want := range map[string]string{
		"a b 0.9\nb c 0.8":             "unnamed third column",
		"1 21.5 23\n2 24.5 20":         "looks like positions",
		"from,to,p\na,b,0.9\nb,c,":     "No failure model is given for 1 edge",
		"from,to\na,b\nb,a\nb,c\nc,b":  "both directions",
		"from,to,colour\na,b,red\nb,c": "Nothing in this network can fail",
	} {
		noted(t, read(t, "x.txt", text).Notes, want)
	}
}

func TestSettings(t *testing.T) {
	for _, c := range []struct {
		text     string
		settings files.Settings
		want     string
	}{
		{"a 0 0\nb 3 4\nc 3 9,1", files.Settings{Range: drawing.Some(5.0)}, "a b c e1=a-b(never fails; 1)"},
		{"name,lat,lon\na,60,0\nb,60,0.001\nc,60.001,0", files.Settings{Range: drawing.Some(56.0)}, "a b c e1=a-b(never fails; 1)"},
		{"a b 0.5", files.Settings{Columns: []string{"to", "from", "p"}}, "b a e1=b-a(p = 0.5; 1)"},
		{"from,to,p\na,b,1\nb,a,1\nb,c,0.5\nc,b,0.4", files.Settings{MergeOpposites: true}, "a b c e1=a-b(p = 1; 1) e3=b>c(p = 0.5; 1) e4=c>b(p = 0.4; 1)"},
	} {
		if opened, err := files.Read(t.Context(), "x.txt", []byte(c.text), c.settings); err != nil || outline(opened.Design) != c.want {
			t.Errorf("%q gave %v, %v; want %s", c.text, opened, err, c.want)
		}
	}
}

// awkward has text that each format must escape, and every sort of value.
const awkward = `{"netrel": 1, "name": "\"A\" <b> & 100% \\", "time": 5,
"defaults": {"edge": {"mttf": 100, "mttr": 2, "directed": true}, "vertex": {"p": 0.9}, "sensor": {"relays": false}},
"vertices": [{"id": "=1+1", "x": -1.5, "y": 2, "kind": "sensor"}, {"id": "%a\\", "label": "<b>\"北京\"</b> &amp; \\n\nNA", "q": 1e-12, "x": 0, "y": -3},
 {"id": "007", "label": "@SUM(A1)", "mttf": 7, "shape": 2}, {"id": "graph", "p": 1}],
"edges": [{"from": "=1+1", "to": "%a\\"}, {"id": "-e", "from": "007", "to": "%a\\", "directed": false, "delay": 0.1, "cost": 3}, {"from": "007", "to": "007"}],
"sources": [{"name": "S", "members": ["=1+1", "007"], "need": 1}], "targets": [{"members": ["%a\\"]}],
"risks": [{"id": "duct", "p": 0.99, "members": ["e1", "-e"]}]}`

func TestExportAndImportGiveTheSameDesign(t *testing.T) {
	texts := []string{awkward}
	for _, example := range assets.Examples() {
		texts = append(texts, string(example.File))
	}
	for _, text := range texts {
		d := read(t, "x.netrel", text).Design
		for _, name := range []string{"x.graphml", "x.gml", "x.dot", "x.json", "x.xlsx"} {
			if got, want := encode(t, "x.netrel", read(t, name, encode(t, name, d)).Design), encode(t, "x.netrel", d); got != want {
				t.Errorf("through %s:\n%.1500s\nwant\n%.1500s", name, got, want)
			}
		}
	}
}

func TestTextTablesKeepEdgesAndSayWhatTheyDrop(t *testing.T) {
	d := read(t, "x.netrel", awkward).Design
	want, _ := d.Problem()
	for _, name := range []string{"x.csv", "x.tsv", "x.edgelist"} {
		data, notes, _ := files.Encode(name, d)
		noted(t, notes, "terminals")
		if got, _ := read(t, name, string(data)).Design.Problem(); !reflect.DeepEqual(got.Edges, want.Edges) || !bytes.Contains(data, []byte("'=1+1")) {
			t.Errorf("%s holds\n%s", name, data)
		}
	}
}

func TestZipBombIsRefused(t *testing.T) {
	var bomb bytes.Buffer
	archive := zip.NewWriter(&bomb)
	sheet, _ := archive.Create("xl/worksheets/sheet1.xml")
	if _, err := sheet.Write(make([]byte, 40<<20)); err != nil || archive.Close() != nil {
		t.Fatal(err)
	}
	refused(t, "x.xlsx", bomb.String(), "unpacks to more than")
	refused(t, "x.xlsx", "from,to", "not an .xlsx workbook")
}

// FuzzRead feeds the parsers that are ours. Whatever they accept must be a design that can be saved and read back.
func FuzzRead(f *testing.F) {
	names := []string{"x.netrel", "x.graphml", "x.gml", "x.json", "x.csv", "x.edgelist"}
	d := read(f, "x.netrel", awkward).Design
	for i, name := range names {
		f.Add(uint8(i), []byte(encode(f, name, d)))
	}
	f.Add(uint8(4), []byte("Title\nid;lat;lon\na;1,5;2\n"))
	f.Add(uint8(5), []byte("a b {'p': 0.9}\n1 2.5 3\n"))
	f.Fuzz(func(t *testing.T, format uint8, data []byte) {
		var settings files.Settings
		if format >= 128 {
			settings.Range = drawing.Some(5.0)
		}
		if opened, err := files.Read(t.Context(), names[int(format)%len(names)], data, settings); err == nil {
			saved := encode(t, "x.netrel", opened.Design)
			if again := encode(t, "x.netrel", read(t, "x.netrel", saved).Design); again != saved {
				t.Errorf("saved as\n%s\nthen as\n%s", saved, again)
			}
		}
	})
}
