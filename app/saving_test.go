package app

import (
	"path/filepath"
	"reflect"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/storage"
	"github.com/netrel/netrel/io/files"
)

func TestSaveAndReopen(t *testing.T) {
	u, path := newUser(t), filepath.Join(t.TempDir(), "bridge")
	u.drawBridge()
	u.pick("Save")
	u.Reply(path)
	fixture.Equal(t, "title", u.window.Title(), "bridge.netrel – netrel")
	drawn := u.design()
	u.pick("Close")
	u.commands.Opener.Open(files.Settings{}, path+".netrel")
	u.sees("0.97848")
	if !reflect.DeepEqual(u.design(), drawn) {
		t.Errorf("reopened as %+v, want %+v", u.design(), drawn)
	}
}

func TestUnsavedWorkGetsAQuestion(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.pick("Close")
	u.Press(fyne.KeyEscape)
	fixture.Equal(t, "vertices after Cancel", len(u.design().Vertices), 4)
	u.pick("Close")
	u.Answer("Save")
	u.Answer("Cancel")
	fixture.Equal(t, "vertices after a cancelled save", len(u.design().Vertices), 4)
	u.pick("Close")
	u.Answer("Don't save")
	fixture.Equal(t, "vertices", len(u.design().Vertices), 0)
}

func TestChoosingAFileDoesNotTouchIt(t *testing.T) {
	u, path := newUser(t), filepath.Join(t.TempDir(), "old.netrel")
	fixture.Write(t, path, "precious")
	u.drawBridge()
	u.pick("Save as…")
	u.Reply(path)
	u.Answer("Cancel")
	fixture.Equal(t, "the old file", fixture.Read(t, path), "precious")
}

func TestFailedSaveKeepsTheWork(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.pick("Close")
	u.Answer("Save")
	u.Reply(filepath.Join(t.TempDir(), "no such folder", "x.netrel"))
	u.Answer("Cancel")
	fixture.Equal(t, "unsaved", u.tab().Unsaved(), true)
}

func TestImportIsNeverSavedOverItsSource(t *testing.T) {
	const source = `<graphml><graph edgedefault="undirected">
		<node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>`
	u, path := newUser(t), filepath.Join(t.TempDir(), "pair.graphml")
	fixture.Write(t, path, source)
	u.commands.Opener.Open(files.Settings{AllTerminal: true}, path)
	u.sees("0.9")
	u.pick("Save")
	u.Press(fyne.KeyReturn)
	fixture.Equal(t, "title", u.window.Title(), "pair.netrel – netrel")
	fixture.Equal(t, "the source", fixture.Read(t, path), source)
}

func TestFileChangedByAnotherProgramGetsAQuestion(t *testing.T) {
	u, path := newUser(t), filepath.Join(t.TempDir(), "bridge.netrel")
	u.drawBridge()
	u.pick("Save")
	u.Reply(path)
	fixture.Write(t, path, "someone else's work")
	u.pick("Save")
	u.Answer("Cancel")
	fixture.Equal(t, "the file", fixture.Read(t, path), "someone else's work")
	u.pick("Save")
	u.Answer("Overwrite")
	u.pick("Save")
	fixture.Equal(t, "a question about our own save", u.dialogs.IsOpen(), false)
}

func TestUnsavedWorkIsOfferedBackOnlyAfterACrash(t *testing.T) {
	folder := t.TempDir()
	start := func() *user {
		u := newUser(t)
		u.environment.Recovery = storage.StartRecovery(folder, u.dialogs, u.tabs)
		u.Settle()
		return u
	}
	first := start()
	first.drawBridge()
	if err := first.environment.Recovery.Flush(); err != nil {
		t.Fatal(err)
	}
	fixture.Equal(t, "an offer of a running program's work", start().dialogs.IsOpen(), false)
	first.environment.Recovery.Close() // as the system does for a program that dies

	second := start()
	second.Answer("Recover")
	second.sees("0.97848")
	fixture.Equal(t, "unsaved", second.tab().Unsaved(), true)
	second.pick("Save")
	second.Reply(filepath.Join(t.TempDir(), "saved.netrel"))
	second.environment.Recovery.Close()
	fixture.Equal(t, "an offer of saved work", start().dialogs.IsOpen(), false)
}

func TestTablePreviewSetsColumnsAndRange(t *testing.T) {
	u, path := newUser(t), filepath.Join(t.TempDir(), "motes.txt")
	fixture.Write(t, path, "1 0.5 0\n2 4 0\n3 8 0\n")
	u.pick("Open…")
	u.Reply(path)
	u.Settle()
	u.Reply("4")
	u.Settle()
	fixture.Equal(t, "links", len(u.design().Edges), 2)
	fixture.Equal(t, "they follow the vertices", u.design().Edges[0].Radio, true)
}
