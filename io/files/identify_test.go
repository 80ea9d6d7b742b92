package files_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/files"
	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
)

func TestOtherFormatsAreRefusedByNameWhateverTheyAreCalled(t *testing.T) {
	for text, name := range map[string]string{
		"; by hand\n[JUNCTIONS]\nj1 5":                       "EPANET",
		"?SNDlib native format; type: network":               "SNDlib",
		`<?xml version="1.0"?><network xmlns="sndlib.zib">`:  "SNDlib",
		`{"name": "x", "type": "FeatureCollection"}`:         "GeoJSON",
		"function mpc = case9":                               "MATPOWER",
		"%%MatrixMarket matrix coordinate\n2 2 1\n1 2":       "Matrix Market",
		"c x\np edge 2 1\ne 1 2":                             "DIMACS",
		"graph LR\na --> b{ok}":                              "Mermaid",
		"nodedef>name VARCHAR\na":                            "GDF",
		"1 North\n2 South\n#\n1 2":                           "TGF",
		"# a\nb\nc\n# b\nc":                                  "LGL",
		"#x.py\n# GMT Mon Jan 1 00:00:00 2024\n# \na b\nb c": "adjacency list",
		"<mxfile><diagram/></mxfile>":                        "draw.io",
		"\xd0\xcf\x11\xe0\xa1\xb1":                           ".xls",
	} {
		for _, file := range []string{"x.txt", "x.csv", "x.json"} {
			_, err := files.Read(t.Context(), file, []byte(text), files.Settings{})
			says(t, err, name)
			says(t, err, "instead")
		}
	}
	for _, c := range [][3]string{
		{"x.sif", "a pp b", "SIF"}, {"x", "<a>\n<b c='d'/></a>", "XML"}, {"x", "[[1, 2]]", "JSON"},
	} {
		_, err := files.Read(t.Context(), c[0], []byte(c[1]), files.Settings{})
		says(t, err, c[2])
	}
}

func TestContentsOverruleTheExtension(t *testing.T) {
	graphML := encode(t, "x.graphml", foreigntest.Design(t, foreigntest.Small))
	for _, name := range []string{"x.csv", "x.gml", "x.inp"} {
		noted(t, read(t, name, graphML).Notes, "from GraphML")
	}
}

func gzipped(t *testing.T, text string) string {
	t.Helper()
	var out bytes.Buffer
	packer, _ := gzip.NewWriterLevel(&out, gzip.BestSpeed)
	_, err := packer.Write([]byte(text))
	if err := errors.Join(err, packer.Close()); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestGzip(t *testing.T) {
	packed := gzipped(t, "from,to\na,b")
	for _, c := range [][2]string{{"x.csv.GZ", packed}, {"x", packed}, {"x.csv.gz", "from,to\na,b"}} {
		if got := foreigntest.Outline(read(t, c[0], c[1]).Design); got != "a b e1:a-b" {
			t.Errorf("%s was read as %s", c[0], got)
		}
	}
	if !read(t, "x.netrel.gz", gzipped(t, foreigntest.Small)).Imported {
		t.Error("a compressed design cannot be saved in place, so it must count as imported")
	}
	for text, want := range map[string]string{
		packed[:len(packed)-6]: "damaged or cut short",
		gzipped(t, ""):         "the file is empty",
		strings.Repeat(gzipped(t, strings.Repeat("a", 1<<20)), 2000): "more than 100 times its size",
	} {
		_, err := files.Read(t.Context(), "x.gz", []byte(text), files.Settings{})
		says(t, err, want)
	}
}

func TestWarningsAreTheLastOfTheNotes(t *testing.T) {
	for _, c := range []struct {
		text     string
		settings files.Settings
		want     string
	}{
		{"from,to\na,b\nb,a", files.Settings{}, "--merge-opposites"},
		{"from,to\na,b\nb,a", files.Settings{MergeOpposites: true}, ""},
		{"id,colour\na,red", files.Settings{}, "No edges were found"},
		{"id,x,y\na,0,0\nb,9,0", files.Settings{}, ""},
		{"id,x,y\na,0,0\nb,9,0", files.Settings{Range: drawing.Some(1.0)}, "within range"},
		{foreigntest.Small, files.Settings{Columns: []string{"from"}}, "not a table"},
		{foreigntest.Small, files.Settings{Sources: []string{"a"}}, ""},
		{
			`{"netrel": 1, "vertices": [{"id": "0", "label": "1"}, {"id": "1"}]}`,
			files.Settings{Targets: []string{"0, 1"}}, `give its id, "0"`,
		},
	} {
		opened, err := files.Read(t.Context(), "x.txt", []byte(c.text), c.settings)
		if err != nil {
			t.Fatal(err)
		}
		noted(t, opened.Warnings, c.want)
		last := opened.Notes[len(opened.Notes)-len(opened.Warnings):]
		if !slices.Equal(last, opened.Warnings) || (c.want == "") != (opened.Warnings == nil) {
			t.Errorf("%q gave the notes %q and the warnings %q", c.text, opened.Notes, opened.Warnings)
		}
	}
}

func TestFormatsSayWhatCanBeDoneWithThem(t *testing.T) {
	d := foreigntest.Design(t, foreigntest.Small)
	for _, f := range files.Formats() {
		name := "x" + f.Extensions[0]
		data, _, err := files.Encode(name, d)
		if (err != nil) != f.ReadOnly || slices.Contains(files.Extensions(), f.Extensions[0]) == f.ReadOnly {
			t.Errorf("%+v: writing gave %v", f, err)
		}
		if _, err := files.PreviewTable(onDisk(t, name, string(data)), 1); (err == nil) != f.Table {
			t.Errorf("%+v: the preview gave %v", f, err)
		}
	}
}
