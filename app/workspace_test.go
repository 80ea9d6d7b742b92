package app

import (
	"path/filepath"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	fynestorage "fyne.io/fyne/v2/storage"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/theme"
	"github.com/netrel/netrel/canvas/scene"
)

func TestPreferencesReachTheSolverAndTheTheme(t *testing.T) {
	u := newUser(t)
	u.tabs.Add(fixture.Bridge())
	u.Settle()
	u.pick("Dark theme")
	fixture.Equal(t, "palette", theme.Palette(), &scene.Dark)
	fixture.Equal(t, "solving after a new theme", u.tab().Analysis().Running, false)
	u.pick("Preferences…")
	u.Reply("5")
	fixture.Equal(t, "time limit", u.environment.Options.TimeLimit, 5*time.Second)
	fixture.Equal(t, "solving after a new limit", u.tab().Analysis().Running, true)
	u.pick("Snap to grid")
	fixture.Equal(t, "snapping", u.tab().Editor.Snap, false)
}

func TestKeysReachTheCanvasWhenNothingHasTheKeyboard(t *testing.T) {
	u := newUser(t)
	u.window.Canvas().Unfocus()
	u.Press(fyne.KeyX)
	u.click(fyne.NewPos(200, 200))
	fixture.Equal(t, "keyboard after placing a note", u.inspector.Focused(), "Text")
}

func TestPanelsActOnTheCurrentTab(t *testing.T) {
	u := newUser(t)
	u.tabs.Add(fixture.Bridge())
	u.tab().Editor.Select("v2", "v3")
	u.inspector.Tap("Make target group")
	fixture.Equal(t, "keyboard", u.inspector.Focused(), "Need of target group 2")
	u.results.Tap("Reach")
	u.results.Tap("Show as a heat map")
	fixture.Equal(t, "overlay", u.overlay, scene.Reach)

	u.tabs.Add(fixture.Mission())
	strip := u.View(u.panels.phases.Page)
	strip.Tap("Out · 6 h")
	strip.Tap("Add phase")
	fixture.Equal(t, "the second phase", u.design().Phases[1].Name, "Phase 3")
}

func TestDroppedDesignsOpenAndAreRemembered(t *testing.T) {
	u, folder := newUser(t), t.TempDir()
	var dropped []fyne.URI
	for _, name := range []string{"a.netrel", "b.netrel"} {
		path := filepath.Join(folder, name)
		fixture.Write(t, path, `{"netrel": 1, "vertices": []}`)
		dropped = append(dropped, fynestorage.NewFileURI(path))
	}
	u.drop(dropped)
	u.Settle()
	fixture.Equal(t, "tabs", len(u.tabs.All()), 2)
	u.pick("a.netrel   " + folder)
	fixture.Equal(t, "title", u.window.Title(), "a.netrel – netrel")
}

func TestQuitWaitsForAnAnswer(t *testing.T) {
	u, closed := newUser(t), false
	u.window.SetOnClosed(func() { closed = true })
	u.tab().MarkUnsaved()
	u.pick("Quit")
	fixture.Equal(t, "closed before the answer", closed, false)
	u.Answer("Don't save")
	fixture.Equal(t, "closed", closed, true)
}
