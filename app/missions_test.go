package app

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/uitest"
)

var bridgeEdges = []string{"e1", "e2", "e3", "e4", "e5"}

// ageingBridge has sure vertices, and edges with an MTTF of 60 hours.
func ageingBridge(t *testing.T) *user {
	t.Helper()
	u := newUser(t)
	u.drawBridge()
	u.tab().Editor.Select("v1", "v2", "v3", "v4")
	u.inspector.Fill("Probability p", "1")
	u.tab().Editor.Select(bridgeEdges...)
	u.inspector.Choose("Wears out (MTTF)")
	u.inspector.Fill("MTTF (h)", "2.5 d")
	u.tab().Editor.Select()
	u.inspector.Fill("Time (h)", "6")
	return u
}

func TestTimeFromNothing(t *testing.T) {
	u := ageingBridge(t)
	u.Settle()
	u.results.Tap("Time")
	u.results.Says("49 h")
	uitest.All[*widget.Slider](u.results)[0].SetValue(0)
	u.sees("1")
	u.pick("Undo")
	fixture.Equal(t, "time after undo", u.design().Time.Or(0), 6)
}

func TestRisksAndCorrelationsFromNothing(t *testing.T) {
	u := ageingBridge(t)
	u.inspector.Fill("Time (h)", "0")
	u.Press(fyne.KeyR)
	u.drag(fyne.NewPos(500, 100), fyne.NewPos(550, 500))
	fixture.Equal(t, "members", strings.Join(u.design().Risks[0].Members, " "), "e4 e5")
	u.inspector.Fill("Probability p", "0.75")
	u.sees("0.75")
	u.pick("Delete")
	u.inspector.Fill("Time (h)", "6")
	u.tab().Editor.Select(bridgeEdges...)
	u.pick("Correlate failures")
	u.inspector.Fill("Correlation 1", "1")
	u.Settle()
	fixture.Equal(t, "R with one fate for all", float32(u.tab().Analysis().Result.Reliability.Value), 0.904837418)
	u.results.Says("Assuming independence")
	fixture.Contains(t, u.inspector.Fill("Correlation 1", "1 0; 0 1").Error.Text, "matrix")
}

func (u *user) offersAnotherPhase() bool {
	buttons := uitest.All[*widget.Button](u.View(u.panels.phases.Page))
	return slices.ContainsFunc(buttons, func(b *widget.Button) bool { return b.Text == "Add phase" })
}

func TestMissionFromNothing(t *testing.T) {
	u := ageingBridge(t)
	fixture.Equal(t, "strip shown", u.offersAnotherPhase(), false)
	u.pick("Add a mission phase")
	u.pick("Add a mission phase")
	u.inspector.Fill("Duration (h)", "4")
	u.tab().Editor.Select("e2", "e3")
	u.inspector.Tick("Takes part in Phase 2")
	u.tab().Editor.Select("e4")
	u.inspector.Fill("Phase MTTF", "30")
	u.Settle()
	// e1 and e4 must last both phases: exp(−10/60 − 6/60 − 4/30).
	fixture.Equal(t, "R", float32(u.tab().Analysis().Result.Reliability.Value), 0.670320046)
	fixture.Equal(t, "strip shown", u.offersAnotherPhase(), true)
	fixture.Equal(t, "absent marks", len(u.tab().Marks()), 2)
}
