package app

import (
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/solver"
)

func (u *user) turnTo(name string) page {
	u.t.Helper()
	for _, page := range u.results.pages {
		if page.button.Text == name {
			test.Tap(page.button)
			return page.page
		}
	}
	u.t.Fatalf("there is no page %q", name)
	return nil
}

func TestChoosingACutLightsItUp(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.settle()
	cuts, _ := u.turnTo("Cuts").(*cutsPage)
	test.TapAt(cuts.list, fyne.NewPos(20, 10))
	equal(t, "e1", u.current.marks()["e1"], scene.InCut)
	u.fill("Probability p", "0.8")
	equal(t, "marks after an edit", len(u.current.marks()), 0)
}

func TestStopKeepsTheEstimate(t *testing.T) {
	u := newUser(t)
	grid, _ := drawing.Grid(25, 25)
	u.environment.Options.TimeLimit = time.Hour
	u.add(u.newDocument(grid))
	for u.current.Analysis().Stale {
		time.Sleep(time.Millisecond)
		u.pump()
	}
	u.pick("Stop solving")
	u.settle()
	if r := u.current.Analysis().Result; r == nil || r.Reliability.Method == solver.Exact || !strings.HasPrefix(u.results.headline.value.Text, "≈") {
		t.Errorf("left %+v, shown as %q", r, u.results.headline.value.Text)
	}
}

func TestVerifyAndPolynomialAnswerInADialog(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.pick("Verify")
	u.settle()
	equal(t, "title", u.dialogs[0].title, "The two methods agree")
	u.answer("OK")
	u.pick("Reliability polynomial")
	u.settle()
	u.answer("Copy the numbers")
	equal(t, "numbers", u.app.Clipboard().Content(), "F0 = 1\nF1 = 5\nF2 = 8\nF3 = 2")
}
