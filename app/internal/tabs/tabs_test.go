package tabs_test

import (
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/additions"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/io/files"
)

func TestSteppingAndRemoving(t *testing.T) {
	s := uitest.NewTabScreen(t, fixture.Bridge())
	first := s.Tab()
	second, third := s.Tabs.Add(fixture.Bridge()), s.Tabs.Add(fixture.Bridge())
	s.Tabs.Step(1)
	fixture.Equal(t, "after the last", s.Tab(), first)
	s.Tabs.Step(-1)
	fixture.Equal(t, "before the first", s.Tab(), third)
	s.Tabs.Object.SelectIndex(1)
	fixture.Equal(t, "clicked", s.Tab(), second)
	fixture.Equal[fyne.Focusable](t, "keyboard", s.Window.Canvas().Focused(), second.Editor)

	s.Tabs.Remove(first)
	fixture.Equal(t, "after removing another", s.Tab(), second)
	s.Tabs.Object.CloseIntercept(s.Tabs.Object.Selected())
	fixture.Equal(t, "after removing the current one", s.Tab(), third)
	s.Tabs.Remove(third)
	s.Tabs.Remove(third)
	fixture.Equal(t, "tabs in the end", len(s.Tabs.All()), 1)
	fixture.Equal(t, "vertices in the end", len(s.Design().Vertices), 0)
}

func TestLeavingATabFinishesTypingAndDropsAGesture(t *testing.T) {
	s := uitest.NewTabScreen(t, fixture.Bridge())
	first := s.Tab()
	var typedIn *tabs.Tab
	field := widgets.NewField("Name", func(string) error {
		typedIn = s.Tab()
		return nil
	})
	s.Show(container.NewBorder(field, nil, nil, nil, s.Tabs.Object))
	at, _ := first.Editor.Locate("v2")
	pointer := fyne.PointEvent{Position: at}
	first.Editor.MouseDown(&desktop.MouseEvent{PointEvent: pointer, Button: desktop.MouseButtonPrimary})
	first.Editor.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: at.AddXY(80, 80)}})
	fixture.Equal(t, "in mid-drag", first.Design() != first.Settled(), true)
	s.Window.Canvas().Focus(field)
	field.SetText("Mast")

	s.Tabs.Add(fixture.Bridge())
	fixture.Equal(t, "the tab that got the text", typedIn, first)
	fixture.Equal(t, "the design that was left", first.Design(), first.Settled())
}

func TestOpeningReplacesOnlyAnUnusedTab(t *testing.T) {
	s := uitest.NewTabScreen(t, drawing.New())
	s.Tabs.Open(drawing.New(), document.File{Path: "empty.netrel"})
	fixture.Equal(t, "tabs after an unused one", len(s.Tabs.All()), 1)
	s.Tabs.Open(drawing.New(), document.File{})
	fixture.Equal(t, "tabs after one with a file", len(s.Tabs.All()), 2)
	s.Tab().Edit("Weaken", fixture.SetP(0.5))
	fixture.Equal(t, "label", s.Tabs.Object.Selected().Text, "Untitled •")
	s.Tab().Undo()
	s.Tabs.Open(fixture.Bridge(), document.File{})
	fixture.Equal(t, "tabs after one with a step to redo", len(s.Tabs.All()), 3)
}

func TestRefusedEditIsExplained(t *testing.T) {
	s := uitest.NewTabScreen(t, fixture.Bridge())
	s.Tab().Edit("Break", fixture.SetP(2))
	s.Dialog().Says("between 0 and 1")
}

func TestCutStaysLitWhileTheResultHasIt(t *testing.T) {
	s := uitest.NewTabScreen(t, fixture.Bridge())
	s.Settle()
	tab, cut := s.Tab(), []string{"e1", "e2"}
	tab.ToggleCut(cut)
	fixture.Alike(t, "marks", tab.Marks(), map[string]scene.Mark{"e1": scene.InCut, "e2": scene.InCut})
	tab.ToggleCut(cut)
	fixture.Equal(t, "lit after a second click", len(tab.LitCut()), 0)
	tab.ToggleCut(cut)
	tab.Edit("Weaken", fixture.SetP(0.5))
	fixture.Equal(t, "lit after an edit", len(tab.LitCut()), 0)
}

