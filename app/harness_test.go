package app

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/canvas/drawing"
)

// user drives the whole window through Fyne's test driver.
type user struct {
	*workspace
	*uitest.Screen
	t                  *testing.T
	inspector, results uitest.View
}

func newUser(t *testing.T) *user {
	t.Helper()
	loop := fixture.NewLoop()
	w := newWorkspace(test.NewTempApp(t), loop.Post)
	loop.Work = &w.environment.Work
	screen := &uitest.Screen{Loop: loop, T: t, App: w.app, Window: w.window, Dialogs: w.dialogs}
	t.Cleanup(func() {
		for _, tab := range w.tabs.All() {
			tab.Close()
		}
		loop.Work.Wait()
	})
	return &user{w, screen, t, screen.View(w.panels.inspector.Object), screen.View(w.panels.results.Object)}
}

func (u *user) tab() *tabs.Tab { return u.tabs.Current() }

func (u *user) design() *drawing.Design { return u.tab().Design() }

// reliability gives the large number in the results panel.
func (u *user) reliability() string {
	u.t.Helper()
	isLarge := func(label *widget.Label) bool { return label.SizeName == fynetheme.SizeNameHeadingText }
	return uitest.First(u.results, "the reliability", isLarge).Text
}

// sees waits for the results, and checks the reliability on show.
func (u *user) sees(reliability string) {
	u.t.Helper()
	u.Settle()
	fixture.Equal(u.t, "the reliability on show", u.reliability(), reliability)
}

// pick chooses a menu entry by its label.
func (u *user) pick(label string) {
	u.t.Helper()
	var find func(items []*fyne.MenuItem) bool
	find = func(items []*fyne.MenuItem) bool {
		return slices.ContainsFunc(items, func(item *fyne.MenuItem) bool {
			if item.Label == label {
				item.Action()
				return true
			}
			return item.ChildMenu != nil && find(item.ChildMenu.Items)
		})
	}
	if !slices.ContainsFunc(u.window.MainMenu().Items, func(menu *fyne.Menu) bool { return find(menu.Items) }) {
		u.t.Fatalf("no menu has %q", label)
	}
}

func mouse(at fyne.Position, modifier fyne.KeyModifier) *desktop.MouseEvent {
	point := fyne.PointEvent{Position: at}
	return &desktop.MouseEvent{PointEvent: point, Button: desktop.MouseButtonPrimary, Modifier: modifier}
}

func (u *user) click(at fyne.Position) { u.clickWith(at, 0) }

func (u *user) clickWith(at fyne.Position, modifier fyne.KeyModifier) {
	u.tab().Editor.MouseDown(mouse(at, modifier))
	u.tab().Editor.MouseUp(mouse(at, modifier))
}

// hold presses at one place and moves to another without letting go.
func (u *user) hold(from, to fyne.Position) {
	u.tab().Editor.MouseDown(mouse(from, 0))
	for _, at := range []fyne.Position{between(from, to), to} {
		u.tab().Editor.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: at}})
	}
}

func (u *user) drag(from, to fyne.Position) {
	u.hold(from, to)
	u.tab().Editor.MouseUp(mouse(to, 0))
	u.tab().Editor.DragEnd()
}

func between(a, b fyne.Position) fyne.Position { return fyne.NewPos((a.X+b.X)/2, (a.Y+b.Y)/2) }

func (u *user) at(id string) fyne.Position {
	u.t.Helper()
	at, ok := u.tab().Editor.Locate(id)
	if !ok {
		u.t.Fatalf("there is no vertex %q", id)
	}
	return at
}

// drawBridge draws the five-edge bridge from v1 to v4.
func (u *user) drawBridge() {
	u.Press(fyne.KeyN)
	for _, at := range []fyne.Position{{X: 150, Y: 300}, {X: 400, Y: 150}, {X: 400, Y: 450}, {X: 650, Y: 300}} {
		u.click(at)
	}
	u.Press(fyne.KeyE)
	for _, ends := range [][2]string{{"v1", "v2"}, {"v1", "v3"}, {"v2", "v3"}, {"v2", "v4"}, {"v3", "v4"}} {
		u.drag(u.at(ends[0]), u.at(ends[1]))
	}
	u.Press(fyne.KeyS)
	u.click(u.at("v1"))
	u.Press(fyne.KeyT)
	u.click(u.at("v4"))
	u.Press(fyne.KeyEscape)
}
