// Package app is netrel's window. It only wires together the panels, dialogs and
// commands under app/internal, none of which knows of it. It is the program's own.
package app

import (
	"fyne.io/fyne/v2"
	fyneapp "fyne.io/fyne/v2/app"

	"github.com/netrel/netrel/app/internal/storage"
	"github.com/netrel/netrel/assets"
	"github.com/netrel/netrel/io/files"
)

// Identity is the program's entry in FyneApp.toml.
type Identity struct {
	ID, Name, Version string
	Build             int
}

// Open shows the files, or an example if there are none, and returns when the
// window is closed. An error says why there can be no window.
func (id Identity) Open(paths []string, settings files.Settings) error {
	if err := checkDisplay(); err != nil {
		return err
	}
	fyneapp.SetMetadata(fyne.AppMetadata{
		ID: id.ID, Name: id.Name, Version: id.Version, Build: id.Build,
		Icon: fyne.NewStaticResource("netrel.png", assets.Icon), Migrations: map[string]bool{"fyneDo": true},
	})
	w := newWorkspace(fyneapp.NewWithID(id.ID), fyne.Do)
	w.start(paths, settings)
	recovery := storage.StartRecovery(storage.RecoveryFolder(), w.dialogs, w.tabs)
	w.environment.Recovery = recovery
	w.window.ShowAndRun()
	if recovery != nil {
		recovery.Close()
	}
	return nil
}