func TestPhaseOnView(t *testing.T) {
	d := fixture.Mission()
	d.Phases[1].Absent = []string{"e3"}
	tab := uitest.NewTabScreen(t, d).Tab()
	tab.Editor.Select("v1")
	tab.ViewPhase(2)
	fixture.Alike(t, "marks", tab.Marks(), map[string]scene.Mark{"e3": scene.Dimmed})
	fixture.Equal(t, "selected", len(tab.Selection().IDs), 0)
	tab.Edit("Shorten", func(d *drawing.Design) { d.Phases = d.Phases[:1] })
	fixture.Equal(t, "phase once it is gone", tab.Phase(), 1)
}

func TestWhatIfMarksAndDescription(t *testing.T) {
	s := uitest.NewTabScreen(t, fixture.Bridge())
	s.Tab().UseTool(canvas.WhatIfTool)
	s.Tab().Editor.OnWhatIf("v2")
	s.Settle()
	marks := s.Tab().Marks()
	fixture.Equal(t, "off", marks["v2"]&scene.Off, scene.Off)
	fixture.Equal(t, "on the route", marks["e5"], scene.OnRoute)
	fixture.Contains(t, strings.Join(s.Tab().Editor.Describe("v3"), "\n"), "In touch with probability 0.9")
	fixture.Equal(t, "lines about nothing", len(s.Tab().Editor.Describe("v9")), 0)
}

// withSuggestions shows two suggested links on the bridge.
func withSuggestions(t *testing.T) *uitest.TabScreen {
	t.Helper()
	s := uitest.NewTabScreen(t, fixture.Bridge())
	plan, err := additions.Search(t.Context(), s.Design(), additions.Request{Budget: drawing.Some(2.0), LinkCost: 1})
	fixture.Must(t, err)
	s.Tab().Suggest(s.Design(), plan)
	return s
}

func edgeCounts(tab *tabs.Tab) [2]int { return [2]int{len(tab.Design().Edges), len(tab.Shown().Edges)} }

func TestAcceptingOneSuggestionKeepsTheOthers(t *testing.T) {
	s := withSuggestions(t)
	tab := s.Tab()
	fixture.Equal(t, "real and shown edges", edgeCounts(tab), [2]int{5, 7})
	ghost := tab.Shown().Edges[5].ID
	fixture.Equal(t, "mark", tab.Marks()[ghost], scene.Ghost)
	fixture.Contains(t, strings.Join(tab.Editor.Describe(ghost), "\n"), "Cost 1\nClick to accept")
	fixture.Equal(t, "a click on a real edge is taken", tab.Editor.OnClick("e1"), false)
	tab.Editor.OnClick(ghost)
	fixture.Equal(t, "after one", edgeCounts(tab), [2]int{6, 7})
	s.Notice().Tap("Accept all")
	fixture.Equal(t, "after all", edgeCounts(tab), [2]int{7, 7})
	fixture.Equal(t, "notice", s.Notice().Text(), "")
}

func TestSuggestionsEndWithAnEditOrWithTheirNotice(t *testing.T) {
	s := withSuggestions(t)
	s.Tab().Edit("Weaken", fixture.SetP(0.5))
	fixture.Equal(t, "after an edit", edgeCounts(s.Tab()), [2]int{5, 5})
	s = withSuggestions(t)
	s.Tab().Notice.Close()
	fixture.Equal(t, "after closing", edgeCounts(s.Tab()), [2]int{5, 5})
}

func TestGhostsSayWhichComeBeforeThem(t *testing.T) {
	tab := withSuggestions(t).Tab()
	first, second := tab.Shown().Edges[5], tab.Shown().Edges[6]
	fixture.Contains(t, first.Label, "1. link ")
	fixture.Contains(t, second.Label, "2. link ")
	fixture.Contains(t, strings.Join(tab.Editor.Describe(second.ID), "\n"), ", after 1 earlier addition\n")
}

func TestSavingTellsOnceOfARenamedKey(t *testing.T) {
	path := filepath.Join(t.TempDir(), "old.netrel")
	fixture.Write(t, path, `{"netrel": 1, "vertices": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 9, "y": 0}],
		"edges": [{"from": "a", "to": "b", "fading": "slow"}]}`)
	opened, err := files.Open(t.Context(), path, files.Settings{})
	fixture.Must(t, err)
	s := uitest.NewTabScreen(t, opened.Design)
	s.Tab().Edit("Fade", func(d *drawing.Design) { d.Edges[0].Fading = drawing.Some(0.1) })
	fixture.Must(t, s.Tab().SaveAs(path))
	fixture.Contains(t, s.Notice().Text(), "fading_v1")
	s.Tab().Notice.Close()
	fixture.Must(t, s.Tab().SaveAs(path))
	fixture.Equal(t, "the notice after a second save", s.Notice().Text(), "")
}
