package app

import (
	"image"
	"image/png"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/assets"
	"github.com/netrel/netrel/canvas/scene"
)

func (u *user) selected() string { return strings.Join(u.current.editor.Selection(), " ") }

func TestSelectingNudgingAndAligning(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.click(u.at("v1"))
	u.clickWith(u.at("v2"), fyne.KeyModifierShift)
	equal(t, "selection", u.selected(), "v1 v2")
	before := u.at("v1")
	u.press(fyne.KeyRight)
	equal(t, "nudge", u.at("v1").Subtract(before), fyne.NewPos(10, 0))
	u.pick("Align top")
	equal(t, "height", u.at("v1").Y, u.at("v2").Y)
	u.clickWith(u.at("v1"), fyne.KeyModifierShift)
	u.press(fyne.KeyF2)
	u.fill("Label", "Mast")
	equal(t, "label", u.design().Vertex("v2").Label, "Mast")

	u.pick("Find…")
	u.reply("v4")
	equal(t, "found", u.selected(), "v4")
}

func TestReconnectingAnEdge(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.click(between(u.at("v2"), u.at("v3")))
	u.drag(u.at("v3").SubtractXY(0, 23), u.at("v4"))
	equal(t, "new end", u.design().Edge("e3").To, "v4")
}

func TestCopyingBetweenDesigns(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.pick("Select all")
	u.pick("Copy")
	u.pick("New")
	u.fill("Probability p", "0.5")
	u.pick("Paste")
	u.sees("0.97848")
	u.pick("Duplicate")
	equal(t, "edges", len(u.design().Edges), 10)
}

func TestEditingManyAtOnceAndInTheTable(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.current.editor.Select("e1", "e2", "e3", "e4", "e5")
	u.fill("Probability p", "50%")
	u.sees("0.5")
	u.pick("Table of components")
	u.table.sortBy(6)
	equal(t, "the least critical edge", u.table.rows[4].id, "e3")
	u.table.grid.Select(widget.TableCellID{Row: 4, Col: 4})
	u.settle()
	u.table.form.fields[0].SetText("7")
	u.press(fyne.KeyReturn)
	equal(t, "its delay", u.design().Edge("e3").Delay.Or(0), 7)
}

func TestWhatIfLeavesTheDesignAlone(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	before := u.design()
	u.press(fyne.KeyW)
	u.click(u.at("v2"))
	u.sees("0.81")
	equal(t, "route", u.current.marks()["e2"], scene.OnRoute)
	u.click(u.at("v3"))
	u.sees("0")
	equal(t, "cut off", u.current.marks()["v4"], scene.Stranded)
	equal(t, "design", u.design(), before)
	u.results.whatIf.restore.OnTapped()
	u.sees("0.97848")
}

func TestInsertingAndArranging(t *testing.T) {
	u := newUser(t)
	u.pick("Ring…")
	u.reply("2")
	equal(t, "dialogs after a refusal", len(u.dialogs), 1)
	u.reply("4")
	u.sees("0.9639")
	before := u.design()
	u.pick("Layered layout")
	if u.settle(); u.design() == before || u.at("v1").X >= u.at("v3").X {
		t.Errorf("the source is at %v and the target at %v", u.at("v1"), u.at("v3"))
	}
	u.pick("Undo")
	equal(t, "design", u.design(), before)
}

func TestSensorLayoutFromAFloorPlan(t *testing.T) {
	u, plan := newUser(t), filepath.Join(t.TempDir(), "plan.png")
	var encoded strings.Builder
	if err := png.Encode(&encoded, image.NewGray(image.Rect(0, 0, 200, 100))); err != nil {
		t.Fatal(err)
	}
	write(t, plan, encoded.String())
	u.drop([]fyne.URI{storage.NewFileURI(plan)})
	u.settle()
	u.drag(fyne.NewPos(100, 100), fyne.NewPos(500, 100))
	u.settle()
	u.reply("40")
	u.pick("3  Radio and sensing…")
	u.reply("12")
	u.click(fyne.NewPos(200, 300))
	u.click(fyne.NewPos(300, 300))
	u.press(fyne.KeyG)
	u.click(fyne.NewPos(400, 300))
	u.press(fyne.KeyA)
	u.drag(fyne.NewPos(170, 280), fyne.NewPos(190, 300))
	u.fill("Sensing (m)", "5")
	u.sees("0.81")

	u.hold(u.at("v1"), fyne.NewPos(200, 500))
	equal(t, "links in mid-drag", len(u.design().Edges), 1)
	if u.settle(); !strings.Contains(u.results.message.Text, "has 0") {
		t.Errorf("the panel says %q", u.results.message.Text)
	}
}

func TestEveryExampleSolves(t *testing.T) {
	u := newUser(t)
	for _, example := range assets.Examples() {
		u.pick(example.Title)
		if u.settle(); u.current.Analysis().Result == nil || u.inDialog() {
			t.Errorf("%s: %v", example.Title, u.current.Analysis().Err)
		}
		for _, overlay := range scene.Overlays() {
			u.setOverlay(overlay)
			u.window.Canvas().Capture()
		}
	}
}
