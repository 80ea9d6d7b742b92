package results

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// bench is a results panel alone in a window.
type bench struct {
	uitest.View
	Subject
	settle func()
	// asked is what the panel has asked to have revealed or lit.
	asked []string
}

func solved(t *testing.T, d *drawing.Design) *bench {
	t.Helper()
	s := uitest.NewScreen(t)
	b := &bench{Subject: Subject{Document: s.Open(d)}, settle: s.Settle}
	panel := New(Hooks{
		OnReveal:  func(ids ...string) { b.asked = ids },
		OnCut:     func(members []string) { b.asked = members },
		OnDone:    func() {},
		OnHeatMap: func() {},
		OnRefused: func(err error) { t.Error(err) },
	})
	b.View = s.Show(panel.Object)
	b.OnChange = func() { panel.Show(b.Subject) }
	b.OnChange()
	b.settle()
	return b
}

func (b *bench) clickRow(row float32) { test.TapAt(b.Ranking(), fyne.NewPos(5, row*chart.RowHeight)) }

func TestOverviewFollowsAnEdit(t *testing.T) {
	d := fixture.Bridge()
	d.Requirements.Reliability = drawing.Some(0.95)
	b := solved(t, d)
	b.Says("● exact", "0.97848", "PASS", "Expected hops\n2.0149")
	var ranks []string
	for _, row := range b.Ranking().Rows() {
		ranks = append(ranks, row.Rank)
	}
	fixture.Alike(t, "ranks", ranks, []string{"=1", "=1", "=1", "=1", "5"})
	b.clickRow(4)
	fixture.Alike(t, "the least critical", b.asked, []string{"e3"})

	fixture.Must(t, b.Do("Weaken", fixture.SetP(0.5)))
	b.Says("solving…", "0.97848", "UNDECIDED")
	fixture.Equal(t, "dimmed", b.Ranking().Rows()[0].Dimmed, true)
	b.settle()
	b.Says("\n0.5\n", "▼ from 0.978", "FAIL")
	b.Undo()
	b.settle()
	b.Says("▲ from 0.5")
}

func TestNoChangeIsClaimedWhileIntervalsOverlap(t *testing.T) {
	s := uitest.NewScreen(t)
	sampled := func(low, high float64) *solver.Result {
		q := solver.Estimate{Value: (low + high) / 2, Low: low, High: high, Method: solver.Sampled}
		r := solver.Estimate{Value: 1 - q.Value, Low: 1 - high, High: 1 - low, Method: solver.Sampled}
		return &solver.Result{Reliability: r, Unreliability: q}
	}
	h := newHeadline()
	view := s.Show(h.object)
	for _, now := range []*solver.Result{sampled(0.1, 0.21), sampled(0.29, 0.4)} {
		h.show(fixture.Bridge(), document.Analysis{Result: now, Before: sampled(0.2, 0.3)})
		fixture.Equal(t, "change", h.change.Text, "")
	}
	view.Says("≈ sampled")
	fixture.Equal(t, "tint", h.value.Importance, widget.WarningImportance)
}

func TestTheTitleTellsOfWeakComponentsThatAreNotListed(t *testing.T) {
	b := solved(t, fixture.Bridge())
	b.Says("Weakest components")
	one := make([]words.Weakness, 1)
	for want, ranking := range map[string]words.Ranking{
		"Weakest (some may be missing)": {Listed: one, Caveat: "Uncertain.", MoreTied: 2},
		"Weakest (372 more are tied)":   {Listed: one, MoreTied: 372},
		"Weakest components":            {Caveat: "Uncertain."},
	} {
		fixture.Equal(t, "title", weakestTitle(ranking), want)
	}
}

func TestCuts(t *testing.T) {
	b := solved(t, fixture.Bridge())
	b.LitCut = []string{"e4", "e5"}
	b.OnChange()
	b.Tap("Cuts")
	var values []string
	lit := -1
	for i, row := range b.Ranking().Rows() {
		values = append(values, row.Value)
		if row.Selected {
			lit = i
		}
	}
	fixture.Alike(t, "probabilities", values, []string{"0.01", "0.01", "0.001", "0.001"})
	b.clickRow(float32(lit))
	fixture.Alike(t, "clicked", b.asked, b.LitCut)
	fixture.Must(t, b.Do("Weaken", fixture.SetP(0.5)))
	b.Says("Solving…")
	fixture.Equal(t, "dimmed", b.Ranking().Rows()[3].Dimmed, true)
}

