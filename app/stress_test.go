package app

import (
	"flag"
	"math"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/phases"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/solver"
)

var stressSteps = flag.Int("steps", 400, "how many random actions the stress test takes")

var (
	stressEntries = []string{
		"Undo", "Undo", "Redo", "Delete", "Duplicate", "Copy", "Paste", "Next tab", "Stop solving", "Solve again",
		"Make source group", "Make target group", "Make a shared risk", "Correlate failures",
		"Add a mission phase", "Table of components",
	}
	stressTexts = []string{"0.5", "0.99", "2", "", "-1", "40 d", "<b>", "1"}
)

func anyOf[T any](random *rand.Rand, values []T) T { return values[random.IntN(len(values))] }

func (u *user) doAnything(random *rand.Rand) {
	somewhere := func() fyne.Position {
		if vertices := u.design().Vertices; len(vertices) > 0 && random.IntN(3) > 0 {
			return u.at(anyOf(random, vertices).ID)
		}
		return fyne.NewPos(50+800*random.Float32(), 50+500*random.Float32())
	}
	fields := uitest.All[*widgets.Field](u.inspector)
	lists := uitest.All[*widget.Select](u.inspector)
	switch roll := random.IntN(20); {
	case u.dialogs.IsOpen():
		u.Press(fyne.KeyEscape)
	case len(u.design().IDs()) > 30 || len(u.design().Phases) > 3 || random.IntN(60) == 0:
		if len(u.tabs.All()) > 2 {
			u.tabs.Remove(u.tab())
		}
		u.pick("New")
		u.drawBridge()
	case roll < 6:
		u.tab().UseTool(canvas.Tool(random.IntN(len(canvas.Tools))))
		u.drag(somewhere(), somewhere())
	case roll < 8:
		u.hold(somewhere(), somewhere())
		u.Press(fyne.KeyEscape)
	case roll < 10:
		u.tab().UseTool(canvas.SelectTool)
		u.clickWith(somewhere(), anyOf(random, []fyne.KeyModifier{0, fyne.KeyModifierShift}))
	case roll < 13 && len(fields) > 0:
		u.inspector.Fill(anyOf(random, fields).Label, anyOf(random, stressTexts))
		u.Press(fyne.KeyEscape)
	case roll == 13 && len(lists) > 0:
		list := anyOf(random, lists)
		list.SetSelected(anyOf(random, list.Options))
	case roll == 14:
		if buttons := uitest.All[*widget.Button](u.results); len(buttons) > 0 {
			anyOf(random, buttons).OnTapped()
		}
		u.tab().ViewPhase(phases.Number(random.IntN(len(u.design().Phases) + 1)))
	default:
		u.pick(anyOf(random, stressEntries))
	}
}

// checkFresh solves the design anew, if the window claims to show its exact result.
func (u *user) checkFresh() (checked bool) {
	shown := u.tab().Analysis()
	if shown.Result == nil || shown.Stale || len(u.tab().Off()) > 0 {
		return false
	}
	got := shown.Result.Reliability
	if got.Method != solver.Exact {
		return false
	}
	problem, err := u.design().Problem()
	if err != nil {
		u.t.Fatalf("a result is shown for a design with the fault: %v", err)
	}
	want, err := solver.Solve(u.t.Context(), problem, solver.Options{TimeLimit: time.Second})
	if err != nil || math.Abs(want.Reliability.Value-got.Value) > 1e-9+2*want.Reliability.Width() {
		u.t.Fatalf("the window shows %v as current, but the design gives %+v, %v", got, want, err)
	}
	return true
}

func TestRandomUseNeverPanicsLeaksOrShowsStaleResults(t *testing.T) {
	u, random, checked := newUser(t), rand.New(rand.NewPCG(1, 2)), 0
	u.drawBridge()
	for range *stressSteps {
		u.doAnything(random)
		if random.IntN(3) > 0 {
			u.Pump()
		}
		if u.checkFresh() {
			checked++
		}
	}
	if checked < *stressSteps/20 {
		t.Errorf("only %d results were checked", checked)
	}
	for _, tab := range u.tabs.All() {
		tab.Close()
	}
	u.Settle()
	stacks := make([]byte, 1<<20)
	if all := string(stacks[:runtime.Stack(stacks, true)]); strings.Contains(all, "netrel/solver.") {
		t.Errorf("a solve outlived its design:\n%s", all)
	}
}
