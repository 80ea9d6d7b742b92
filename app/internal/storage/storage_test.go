package storage

import (
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/assets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/files"
)

// bench is an opener and a saver in a window with one design, and a folder for files.
type bench struct {
	*uitest.TabScreen
	opener     Opener
	saver      Saver
	folder     string
	remembered []string
}

func storing(t *testing.T, d *drawing.Design) *bench {
	t.Helper()
	b := &bench{TabScreen: uitest.NewTabScreen(t, d), folder: t.TempDir()}
	remember := func(path string) { b.remembered = append(b.remembered, filepath.Base(path)) }
	b.opener = Opener{Dialogs: b.Dialogs, Tabs: b.Tabs, Choose: b.Choose, OnOpened: remember}
	b.saver = Saver{Dialogs: b.Dialogs, Tabs: b.Tabs, Choose: b.Choose, OnSaved: remember, Announce: b.Announce}
	return b
}

func (b *bench) path(name string) string { return filepath.Join(b.folder, name) }

func (b *bench) write(name, text string) string {
	fixture.Write(b.T, b.path(name), text)
	return b.path(name)
}

const emptyDesign = `{"netrel": 1, "vertices": []}`

func TestOpeningGoesOnPastABadFileAndOpensNothingTwice(t *testing.T) {
	b := storing(t, drawing.New())
	first := b.write("first.netrel", emptyDesign)
	b.opener.Open(files.Settings{}, first, b.write("bad.netrel", "{"), b.write("last.netrel", emptyDesign), first)
	b.Settle()
	fixture.Equal(t, "dialog", b.Dialogs.Top().Title, "The file cannot be opened")
	fixture.Alike(t, "opened", b.remembered, []string{"first.netrel", "last.netrel"})
	fixture.Equal(t, "tabs", len(b.Tabs.All()), 2)
	fixture.Equal(t, "current", b.Tab().Path, first)
	fixture.Equal(t, "changed on disk", b.Tab().ChangedOnDisk(), false)
}

func TestImportGetsFailureDataAndAnOfferToMerge(t *testing.T) {
	b := storing(t, drawing.New())
	var steps []string
	chosen := func() { steps = append(steps, "chosen") }
	b.opener.AskThen("Open", chosen, func() { steps = append(steps, b.Tab().Name()) })
	b.Reply(b.write("pair.gml", `graph [ node [ id 1 ] node [ id 2 ]
		edge [ source 1 target 2 ] edge [ source 2 target 1 ] ]`))
	b.Settle()
	fixture.Alike(t, "steps", steps, []string{"chosen", "pair.gml"})
	b.Notice().Says("no failure data")
	fixture.Equal(t, "p", b.Design().Defaults.Edge.P.Or(0), 0.9)
	b.Notice().Tap("Merge opposites")
	fixture.Equal(t, "edges", len(b.Design().Edges), 1)
}

func TestColumnsOfATableCanBeGivenAMeaning(t *testing.T) {
	b := storing(t, drawing.New())
	b.opener.Ask()
	b.Reply(b.write("links.csv", "from,to,price\na,b,5\nb,c,7\n"))
	b.Settle()
	b.Dialog().Says("2 rows.", "price\n5\n7")
	third := uitest.All[*widget.Select](b.Dialog())[2]
	fixture.Equal(t, "meaning at first", third.Selected, unusedColumn)
	third.SetSelected("cost")
	b.Answer("Import")
	b.Settle()
	fixture.Equal(t, "cost", b.Design().Cost(), 12)
	b.Notice().Tap("Columns…")
	b.Settle()
	fixture.Equal(t, "dialog", b.Dialogs.Top().Title, "Import links.csv")
}

func TestDoubtsShowInThePreviewAndAboveTheDesign(t *testing.T) {
	b := storing(t, drawing.New())
	b.opener.OpenChosen(b.write("links.csv", "Anfang,Ende,km\na,b,1\nb,a,1\nb,c,2\nc,b,2\nc,d,3\n"))
	b.Settle()
	b.Dialog().Says(`"Anfang" and "Ende" were taken`)
	b.Answer("Import")
	b.Settle()
	b.Notice().Says("Many links are listed in both directions")
	b.Notice().Tap("Merge opposites")
	fixture.Equal(t, "edges", len(b.Design().Edges), 3)
}

func TestARangeOverrulesEdgesThatWereGuessed(t *testing.T) {
	b := storing(t, drawing.New())
	b.opener.OpenChosen(b.write("motes.txt", "1 0 0\n2 5 0\n3 10 0\n4 10 5\n"))
	b.Settle()
	b.Reply("6")
	b.Settle()
	fixture.Equal(t, "vertices", len(b.Design().Vertices), 4)
	fixture.Equal(t, "links", len(b.Design().Edges), 3)
}

func TestRangeGivesATableOfPositionsRadioLinks(t *testing.T) {
	b := storing(t, drawing.New())
	b.opener.OpenChosen(b.write("motes.txt", "1 0.5 0\n2 4 0\n3 8 0\n"))
	b.Settle()
	b.Reply("4")
	b.Settle()
	fixture.Equal(t, "links", len(b.Design().Edges), 2)
	fixture.Equal(t, "they follow the vertices", b.Design().Edges[0].Radio, true)
	wired := fixture.Bridge()
	fixture.Equal(t, "a design with edges of its own", withRadioLinks(wired, drawing.Some(150.0)), wired)
}

