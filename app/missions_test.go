package app

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
)

var bridgeEdges = []string{"e1", "e2", "e3", "e4", "e5"}

// ageingBridge has sure vertices, and edges with an MTTF of 60 hours.
func ageingBridge(t *testing.T) *user {
	t.Helper()
	u := newUser(t)
	u.drawBridge()
	u.current.editor.Select("v1", "v2", "v3", "v4")
	u.fill("Probability p", "1")
	u.current.editor.Select(bridgeEdges...)
	u.choose("Wears out (MTTF)")
	u.fill("MTTF (h)", "2.5 d")
	u.current.editor.Select()
	u.fill("Time (h)", "6")
	return u
}

func TestTimeFromNothing(t *testing.T) {
	u := ageingBridge(t)
	u.settle()
	u.turnTo("Time")
	page, _ := u.results.pages[u.results.selected].page.(*timePage)
	if !strings.Contains(page.text.Text, "49 h") {
		t.Errorf("the page says %q", page.text.Text)
	}
	page.slider.SetValue(0)
	u.sees("1")
	u.undo()
	equal(t, "time after undo", u.design().Time.Or(0), 6)
}

func TestRisksAndCorrelationsFromNothing(t *testing.T) {
	u := ageingBridge(t)
	u.fill("Time (h)", "0")
	u.press(fyne.KeyR)
	u.drag(fyne.NewPos(500, 100), fyne.NewPos(550, 500))
	equal(t, "members", strings.Join(u.design().Risks[0].Members, " "), "e4 e5")
	u.fill("Probability p", "0.75")
	u.sees("0.75")
	u.pick("Delete")
	u.fill("Time (h)", "6")
	u.current.editor.Select(bridgeEdges...)
	u.pick("Correlate failures")
	u.fill("Correlation 1", "1")
	u.settle()
	equal(t, "R with one fate for all", float32(u.current.Analysis().Result.Reliability.Value), 0.904837418)
	if !strings.Contains(u.results.headline.interval.Text, "Assuming independence") {
		t.Errorf("the headline says %q", u.results.headline.interval.Text)
	}
	if complaint := u.fill("Correlation 1", "1 0; 0 1").complaint.Text; !strings.Contains(complaint, "matrix") {
		t.Errorf("a matrix of the wrong size gave %q", complaint)
	}
}

func TestMissionFromNothing(t *testing.T) {
	u := ageingBridge(t)
	equal(t, "strip shown", u.phases.object.Visible(), false)
	u.pick("Add a mission phase")
	u.pick("Add a mission phase")
	u.fill("Duration (h)", "4")
	u.current.editor.Select("e2", "e3")
	u.tick("Takes part in Phase 2")
	u.current.editor.Select("e4")
	u.fill("Phase MTTF", "30")
	u.settle()
	// e1 and e4 must last both phases: exp(−10/60 − 6/60 − 4/30).
	equal(t, "R", float32(u.current.Analysis().Result.Reliability.Value), 0.670320046)
	equal(t, "strip shown", u.phases.object.Visible(), true)
	equal(t, "absent marks", len(u.current.marks()), 2)
}
