package files_test

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/netrel/netrel/assets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/files"
	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
)

func TestEachFormatIsKnownByItsExtensionOrItsContents(t *testing.T) {
	d := read(t, "x.netrel", foreigntest.Awkward).Design
	want, _ := d.Problem()
	for _, extension := range files.Extensions() {
		text := encode(t, "x"+extension, d)
		named := read(t, "X"+strings.ToUpper(extension), text)
		got, _ := named.Design.Problem()
		if !reflect.DeepEqual(got.Edges, want.Edges) || named.Imported == (extension == ".netrel") {
			t.Errorf("%s gave the edges %+v, imported: %v", extension, got.Edges, named.Imported)
		}
		for _, name := range []string{"x", "x.txt"} {
			if !reflect.DeepEqual(read(t, name, text), named) {
				t.Errorf("a %s file is read otherwise under the name %s", extension, name)
			}
		}
	}
}

func TestDesignsAndWorkbooksAreKnownUnderAWrongName(t *testing.T) {
	if read(t, "x.json", "// mine\n"+foreigntest.Small).Imported || read(t, "x.gml", foreigntest.Small).Imported {
		t.Error("a design was imported as something else")
	}
	workbook := encode(t, "x.xlsx", foreigntest.Design(t, foreigntest.Small))
	noted(t, read(t, "x.csv", workbook).Notes, "from a workbook")
	noted(t, read(t, "x", "graph {\n graph [rankdir=LR]\n a }").Notes, "from DOT")
}

func TestEncodings(t *testing.T) {
	for _, c := range [][3]string{
		{"x.csv", "\xff\xfe\xe4\x00,\x00b\x00\r\x00\n\x00", "ä"},
		{"x.csv", "\xe4,b\r", "ä"},
		{"x.graphml", "<?xml encoding='windows-1251'?><graph><node id='\xe4'/></graph>", "д"},
		{"x.netrel", "\ufeff" + `{"netrel": 1, "vertices": [{"id": "ä"}]}`, "ä"},
	} {
		if got := read(t, c[0], c[1]).Design.Vertices[0].ID; got != c[2] {
			t.Errorf("%q starts with the vertex %q", c[1], got)
		}
	}
}

func TestNotesSumUpAndWarn(t *testing.T) {
	for text, want := range map[string]string{
		"from,to,directed\na,b,1\nb,c,0": "Read 3 vertices, 2 edges (1 one-way) from a table.",
		"from,to,directed\na,b,1":        "(all one-way)",
		"from,to\na,b\nb,a\nb,c\nc,b":    "both directions",
		"from,to\na,b":                   "Nothing in this network can fail",
		"\xe4,b":                         "Windows-1252",
	} {
		noted(t, read(t, "x.txt", text).Notes, want)
	}
}

func TestErrorsNameTheFile(t *testing.T) {
	for _, c := range [][3]string{
		{"x.gml", " \n", "x.gml: the file is empty"},
		{"x.png", "\x89PNG\x00\x00\x00", "x.png: "},
		{"x", "ELF\x00\x00", "this is not a text file; netrel reads .netrel .graphml"},
		{"x.xlsx", "from,to", "not an .xlsx workbook"},
		{"x.gml", "from,to\na,b", "x.gml: "},
		{"x.netrel", `{"netrel": 1, "vertices": [{"id": "a", "p": 2}]}`, `x.netrel: vertex "a": "p" is 2`},
	} {
		_, err := files.Read(t.Context(), c[0], []byte(c[1]), files.Settings{})
		says(t, err, c[2])
	}
	missing := filepath.Join(t.TempDir(), "missing.gml")
	_, err := files.Open(t.Context(), missing, files.Settings{})
	says(t, err, "cannot read "+missing+": ")
}

func TestSaveWritesOnlyValidDesignsInKnownFormats(t *testing.T) {
	d := foreigntest.Design(t, foreigntest.Small)
	path := onDisk(t, "x.tsv", "old")
	notes, err := files.Save(path, d)
	if err != nil {
		t.Fatal(err)
	}
	noted(t, notes, "only the edges")
	_, err = files.Save(path+".bak", d)
	says(t, err, `the extension ".bak" names no format`)
	d.Edges[0].To = "nowhere"
	_, err = files.Save(path, d)
	says(t, err, "cannot write "+path)
	if saved, _ := os.ReadFile(path); !strings.HasPrefix(string(saved), "from\tto\t") {
		t.Errorf("the file holds %q", saved)
	}
}

func TestExamplesComeBackWholeFromOtherToolsFormats(t *testing.T) {
	for _, example := range assets.Examples() {
		opened := read(t, "x.netrel", string(example.File))
		want := encode(t, "x.netrel", opened.Design)
		if _, err := opened.Design.Problem(); err != nil || len(opened.Notes) > 0 {
			t.Errorf("%s gave %v and the notes %q", example.Title, err, opened.Notes)
		}
		for _, name := range []string{"x.graphml", "x.gml", "x.dot", "x.json", "x.xlsx"} {
			back := read(t, name, encode(t, name, opened.Design)).Design
			if got := encode(t, "x.netrel", back); got != want {
				t.Errorf("through %s:\n%.1500s\nwant\n%.1500s", name, got, want)
			}
		}
	}
}

// FuzzRead feeds the parsers that are ours. Whatever they accept must be a design that can be saved and read back.
func FuzzRead(f *testing.F) {
	names := []string{"x.netrel", "x.graphml", "x.gml", "x.json", "x.csv", "x.edgelist"}
	d := read(f, "x.netrel", foreigntest.Awkward).Design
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