func TestSavingAsksOnlyWhereItMust(t *testing.T) {
	b := storing(t, fixture.Bridge())
	b.saver.Save(b.Tab())
	b.Reply(b.path("missing/bridge"))
	b.Answer("Save elsewhere…")
	b.Reply(b.path("bridge"))
	b.saver.Save(b.Tab())
	fixture.Equal(t, "a question about our own file", b.Dialogs.IsOpen(), false)

	theirs := b.write("bridge.netrel", "someone else's work")
	b.saver.Save(b.Tab())
	b.Answer("Save as…")
	b.Reply("ours")
	fixture.Equal(t, "their file", fixture.Read(t, theirs), "someone else's work")
	fixture.Alike(t, "saved", b.remembered, []string{"bridge.netrel", "bridge.netrel", "ours.netrel"})
	fixture.Equal(t, "message", b.Announced, "Saved ours.netrel.")
}

func TestImportIsSavedBesideItsSource(t *testing.T) {
	b := storing(t, fixture.Bridge())
	source := b.write("bridge.gml", "theirs")
	b.Tab().File = document.File{Path: source, Imported: true, Seen: document.FingerprintOf(source)}
	b.saver.Save(b.Tab())
	b.Press(fyne.KeyReturn)
	fixture.Equal(t, "the source", fixture.Read(t, source), "theirs")
	fixture.Equal(t, "file", b.Tab().Path, b.path("bridge.netrel"))
}

func TestQuittingAsksAboutEachUnsavedTab(t *testing.T) {
	b := storing(t, fixture.Bridge())
	b.Tab().MarkUnsaved()
	b.Tabs.Add(fixture.Bridge()).MarkUnsaved()
	b.opener.OpenExample(assets.Examples()[0])
	closed := false
	b.saver.CloseAll(func() { closed = true })
	b.Answer("Don't save")
	b.Answer("Save")
	b.Reply(b.path("missing/last"))
	b.Answer("Cancel")
	fixture.Equal(t, "closed after a failed save", closed, false)
	b.saver.CloseAll(func() { closed = true })
	b.Answer("Don't save")
	b.Answer("Save")
	b.Reply(b.path("last"))
	fixture.Equal(t, "closed", closed, true)
}

// restart starts another program, with recovery copies in folder.
func restart(t *testing.T, folder string) *bench {
	t.Helper()
	b := storing(t, drawing.New())
	b.Environment.Recovery = StartRecovery(folder, b.Dialogs, b.Tabs)
	t.Cleanup(b.Environment.Recovery.Close)
	b.Settle()
	return b
}

func TestRecoveredWorkTakesThePlaceOfItsFile(t *testing.T) {
	folder := t.TempDir()
	crashed := restart(t, folder)
	path := crashed.write("work.netrel", emptyDesign)
	crashed.opener.Open(files.Settings{}, path)
	crashed.Settle()
	crashed.Tab().Edit("Weaken", fixture.SetP(0.5))
	crashed.Environment.Recovery.Close()
	restart(t, folder).Answer("Later")

	b := restart(t, folder)
	b.opener.Open(files.Settings{}, path)
	b.Settle()
	b.Answer("Recover")
	fixture.Equal(t, "tabs", len(b.Tabs.All()), 1)
	fixture.Equal(t, "p", b.Design().Defaults.Edge.P.Or(0), 0.5)
	b.Environment.Recovery.Close() // a second crash

	again := restart(t, folder)
	fixture.Equal(t, "copies offered", strings.Count(again.Dialog().Text(), "work.netrel"), 1)
	again.Answer("Discard")
	fixture.Equal(t, "an offer of discarded work", restart(t, folder).Dialogs.IsOpen(), false)
}

func TestUserHearsThatThereAreNoCopies(t *testing.T) {
	b := storing(t, drawing.New())
	fixture.Equal(t, "recovery", StartRecovery(b.write("a file", ""), b.Dialogs, b.Tabs), nil)
	b.Dialog().Says("not being backed up")
}

func TestACorrectedTableReplacesItsTabUnlessThatWasEdited(t *testing.T) {
	b := storing(t, drawing.New())
	correct := func() {
		b.Notice().Tap("Columns…")
		b.Settle()
		uitest.All[*widget.Select](b.Dialog())[2].SetSelected("cost")
		b.Answer("Import")
		b.Settle()
	}
	b.opener.Open(files.Settings{}, b.write("links.csv", "from,to,price\na,b,5\n"))
	b.Settle()
	correct()
	fixture.Equal(t, "cost", b.Design().Cost(), 5)
	fixture.Equal(t, "tabs", len(b.Tabs.All()), 1)
	b.Tab().Edit("Rename", func(d *drawing.Design) { d.Name = "Mine" })
	correct()
	fixture.Equal(t, "tabs after an edit", len(b.Tabs.All()), 2)
}
