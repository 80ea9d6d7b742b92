package app

import (
	"image"
	"image/png"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	fynestorage "fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/assets"
	"github.com/netrel/netrel/canvas/scene"
)

func (u *user) selected() string { return strings.Join(u.tab().Editor.Selection(), " ") }

func TestSelectingNudgingAndAligning(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.click(u.at("v1"))
	u.clickWith(u.at("v2"), fyne.KeyModifierShift)
	fixture.Equal(t, "selection", u.selected(), "v1 v2")
	before := u.at("v1")
	u.Press(fyne.KeyRight)
	fixture.Equal(t, "nudge", u.at("v1").Subtract(before), fyne.NewPos(10, 0))
	u.pick("Align top")
	fixture.Equal(t, "height", u.at("v1").Y, u.at("v2").Y)
	u.clickWith(u.at("v1"), fyne.KeyModifierShift)
	u.Press(fyne.KeyF2)
	u.inspector.Fill("Label", "Mast")
	fixture.Equal(t, "label", u.design().Vertex("v2").Label, "Mast")

	u.pick("Find…")
	u.Reply("v4")
	fixture.Equal(t, "found", u.selected(), "v4")
}

func TestReconnectingAnEdge(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.click(between(u.at("v2"), u.at("v3")))
	u.drag(u.at("v3").SubtractXY(0, 23), u.at("v4"))
	fixture.Equal(t, "new end", u.design().Edge("e3").To, "v4")
}

func TestCopyingBetweenDesigns(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.pick("Select all")
	u.pick("Copy")
	u.pick("New")
	u.inspector.Fill("Probability p", "0.5")
	u.pick("Paste")
	u.sees("0.97848")
	u.pick("Duplicate")
	fixture.Equal(t, "edges", len(u.design().Edges), 10)
}

func TestEditingManyAtOnceAndInTheTable(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.tab().Editor.Select("e1", "e2", "e3", "e4", "e5")
	u.inspector.Fill("Probability p", "50%")
	u.sees("0.5")
	u.pick("Table of components")
	table := u.View(u.panels.table.Page)
	table.Tap("Criticality")
	uitest.All[*widget.Table](table)[0].Select(widget.TableCellID{Row: 4, Col: 4})
	u.Settle()
	fixture.Equal(t, "the least critical edge", u.selected(), "e3")
	fixture.Equal(t, "the field with the keyboard", table.Focused(), "Delay")
	table.Fill("Delay", "7")
	fixture.Equal(t, "its delay", u.design().Edge("e3").Delay.Or(0), 7)
}

func TestWhatIfLeavesTheDesignAlone(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	before := u.design()
	u.Press(fyne.KeyW)
	u.click(u.at("v2"))
	u.sees("0.81")
	fixture.Equal(t, "route", u.tab().Marks()["e2"], scene.OnRoute)
	u.click(u.at("v3"))
	u.sees("0")
	fixture.Equal(t, "cut off", u.tab().Marks()["v4"], scene.Stranded)
	fixture.Equal(t, "design", u.design(), before)
	u.results.Tap("All on")
	u.sees("0.97848")
}

func TestInsertingAndArranging(t *testing.T) {
	u := newUser(t)
	u.pick("Ring…")
	u.Reply("2")
	fixture.Equal(t, "dialogs after a refusal", len(u.window.Canvas().Overlays().List()), 1)
	u.Reply("4")
	u.sees("0.9639")
	before := u.design()
	u.pick("Layered layout")
	u.Settle()
	if u.design() == before || u.at("v1").X >= u.at("v3").X {
		t.Errorf("the source is at %v and the target at %v", u.at("v1"), u.at("v3"))
	}
	u.pick("Undo")
	fixture.Equal(t, "design", u.design(), before)
}

func TestSensorLayoutFromAFloorPlan(t *testing.T) {
	u, plan := newUser(t), filepath.Join(t.TempDir(), "plan.png")
	var encoded strings.Builder
	if err := png.Encode(&encoded, image.NewGray(image.Rect(0, 0, 200, 100))); err != nil {
		t.Fatal(err)
	}
	fixture.Write(t, plan, encoded.String())
	u.drop([]fyne.URI{fynestorage.NewFileURI(plan)})
	u.Settle()
	u.drag(fyne.NewPos(100, 100), fyne.NewPos(500, 100))
	u.Settle()
	u.Reply("40")
	u.pick("3  Radio and sensing…")
	u.Reply("12")
	u.click(fyne.NewPos(200, 300))
	u.click(fyne.NewPos(300, 300))
	u.Press(fyne.KeyG)
	u.click(fyne.NewPos(400, 300))
	u.Press(fyne.KeyA)
	u.drag(fyne.NewPos(170, 280), fyne.NewPos(190, 300))
	u.inspector.Fill("Sensing (m)", "5")
	u.sees("0.81")

	u.hold(u.at("v1"), fyne.NewPos(200, 500))
	fixture.Equal(t, "links in mid-drag", len(u.design().Edges), 1)
	u.Settle()
	u.results.Says("has 0")
}

func TestEveryExampleSolves(t *testing.T) {
	u := newUser(t)
	for _, example := range assets.Examples() {
		u.pick(example.Title)
		u.Settle()
		if u.tab().Analysis().Result == nil || u.dialogs.IsOpen() {
			t.Errorf("%s: %v", example.Title, u.tab().Analysis().Err)
		}
		for _, overlay := range scene.Overlays() {
			u.setOverlay(overlay)
			u.window.Canvas().Capture()
		}
	}
}
