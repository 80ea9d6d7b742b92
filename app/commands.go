package app

import (
	"github.com/netrel/netrel/app/internal/actions"
	"github.com/netrel/netrel/app/internal/analysis"
	"github.com/netrel/netrel/app/internal/chooser"
	"github.com/netrel/netrel/app/internal/compare"
	"github.com/netrel/netrel/app/internal/editing"
	"github.com/netrel/netrel/app/internal/export"
	"github.com/netrel/netrel/app/internal/sensors"
	"github.com/netrel/netrel/app/internal/storage"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/io/report"
	"github.com/netrel/netrel/solver"
)

// newCommands gives each group of commands what it needs of the window.
func newCommands(w *workspace) *actions.Commands {
	currentFile := func() string { return w.tabs.Current().Path }
	choose := chooser.Chooser{Dialogs: w.dialogs, Preferences: w.app.Preferences(), CurrentFile: currentFile}.Choose
	options := func() solver.Options { return w.environment.Options }
	overlay := func() scene.Overlay { return w.overlay }
	announce := w.panels.status.Announce
	remember := w.preferences.Remember

	c := &actions.Commands{
		Tabs: w.tabs, Dialogs: w.dialogs, Preferences: w.preferences, Version: w.app.Metadata().Version,
		Quit: w.quit, ToggleTable: w.panels.table.Toggle, SetOverlay: w.setOverlay,
	}
	c.Opener = storage.Opener{Dialogs: w.dialogs, Tabs: w.tabs, Choose: choose, OnOpened: remember}
	c.Saver = storage.Saver{Dialogs: w.dialogs, Tabs: w.tabs, Choose: choose, OnSaved: remember, Announce: announce}
	c.Sensors = sensors.Commands{Dialogs: w.dialogs, Choose: choose}
	c.Analysis = analysis.Commands{Dialogs: w.dialogs, Clipboard: w.app.Clipboard(), Options: options}
	c.Editing = editing.Commands{
		Dialogs: w.dialogs, Clipboard: w.app.Clipboard(), Fields: w.panels.inspector, Announce: announce,
	}
	c.Export = export.Commands{
		Dialogs: w.dialogs, Choose: choose, Preferences: w.app.Preferences(), Version: c.Version,
		Options: options, Overlay: overlay, Announce: announce,
	}
	c.Compare = compare.Commands{
		Dialogs: w.dialogs, Tabs: w.tabs, Options: options, Overlay: overlay, Announce: announce,
		OpenAnother: c.Opener.AskThen,
		Export:      func(entries []report.Entry) { c.Export.AskToReportComparison(currentFile(), entries) },
	}
	return c
}
