package app

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/io/files"
)

func TestFirstScreenIsASolvedExample(t *testing.T) {
	u := newUser(t)
	u.start(nil, files.Settings{})
	u.sees("0.97339")
	fixture.Equal(t, "tabs", len(u.tabs.All()), 1)
	fixture.Equal(t, "weakest", u.results.Ranking().Rows()[0].Name, "West 2 – Lookout")
}

func TestDrawingABridge(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.sees("0.97848")
	u.results.Says("Expected hops\n2.0149\n")

	u.click(between(u.at("v2"), u.at("v3")))
	u.Press(fyne.KeyDelete)
	u.sees("0.9639")
	u.pick("Undo")
	u.sees("0.97848")
	u.pick("Redo")
	u.sees("0.9639")
}

func TestAnOlderResultIsNeverCurrent(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.Settle()
	u.inspector.Fill("Probability p", "0.5")
	u.environment.Work.Wait() // its result is now on its way
	u.inspector.Fill("Probability p", "0.8")
	fixture.Equal(t, "stale", u.tab().Analysis().Stale, true)
	u.results.Says("Reliability\nsolving…\n")
	u.sees("0.91136")
}

func TestBadValueIsRefusedInPlace(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	before := u.design()
	for text, want := range map[string]string{"1.5": "between 0 and 1", "high": "not a number"} {
		entry := u.inspector.Fill("Probability p", text)
		if !strings.Contains(entry.Error.Text, want) || entry.Text != text {
			t.Errorf("%q gave the complaint %q and left %q", text, entry.Error.Text, entry.Text)
		}
		u.Press(fyne.KeyEscape)
		fixture.Equal(t, "text after Escape", entry.Text, "0.9")
	}
	fixture.Equal(t, "design", u.design(), before)
}

func TestGroupFromSelection(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.Press(fyne.KeyT)
	u.click(u.at("v4"))
	u.Press(fyne.KeyV)
	u.drag(fyne.NewPos(350, 100), fyne.NewPos(450, 500))
	u.pick("Make target group")
	u.inspector.Fill("Need of target group 1", "1")
	u.sees("0.99")
}

func TestOneDragIsOneStep(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	before, start := u.design(), u.at("v2")
	u.hold(start, fyne.NewPos(500, 80))
	u.Press(fyne.KeyEscape)
	fixture.Equal(t, "design after Escape", u.design(), before)
	u.drag(start, fyne.NewPos(500, 80))
	if u.at("v2") == start {
		t.Error("the vertex did not move")
	}
	u.pick("Undo")
	fixture.Equal(t, "design after one undo", u.design(), before)
}

func TestWheelZoomsAtThePointer(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	fixed, far := u.at("v1"), u.at("v4")
	pointer := fyne.PointEvent{Position: fixed}
	u.tab().Editor.Scrolled(&fyne.ScrollEvent{PointEvent: pointer, Scrolled: fyne.NewDelta(0, 25)})
	if moved := u.at("v1").Subtract(fixed); moved.X*moved.X+moved.Y*moved.Y > 0.01 || u.at("v4").X <= far.X {
		t.Errorf("v1 moved by %v, and v4 from %v to %v", moved, far, u.at("v4"))
	}
}

func TestClickOnWeakComponentSelectsIt(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.Settle()
	test.TapAt(u.results.Ranking(), fyne.NewPos(20, 90))
	fixture.Equal(t, "selection", strings.Join(u.tab().Editor.Selection(), " "), "e3")
}
