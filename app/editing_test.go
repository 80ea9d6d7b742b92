package app

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/netrel/netrel/io/files"
)

func TestFirstScreenIsASolvedExample(t *testing.T) {
	u := newUser(t)
	u.start(nil, files.Settings{})
	u.sees("0.97339")
	equal(t, "tabs", len(u.tabs), 1)
	equal(t, "weakest", u.results.overview.weakest.list.rows[0].Name, "West 2 – Lookout")
}

func TestDrawingABridge(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.sees("0.97848")
	equal(t, "hops", u.results.overview.delay.hops.value.Text, "2.0149")

	u.click(between(u.at("v2"), u.at("v3")))
	u.press(fyne.KeyDelete)
	u.sees("0.9639")
	u.pick("Undo")
	u.sees("0.97848")
	u.pick("Redo")
	u.sees("0.9639")
}

func TestAnOlderResultIsNeverCurrent(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.settle()
	u.fill("Probability p", "0.5")
	u.environment.Work.Wait() // its result is now on its way
	u.fill("Probability p", "0.8")
	equal(t, "stale", u.current.Analysis().Stale, true)
	equal(t, "badge", u.results.headline.method.Text, "solving…")
	u.sees("0.91136")
}

func TestBadValueIsRefusedInPlace(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	before := u.design()
	for text, want := range map[string]string{"1.5": "between 0 and 1", "high": "not a number"} {
		entry := u.fill("Probability p", text)
		if !strings.Contains(entry.complaint.Text, want) || entry.Text != text {
			t.Errorf("%q gave the complaint %q and left %q", text, entry.complaint.Text, entry.Text)
		}
		u.press(fyne.KeyEscape)
		equal(t, "text after Escape", entry.Text, "0.9")
	}
	equal(t, "design", u.design(), before)
}

func TestGroupFromSelection(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.press(fyne.KeyT)
	u.click(u.at("v4"))
	u.press(fyne.KeyV)
	u.drag(fyne.NewPos(350, 100), fyne.NewPos(450, 500))
	u.pick("Make target group")
	u.fill("Need of target group 1", "1")
	u.sees("0.99")
}

func TestOneDragIsOneStep(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	before, start := u.design(), u.at("v2")
	u.hold(start, fyne.NewPos(500, 80))
	u.press(fyne.KeyEscape)
	equal(t, "design after Escape", u.design(), before)
	u.drag(start, fyne.NewPos(500, 80))
	if u.at("v2") == start {
		t.Error("the vertex did not move")
	}
	u.pick("Undo")
	equal(t, "design after one undo", u.design(), before)
}

func TestWheelZoomsAtThePointer(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	fixed, far := u.at("v1"), u.at("v4")
	u.current.editor.Scrolled(&fyne.ScrollEvent{PointEvent: fyne.PointEvent{Position: fixed}, Scrolled: fyne.NewDelta(0, 25)})
	if moved := u.at("v1").Subtract(fixed); moved.X*moved.X+moved.Y*moved.Y > 0.01 || u.at("v4").X <= far.X {
		t.Errorf("v1 moved by %v, and v4 from %v to %v", moved, far, u.at("v4"))
	}
}

func TestClickOnWeakComponentSelectsIt(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.settle()
	test.TapAt(u.results.overview.weakest.list, fyne.NewPos(20, 90))
	equal(t, "selection", strings.Join(u.current.editor.Selection(), " "), "e3")
}
