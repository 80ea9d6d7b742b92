package app

import (
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/solver"
)

func TestChoosingACutLightsItUp(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.Settle()
	u.results.Tap("Cuts")
	test.TapAt(u.results.Ranking(), fyne.NewPos(20, 10))
	fixture.Equal(t, "e1", u.tab().Marks()["e1"], scene.InCut)
	u.inspector.Fill("Probability p", "0.8")
	fixture.Equal(t, "marks after an edit", len(u.tab().Marks()), 0)
}

func TestStopKeepsTheEstimate(t *testing.T) {
	u := newUser(t)
	grid, _ := drawing.Grid(25, 25)
	u.environment.Options.TimeLimit = time.Hour
	u.tabs.Add(grid)
	u.Until(func() bool { return !u.tab().Analysis().Stale })
	u.pick("Stop solving")
	u.Settle()
	r := u.tab().Analysis().Result
	if r == nil || r.Reliability.Method == solver.Exact || !strings.HasPrefix(u.reliability(), "≈") {
		t.Errorf("left %+v, shown as %q", r, u.reliability())
	}
}

func TestVerifyAndPolynomialAnswerInADialog(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.pick("Verify")
	u.Settle()
	fixture.Equal(t, "title", u.dialogs.Top().Title, "The two methods agree")
	u.Answer("OK")
	u.pick("Reliability polynomial")
	u.Settle()
	u.Answer("Copy the numbers")
	fixture.Equal(t, "numbers", u.app.Clipboard().Content(), "F0 = 1\nF1 = 5\nF2 = 8\nF3 = 2")
}
