package chooser_test

import (
	"os"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2/test"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/chooser"
	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/uitest"
)

// browser is a chooser in a folder with some files.
type browser struct {
	*uitest.Screen
	folder, chosen string
}

func browse(t *testing.T, suggestion string) *browser {
	t.Helper()
	b := &browser{Screen: uitest.NewScreen(t), folder: t.TempDir()}
	fixture.Must(t, os.Mkdir(filepath.Join(b.folder, "zoo"), 0o700))
	for _, name := range []string{"B.GML", "a.gml", ".hidden.gml", "other.txt", "zoo/inner.gml"} {
		fixture.Write(t, filepath.Join(b.folder, name), "precious")
	}
	b.choose(filepath.Join(b.folder, "a.gml"), suggestion)
	return b
}

func (b *browser) choose(currentFile, suggestion string) {
	c := chooser.Chooser{
		Dialogs: b.Dialogs, Preferences: b.App.Preferences(), CurrentFile: func() string { return currentFile },
	}
	c.Choose(chooser.Request{
		Title: "Choose", Verb: "Take", Extensions: []string{".gml"}, Suggestion: suggestion,
		Chosen: func(path string) { b.chosen = path },
	})
}

func (b *browser) click(row int) { uitest.All[*widget.List](b.Dialog())[0].Select(row) }

func TestClickingThroughFoldersAndFiles(t *testing.T) {
	b := browse(t, "")
	fixture.Equal(t, "rows", uitest.All[*widget.List](b.Dialog())[0].Length(), 3)
	b.Dialog().Says("zoo\na.gml\nB.GML")
	b.click(0)
	b.click(0)
	fixture.Equal(t, "chosen after one click", b.chosen, "")
	b.click(0)
	fixture.Equal(t, "chosen after two", b.chosen, filepath.Join(b.folder, "zoo", "inner.gml"))
	b.choose("", "")
	b.Dialog().Says(filepath.Join(b.folder, "zoo"))
	test.Tap(b.Dialog().IconButton(fynetheme.MoveUpIcon()))
	b.Dialog().Says("B.GML")
}

func TestTypedPaths(t *testing.T) {
	b := browse(t, "")
	b.Reply("inner.gml")
	b.Dialog().Says("There is no such file.")
	b.Reply("zoo")
	b.Reply("../other.txt")
	fixture.Equal(t, "a relative path", b.chosen, filepath.Join(b.folder, "other.txt"))

	t.Setenv("HOME", b.folder)
	t.Setenv("USERPROFILE", b.folder)
	b.choose(filepath.Join(b.folder, "missing", "x.gml"), "")
	b.Reply("~/a.gml")
	fixture.Equal(t, "a path from home", b.chosen, filepath.Join(b.folder, "a.gml"))
}

func TestSavingAddsTheExtensionAndAsksBeforeReplacing(t *testing.T) {
	b := browse(t, "new.gml")
	b.Reply("a")
	b.Answer("Cancel")
	fixture.Equal(t, "chosen after Cancel", b.chosen, "")
	b.Reply("a")
	b.Answer("Replace")
	fixture.Equal(t, "chosen", b.chosen, filepath.Join(b.folder, "a.gml"))
	fixture.Equal(t, "the file", fixture.Read(t, b.chosen), "precious")
	fixture.Equal(t, "open", b.Dialogs.IsOpen(), false)
}
