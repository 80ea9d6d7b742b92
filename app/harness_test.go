package app

import (
	"slices"
	"sync"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas/drawing"
)

// user drives a window through Fyne's test driver. The test's goroutine stands for the window's.
type user struct {
	*workspace
	t      *testing.T
	mutex  sync.Mutex
	posted []func()
}

func newUser(t *testing.T) *user {
	t.Helper()
	u := &user{t: t}
	u.workspace = newWorkspace(test.NewTempApp(t), func(f func()) {
		u.mutex.Lock()
		defer u.mutex.Unlock()
		u.posted = append(u.posted, f)
	})
	t.Cleanup(func() {
		for _, tab := range u.tabs {
			tab.Close()
		}
		u.environment.Work.Wait()
	})
	return u
}

// pump runs what the background has posted so far, and reports whether there was any.
func (u *user) pump() bool {
	u.mutex.Lock()
	posted := u.posted
	u.posted = nil
	u.mutex.Unlock()
	for _, f := range posted {
		f()
	}
	return len(posted) > 0
}

// settle waits until nothing is going on.
func (u *user) settle() {
	for u.environment.Work.Wait(); u.pump(); {
		u.environment.Work.Wait()
	}
}

func (u *user) design() *drawing.Design { return u.current.Design() }

func (u *user) press(keys ...fyne.KeyName) {
	for _, key := range keys {
		if event, focused := (&fyne.KeyEvent{Name: key}), u.window.Canvas().Focused(); focused != nil {
			focused.TypedKey(event)
		} else {
			u.window.Canvas().OnTypedKey()(event)
		}
	}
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
	return &desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: at}, Button: desktop.MouseButtonPrimary, Modifier: modifier}
}

func (u *user) click(at fyne.Position) { u.clickWith(at, 0) }

func (u *user) clickWith(at fyne.Position, modifier fyne.KeyModifier) {
	u.current.editor.MouseDown(mouse(at, modifier))
	u.current.editor.MouseUp(mouse(at, modifier))
}

// hold presses at one place and moves to another without letting go.
func (u *user) hold(from, to fyne.Position) {
	u.current.editor.MouseDown(mouse(from, 0))
	for _, at := range []fyne.Position{between(from, to), to} {
		u.current.editor.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: at}})
	}
}

func (u *user) drag(from, to fyne.Position) {
	u.hold(from, to)
	u.current.editor.MouseUp(mouse(to, 0))
	u.current.editor.DragEnd()
}

func between(a, b fyne.Position) fyne.Position { return fyne.NewPos((a.X+b.X)/2, (a.Y+b.Y)/2) }

func (u *user) at(id string) fyne.Position {
	u.t.Helper()
	at, ok := u.current.editor.Locate(id)
	if !ok {
		u.t.Fatalf("there is no vertex %q", id)
	}
	return at
}

// fill types a value into one of the inspector's fields, and presses Enter.
func (u *user) fill(label, text string) *field {
	u.t.Helper()
	entry := u.inspector.form.field(label)
	if entry == nil {
		u.t.Fatalf("the inspector has no field %q", label)
	}
	u.window.Canvas().Focus(entry)
	entry.SetText(text)
	u.press(fyne.KeyReturn)
	return entry
}

// reply types into the field that a dialog has given the keyboard, and presses Enter.
func (u *user) reply(text string) {
	u.t.Helper()
	entry, ok := u.window.Canvas().Focused().(*dialogEntry)
	if !ok {
		u.t.Fatal("no dialog is waiting for text")
	}
	entry.SetText(text)
	u.press(fyne.KeyReturn)
}

func (u *user) answer(label string) {
	u.t.Helper()
	if u.inDialog() {
		for _, button := range u.dialogs[len(u.dialogs)-1].buttons {
			if button.Text == label {
				test.Tap(button)
				return
			}
		}
	}
	u.t.Fatalf("no dialog offers %q", label)
}

func (u *user) sees(reliability string) {
	u.t.Helper()
	if u.settle(); u.results.headline.value.Text != reliability {
		u.t.Errorf("the window shows a reliability of %s, want %s", u.results.headline.value.Text, reliability)
	}
}

// drawBridge draws the five-edge bridge from v1 to v4.
func (u *user) drawBridge() {
	u.press(fyne.KeyN)
	for _, at := range []fyne.Position{{X: 150, Y: 300}, {X: 400, Y: 150}, {X: 400, Y: 450}, {X: 650, Y: 300}} {
		u.click(at)
	}
	u.press(fyne.KeyE)
	for _, ends := range [][2]string{{"v1", "v2"}, {"v1", "v3"}, {"v2", "v3"}, {"v2", "v4"}, {"v3", "v4"}} {
		u.drag(u.at(ends[0]), u.at(ends[1]))
	}
	u.press(fyne.KeyS)
	u.click(u.at("v1"))
	u.press(fyne.KeyT)
	u.click(u.at("v4"))
	u.press(fyne.KeyEscape)
}

func equal[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

// controls lists the inspector's controls of one type.
func controls[T fyne.CanvasObject](u *user) (found []T) {
	for _, object := range test.LaidOutObjects(u.inspector.form.object) {
		if control, ok := object.(T); ok {
			found = append(found, control)
		}
	}
	return found
}

// choose picks an option in the first of the inspector's lists that has it.
func (u *user) choose(option string) {
	u.t.Helper()
	for _, list := range controls[*widget.Select](u) {
		if slices.Contains(list.Options, option) {
			list.SetSelected(option)
			return
		}
	}
	u.t.Fatalf("no list offers %q", option)
}

func (u *user) tick(label string) {
	u.t.Helper()
	for _, box := range controls[*widget.Check](u) {
		if box.Text == label {
			box.SetChecked(!box.Checked)
			return
		}
	}
	u.t.Fatalf("there is no box %q", label)
}
