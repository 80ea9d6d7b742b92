package phases_test

import (
	"fmt"
	"testing"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/phases"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/canvas/drawing"
)

func TestAPhaseHasTheDesignsTerminalsUnlessItHasItsOwn(t *testing.T) {
	d := fixture.Mission()
	own := []drawing.Group{{Members: []string{"v3"}}}
	*phases.Number(2).Groups(d, drawing.Target) = own
	fixture.Alike(t, "stored", d.Phases[1].Targets, own)
	shown := phases.Number(2).WithTerminals(d)
	fixture.Alike(t, "targets", shown.Targets, own)
	fixture.Alike(t, "sources", shown.Sources, d.Sources)
	fixture.Alike(t, "the design's targets", d.Targets[0].Members, []string{"v4"})
	for _, n := range []phases.Number{phases.WholeMission, 1, 3} {
		fixture.Equal(t, fmt.Sprint("design in phase ", n), n.WithTerminals(d), d)
	}
	fixture.Equal(t, "groups of no phase", phases.WholeMission.Groups(d, drawing.Source), &d.Sources)
}

func TestStrip(t *testing.T) {
	s := uitest.NewScreen(t)
	var viewed phases.Number
	strip := phases.NewStrip(container.NewStack(), func(n phases.Number) { viewed = n }, func() {})
	view := s.Show(strip.Page)
	strip.Show(fixture.Mission(), 1)
	fixture.Equal(t, "the phase on view", view.Button("Out · 6 h").Importance, widget.HighImportance)
	fixture.Equal(t, "another", view.Button("Whole mission").Importance, widget.LowImportance)
	view.Tap("Back · 4 h")
	fixture.Equal(t, "asked for", viewed, 2)
	strip.Show(fixture.Bridge(), phases.WholeMission)
	fixture.Equal(t, "buttons without a mission", len(uitest.All[*widget.Button](view)), 0)
}
