package statusbar

import (
	"testing"
	"time"

	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/solver"
)

func TestMessageLastsUntilTheDesignOrToolChanges(t *testing.T) {
	s := uitest.NewScreen(t)
	bar, d := New(func() {}, func() {}), fixture.Bridge()
	view := s.Show(bar.Object)
	bar.Show(d, document.Analysis{}, canvas.SelectTool)
	bar.Announce("Saved.")
	bar.Show(d, document.Analysis{Running: true}, canvas.SelectTool)
	view.Says("Saved.", "4 vertices", "solving…")
	bar.Show(d, document.Analysis{}, canvas.NoteTool)
	view.Says("Click to place a note.")
	bar.Announce("Saved.")
	bar.Show(d.Clone(), document.Analysis{}, canvas.NoteTool)
	view.Says("Click to place a note.")
}

func TestOnlyASlowSolveCanBeStopped(t *testing.T) {
	s := uitest.NewScreen(t)
	stopped := false
	bar := New(func() { stopped = true }, func() {})
	view := s.Show(bar.Object)
	bar.Show(fixture.Bridge(), document.Analysis{Running: true}, canvas.SelectTool)
	fixture.Equal(t, "buttons", len(uitest.All[*widget.Button](view)), 0)
	bar.Show(fixture.Bridge(), document.Analysis{Running: true, Slow: true, Task: "cuts"}, canvas.SelectTool)
	view.Says("solving cuts")
	view.Tap("Stop")
	fixture.Equal(t, "stopped", stopped, true)
}

func TestRefineIsOfferedOnlyWhereItMayHelp(t *testing.T) {
	s := uitest.NewScreen(t)
	refined := false
	bar := New(func() {}, func() { refined = true })
	view := s.Show(bar.Object)
	bar.Show(fixture.Bridge(), document.Analysis{Result: &solver.Result{}}, canvas.SelectTool)
	fixture.Equal(t, "buttons", len(uitest.All[*widget.Button](view)), 0)
	bar.Show(fixture.Bridge(), document.Analysis{Result: &solver.Result{}, Refinable: true}, canvas.SelectTool)
	view.Tap("Refine")
	fixture.Equal(t, "refined", refined, true)
}

func TestProgressText(t *testing.T) {
	r := &solver.Result{}
	for want, analysis := range map[string]document.Analysis{
		" · stopped":          {Result: r, Stopped: true},
		" · solved in 1 ms":   {Result: r, Took: time.Microsecond},
		" · solved in 999 ms": {Result: r, Took: 999 * time.Millisecond},
		" · solved in 1.0 s":  {Result: r, Took: time.Second},
	} {
		fixture.Equal(t, "text", progressText(analysis), want)
	}
}
