package document

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/files"
)

func mustSave(t *testing.T, doc *Document, path string) {
	t.Helper()
	_, err := doc.SaveAs(path)
	fixture.Must(t, err)
}

func TestSavingMakesTheFileTheDocuments(t *testing.T) {
	doc := newSurroundings(t).open(fixture.Bridge())
	doc.File = File{Path: "bridge.gml", Imported: true}
	path := filepath.Join(t.TempDir(), "bridge.netrel")
	fixture.Must(t, doc.Do("Weaken", fixture.SetP(0.5)))
	doc.Try(fixture.SetP(0.25))
	mustSave(t, doc, path)

	opened, err := files.Open(t.Context(), path, files.Settings{})
	fixture.Must(t, err)
	fixture.Equal(t, "saved p, which is not the trial's", opened.Design.Defaults.Edge.P.Or(0), 0.5)
	fixture.Equal(t, "name", doc.Name(), "bridge.netrel")
	fixture.Equal(t, "imported", doc.Imported, false)
	fixture.Equal(t, "unsaved", doc.Unsaved(), false)
	doc.Undo()
	fixture.Equal(t, "unsaved after undoing past the save", doc.Unsaved(), true)
}

func TestFailedSaveLeavesTheDocumentUnsaved(t *testing.T) {
	doc := newSurroundings(t).open(fixture.Bridge())
	doc.MarkUnsaved()
	if _, err := doc.SaveAs(filepath.Join(t.TempDir(), "missing", "x.netrel")); err == nil {
		t.Fatal("it saved into a folder that does not exist")
	}
	fixture.Equal(t, "file", doc.File, File{})
	fixture.Equal(t, "unsaved", doc.Unsaved(), true)
}

func TestChangedOnDiskGoesByContents(t *testing.T) {
	doc := newSurroundings(t).open(fixture.Bridge())
	path := filepath.Join(t.TempDir(), "bridge.netrel")
	mustSave(t, doc, path)
	ours := fixture.Read(t, path)
	fixture.Equal(t, "after our own save", doc.ChangedOnDisk(), false)
	fixture.Write(t, path, strings.Replace(ours, "0.9", "0.8", 1))
	fixture.Equal(t, "after a change of the same size", doc.ChangedOnDisk(), true)
	fixture.Write(t, path, ours)
	fixture.Equal(t, "after it is put back", doc.ChangedOnDisk(), false)
	fixture.Must(t, os.Remove(path))
	fixture.Equal(t, "with nothing to overwrite", doc.ChangedOnDisk(), false)
}

func TestSuggestedPath(t *testing.T) {
	doc := newSurroundings(t).open(fixture.Bridge())
	fixture.Equal(t, "with no name", doc.SuggestedPath(".pdf"), "Untitled.pdf")
	fixture.Must(t, doc.Do("Name", func(d *drawing.Design) { d.Name = `a/b\c: d` }))
	fixture.Equal(t, "from the name", doc.SuggestedPath(".pdf"), "a-b-c- d.pdf")
	doc.Path = "plans/v1.2.gml"
	fixture.Equal(t, "beside the file", doc.SuggestedPath(".pdf"), "plans/v1.2.pdf")
}