func TestCaveatStandsAboveTheCuts(t *testing.T) {
	b := solved(t, fixture.Bridge())
	b.Analysis().Result.Notes = []string{"The cut sets are rough."}
	b.Tap("Cuts")
	above, below, _ := strings.Cut(b.Text(), ": 0.01")
	fixture.Contains(t, above, "The cut sets are rough.")
	fixture.Equal(t, "said again", strings.Contains(below, "rough"), false)
}

func TestReach(t *testing.T) {
	b := solved(t, fixture.Bridge())
	b.Tap("Reach")
	b.Says("of 4 vertices are in touch")
	b.clickRow(0)
	fixture.Alike(t, "the remotest", b.asked, []string{"v4"})
}

func TestDeadline(t *testing.T) {
	b := solved(t, fixture.Bridge())
	b.Tap("Deadline")
	b.Fill("Most hops", "2")
	// Either of two paths of two edges: 1 − 0.19². The other 1.5% of messages take three hops.
	b.Says("Delivered within 2 hops with probability 0.9639", "95% at most 2 and 99% at most 3.")
	fixture.Must(t, b.Do("Weaken", fixture.SetP(0.5)))
	b.Says("Out of date: Delivered within 2 hops with probability 0.9639")
}

func TestSliderTriesTimesAndEditsOnce(t *testing.T) {
	d := fixture.AgeingBridge()
	d.Requirements.Reliability = drawing.Some(0.5)
	b := solved(t, d)
	b.Tap("Time")
	b.Says("49 h", "Falls below 0.5 after: 41.") // 60 · 49/60, and 60 ln 2
	slider := uitest.All[*widget.Slider](b.View)[0]
	slider.OnChanged(10)
	b.Says("49 h")
	fixture.Equal(t, "edited in mid-slide", b.CanUndo(), false)
	slider.OnChangeEnded(20)
	fixture.Equal(t, "time", b.Settled().Time.Or(0), 20)
}

func TestMissionHasOnlyItsOwnPage(t *testing.T) {
	b := solved(t, fixture.Mission())
	fixture.Equal(t, "pages", len(uitest.All[*widget.Button](b.View)), 1)
	b.Says("Out: 1 at its start", "Back: ")
}

func TestWhatIfBanner(t *testing.T) {
	b := solved(t, fixture.Bridge())
	b.AskingWhatIf = true
	b.Switch("e1", "e5")
	b.Says("2 components are off. The quickest route takes 3.")
	b.Switch("e3")
	b.Says("No message gets through. 2 vertices are cut off.")
	b.Tap("All on")
	fixture.Equal(t, "off", len(b.Off()), 0)
}

func TestAdviceNamesTheNextStep(t *testing.T) {
	for want, change := range map[string]func(*drawing.Design){
		"as you draw":        func(d *drawing.Design) { *d = *drawing.New() },
		"messages start":     func(d *drawing.Design) { d.Sources = nil },
		"must arrive":        func(d *drawing.Design) { d.Targets = nil },
		"1 sensor to report": func(d *drawing.Design) { d.Sources[0] = drawing.Group{Area: &drawing.Area{ID: "a1"}} },
		"must be reported": func(d *drawing.Design) {
			d.Sources = nil
			d.Vertices[0].Kind = drawing.Sensor
		},
	} {
		d := fixture.Bridge()
		change(d)
		solved(t, d).Says(want)
	}
}

func TestWeakestRanksASetAndFlagsARisk(t *testing.T) {
	d := fixture.Bridge()
	d.Correlations = []drawing.Correlation{{Members: []string{"e1", "e2"}, Rho: drawing.Some(0.9)}}
	d.Risks = []drawing.Risk{{ID: "duct", Members: []string{"e4", "e5"}}}
	d.Risks[0].Q = drawing.Some(0.03)
	b := solved(t, d)
	b.clickRow(0)
	fixture.Alike(t, "the set", b.asked, []string{"e1", "e2"})
	for _, row := range b.Ranking().Rows() {
		fixture.Equal(t, "the flag of "+row.Name, row.Flagged, row.Name == "duct")
	}
	b.Says("single point of failure")
}

func TestTimeGivesAMeanThatHasNoCurve(t *testing.T) {
	b := solved(t, fixture.AgeingBridge())
	b.Analysis().Result.History = nil
	b.Tap("Time")
	b.Says("49 h")
}
