package app

import (
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/netrel/netrel/io/files"
)

func TestSaveAndReopen(t *testing.T) {
	u, path := newUser(t), filepath.Join(t.TempDir(), "bridge")
	u.drawBridge()
	u.pick("Save")
	u.reply(path)
	equal(t, "title", u.window.Title(), "bridge.netrel – netrel")
	drawn := u.design()
	u.pick("Close")
	u.open(files.Settings{}, path+".netrel")
	u.sees("0.97848")
	if !reflect.DeepEqual(u.design(), drawn) {
		t.Errorf("reopened as %+v, want %+v", u.design(), drawn)
	}
}

func TestUnsavedWorkGetsAQuestion(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.pick("Close")
	u.press(fyne.KeyEscape)
	equal(t, "vertices after Cancel", len(u.design().Vertices), 4)
	u.pick("Close")
	u.answer("Save")
	u.answer("Cancel")
	equal(t, "vertices after a cancelled save", len(u.design().Vertices), 4)
	u.pick("Close")
	u.answer("Don't save")
	equal(t, "vertices", len(u.design().Vertices), 0)
}

func TestChoosingAFileDoesNotTouchIt(t *testing.T) {
	u, path := newUser(t), filepath.Join(t.TempDir(), "old.netrel")
	write(t, path, "precious")
	u.drawBridge()
	u.pick("Save as…")
	u.reply(path)
	u.answer("Cancel")
	equal(t, "the old file", read(t, path), "precious")
}

func TestFailedSaveKeepsTheWork(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.pick("Close")
	u.answer("Save")
	u.reply(filepath.Join(t.TempDir(), "no such folder", "x.netrel"))
	u.answer("Cancel")
	equal(t, "unsaved", u.current.Unsaved(), true)
}

func TestImportIsNeverSavedOverItsSource(t *testing.T) {
	const source = `<graphml><graph edgedefault="undirected"><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>`
	u, path := newUser(t), filepath.Join(t.TempDir(), "pair.graphml")
	write(t, path, source)
	u.open(files.Settings{AllTerminal: true}, path)
	u.sees("0.9")
	u.pick("Save")
	u.press(fyne.KeyReturn)
	equal(t, "title", u.window.Title(), "pair.netrel – netrel")
	equal(t, "the source", read(t, path), source)
}

func write(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestFileChangedByAnotherProgramGetsAQuestion(t *testing.T) {
	u, path := newUser(t), filepath.Join(t.TempDir(), "bridge.netrel")
	u.drawBridge()
	u.write(u.current, path, nil)
	write(t, path, "someone else's work")
	u.pick("Save")
	u.answer("Cancel")
	equal(t, "the file", read(t, path), "someone else's work")
	u.pick("Save")
	u.answer("Overwrite")
	u.pick("Save")
	equal(t, "a question about our own save", u.inDialog(), false)
}

func TestUnsavedWorkIsOfferedBackOnlyAfterACrash(t *testing.T) {
	folder := t.TempDir()
	start := func() *user {
		u := newUser(t)
		u.startRecovery(folder)
		u.settle()
		return u
	}
	first := start()
	first.drawBridge()
	if err := first.environment.Recovery.Flush(); err != nil {
		t.Fatal(err)
	}
	equal(t, "an offer of a running program's work", start().inDialog(), false)
	first.environment.Recovery.Close() // as the system does for a program that dies

	second := start()
	second.answer("Recover")
	second.sees("0.97848")
	equal(t, "unsaved", second.current.Unsaved(), true)
	second.write(second.current, filepath.Join(t.TempDir(), "saved.netrel"), nil)
	second.environment.Recovery.Close()
	equal(t, "an offer of saved work", start().inDialog(), false)
}

func TestTablePreviewSetsColumnsAndRange(t *testing.T) {
	u, path := newUser(t), filepath.Join(t.TempDir(), "motes.txt")
	write(t, path, "1 0.5 0\n2 4 0\n3 8 0\n")
	u.pick("Open…")
	u.reply(path)
	u.settle()
	u.reply("4")
	u.settle()
	equal(t, "links", len(u.design().Edges), 2)
	equal(t, "they follow the vertices", u.design().Edges[0].Radio, true)
}
