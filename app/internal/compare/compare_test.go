package compare

import (
	"testing"

	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/io/report"
	"github.com/netrel/netrel/solver"
)

func comparing(t *testing.T) (*uitest.TabScreen, Commands) {
	t.Helper()
	d := fixture.Bridge()
	d.Name = "Bridge"
	s := uitest.NewTabScreen(t, d)
	return s, Commands{
		Dialogs: s.Dialogs, Tabs: s.Tabs, Announce: s.Announce,
		Options: func() solver.Options { return solver.Options{} },
		Overlay: func() scene.Overlay { return scene.Importance },
	}
}

func ticked(s *uitest.TabScreen) (names []string) {
	for _, box := range uitest.All[*widget.Check](s.Dialog()) {
		if box.Checked {
			names = append(names, box.Text)
		}
	}
	return names
}

func TestVariantsAreNumberedAndTickedTogether(t *testing.T) {
	s, c := comparing(t)
	c.MakeVariant(s.Tab())
	c.MakeVariant(s.Tab())
	last := s.Tab()
	s.Tabs.Add(fixture.Bridge())
	c.Ask(last)
	fixture.Alike(t, "ticked", ticked(s), []string{"Bridge", "Bridge, variant 1", "Bridge, variant 2"})
	s.Answer("Cancel")
	c.Ask(s.Tab())
	fixture.Equal(t, "ticked for a design with no variants", len(ticked(s)), 4)
}

func TestOneDesignIsTooFewUntilAnotherIsOpened(t *testing.T) {
	s, c := comparing(t)
	c.OpenAnother = func(_ string, chosen, opened func()) {
		chosen()
		s.Tabs.Add(drawing.New())
		opened()
	}
	c.Ask(s.Tab())
	s.Answer("Compare")
	s.Dialog().Says("gives you a second")
	s.Answer("Open another file…")
	fixture.Alike(t, "ticked", ticked(s), []string{"Bridge", "Untitled"})
	s.Answer("Compare")
	s.Settle()
	s.Dialog().Says("Untitled cannot be solved")
	s.Answer("OK")
	fixture.Equal(t, "dialogs left", s.Dialogs.IsOpen(), false)
}

func TestComparisonPicksOutTheBetterDesign(t *testing.T) {
	s, c := comparing(t)
	var exported []report.Entry
	c.Export = func(entries []report.Entry) { exported = entries }
	c.MakeVariant(s.Tab())
	s.Tab().Edit("Weaken", fixture.SetP(0.5))
	c.Ask(s.Tab())
	s.Answer("Compare")
	s.Settle()
	fixture.Equal(t, "pictures", len(uitest.All[*canvas.Viewer](s.Dialog())), 2)
	best := uitest.First(s.Dialog(), "the best cell", func(label *widget.Label) bool {
		return label.Importance == widget.SuccessImportance
	})
	fixture.Contains(t, best.Text, "0.978")
	s.Answer("Export…")
	fixture.Equal(t, "exported", len(exported), 2)
	fixture.Equal(t, "still open", s.Dialogs.IsOpen(), true)
}
