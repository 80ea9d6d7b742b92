package editing

import (
	"fmt"
	"testing"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/io/layout"
)

// bench is the commands in a window with one design.
type bench struct {
	*uitest.TabScreen
	Commands
	focused string
}

func (b *bench) FocusName()                         { b.focused = "name" }
func (b *bench) FocusNeed(role drawing.Role, i int) { b.focused = fmt.Sprint(role, " ", i) }
func (b *bench) FocusCorrelation(i int)             { b.focused = fmt.Sprint("correlation ", i) }

func edit(t *testing.T, d *drawing.Design, selected ...string) *bench {
	t.Helper()
	s := uitest.NewTabScreen(t, d)
	b := &bench{TabScreen: s}
	b.Commands = Commands{Dialogs: s.Dialogs, Clipboard: s.App.Clipboard(), Fields: b, Announce: s.Announce}
	b.Tab().Editor.Select(selected...)
	return b
}

func TestClipboardAndUndo(t *testing.T) {
	b := edit(t, fixture.Bridge())
	b.Clipboard.SetContent("a shopping list")
	b.Copy(b.Tab())
	fixture.Equal(t, "clipboard after copying nothing", b.Clipboard.Content(), "a shopping list")
	b.Paste(b.Tab())
	fixture.Contains(t, b.Announced, "no part of a design")

	SelectAll(b.Tab())
	b.Cut(b.Tab())
	fixture.Equal(t, "left", len(b.Design().IDs()), 0)
	b.Paste(b.Tab())
	fixture.Equal(t, "pasted", len(b.Design().IDs()), 9)
	b.Undo(b.Tab())
	fixture.Equal(t, "message", b.Announced, "Undone: Paste.")
	b.Redo(b.Tab())
	fixture.Equal(t, "message", b.Announced, "Redone: Paste.")
}

func TestMakingAGroupTwiceMakesOne(t *testing.T) {
	b := edit(t, fixture.Bridge(), "e1")
	b.MakeGroup(b.Tab(), drawing.Target)
	fixture.Contains(t, b.Announced, "Select the vertices")
	b.Tab().Editor.Select("v2", "v3", "e1")
	b.MakeGroup(b.Tab(), drawing.Target)
	b.MakeGroup(b.Tab(), drawing.Target)
	want := []drawing.Group{{Name: "Targets 2", Members: []string{"v2", "v3"}}}
	fixture.Alike(t, "new groups", b.Design().Targets[1:], want)
	fixture.Equal(t, "keyboard", b.focused, "target 1")
}

func TestRisksAndCorrelations(t *testing.T) {
	b := edit(t, fixture.Bridge(), "e1")
	b.Correlate(b.Tab())
	fixture.Contains(t, b.Announced, "fail together")
	b.MakeRisk(b.Tab())
	fixture.Alike(t, "selected", b.Tab().Editor.Selection(), []string{b.Design().Risks[0].ID})
	fixture.Equal(t, "keyboard", b.focused, "name")
	for _, ids := range [][]string{{"e1", "e2", "e3"}, {"e3", "e4"}} {
		b.Tab().Editor.Select(ids...)
		b.Correlate(b.Tab())
	}
	fixture.Alike(t, "the first correlation", b.Design().Correlations[0].Members, []string{"e1", "e2"})
	fixture.Equal(t, "keyboard", b.focused, "correlation 1")
}

func TestNewPhaseFollowsTheOneOnView(t *testing.T) {
	b := edit(t, fixture.Mission())
	AddPhase(b.Tab())
	b.Tab().ViewPhase(1)
	AddPhase(b.Tab())
	var got []string
	for _, phase := range b.Design().Phases {
		got = append(got, fmt.Sprint(phase.Name, ": ", phase.Duration.Or(0)))
	}
	fixture.Alike(t, "phases", got, []string{"Out: 6", "Phase 4: 6", "Back: 4", "Phase 3: 4"})
	fixture.Equal(t, "on view", b.Tab().Phase(), 2)

	b = edit(t, fixture.AgeingBridge())
	AddPhase(b.Tab())
	fixture.Equal(t, "the first phase", b.Design().Phases[0].Duration.Or(0), 6)
}

func TestInserting(t *testing.T) {
	b := edit(t, drawing.New())
	generators := Generators()
	insert := func(generator int, texts ...string) {
		b.Insert(b.Tab(), generators[generator])
		b.ReplyAll(texts...)
	}
	insert(0, "2", "3")
	fixture.Equal(t, "edges of a 2 × 3 grid", len(b.Design().Edges), 7)
	sources := b.Design().Sources
	insert(0)
	insert(2, "4")
	fixture.Equal(t, "with the same grid again and K4", len(b.Design().Edges), 7+7+6)
	insert(3, "5")
	fixture.Equal(t, "selected sensors", b.Tab().Selection().VertexCount >= 5, true)
	fixture.Alike(t, "sources", b.Design().Sources, sources)
	insert(1, "50001")
	b.Dialog().Says("too many to edit")
}

func TestArrangingIsOneStep(t *testing.T) {
	d := fixture.Bridge()
	d.Vertices[0].MoveTo(drawing.Point{X: 500, Y: 100})
	b := edit(t, d)
	b.Arrange(b.Tab(), layout.Layered)
	b.Settle()
	fixture.Equal(t, "source left of target", b.Design().Vertices[0].X.Or(0) < b.Design().Vertices[3].X.Or(0), true)
	b.Undo(b.Tab())
	fixture.Equal(t, "design", b.Design(), d)
}

func TestLayoutSkipsVerticesDeletedMeanwhile(t *testing.T) {
	arranged, d := fixture.Bridge(), fixture.Bridge()
	d.Remove("v1")
	points := []drawing.Point{{X: 0}, {X: 1}, {X: 2}, {X: 3}}
	moveInto(paint.XYWH(10, 20, 30, 30), arranged, points)(d)
	fixture.Equal(t, "x of v2", d.Vertex("v2").X.Or(0), 20)
}

func TestAligningAndDistributing(t *testing.T) {
	b := edit(t, fixture.Bridge(), "v1", "v2", "v3")
	Distribute(b.Tab(), "Distribute", drawing.Horizontal)
	fixture.Equal(t, "x of the middle one", b.Design().Vertex("v2").X.Or(0), 50)
	Align(b.Tab(), "Align", drawing.Vertical, 1)
	fixture.Equal(t, "y of the top one", b.Design().Vertex("v2").Y.Or(0), 200)
}

func TestFindPrefersWholeMatches(t *testing.T) {
	d := fixture.Bridge()
	d.Vertices[0].Label = "Mast 2"
	d.Vertices[3].Label = "mast"
	b := edit(t, d)
	b.Find(b.Tab())
	b.Reply(" MAST ")
	fixture.Alike(t, "found", b.Tab().Editor.Selection(), []string{"v4"})
	names := map[string]string{"v1": "Mast"}
	fixture.Equal(t, "matches of no text", len(matching([]string{"v1"}, names, " ")), 0)
	fixture.Alike(t, "matches beside a note", matching([]string{"v1", "n1"}, names, "1"), []string{"v1"})
}
