package uitest

import (
	"testing"

	"fyne.io/fyne/v2"

	"github.com/netrel/netrel/app/internal/chooser"
	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
)

// TabScreen is a window with tabs and no panels, in which to test commands.
type TabScreen struct {
	*Screen
	Tabs *tabs.List
	// Announced is the last message given to Announce.
	Announced string
}

// NewTabScreen makes a window with one design.
func NewTabScreen(t *testing.T, d *drawing.Design) *TabScreen {
	t.Helper()
	s := &TabScreen{Screen: NewScreen(t)}
	s.Tabs = tabs.NewList(s.Window.Canvas(), s.Environment, tabs.Hooks{
		OnChange: func(tab *tabs.Tab) { tab.Present(scene.Importance) },
		OnClose:  func(tab *tabs.Tab) { s.Tabs.Remove(tab) },
		InDialog: s.Dialogs.IsOpen,
		Editor: canvas.Hooks{
			OnMenu: func(fyne.Position) {}, OnRename: func() {}, OnPlaced: func(string) {},
			OnMeasure: func(float64) {}, OnRefused: s.Dialogs.ShowError, OnAlt: func() {},
		},
	})
	s.Show(s.Tabs.Object)
	s.Tabs.Add(d)
	t.Cleanup(func() {
		for _, tab := range s.Tabs.All() {
			tab.Close()
		}
	})
	return s
}

// Tab gives the current tab.
func (s *TabScreen) Tab() *tabs.Tab { return s.Tabs.Current() }

// Design gives the current design.
func (s *TabScreen) Design() *drawing.Design { return s.Tab().Design() }

// Notice gives the current tab's notice.
func (s *TabScreen) Notice() View { return s.View(s.Tab().Notice.Page) }

// Announce stands in for the status bar.
func (s *TabScreen) Announce(message string) { s.Announced = message }

// Choose opens a file chooser.
func (s *TabScreen) Choose(request chooser.Request) {
	currentFile := func() string { return s.Tab().Path }
	chooser.Chooser{Dialogs: s.Dialogs, Preferences: s.App.Preferences(), CurrentFile: currentFile}.Choose(request)
}
