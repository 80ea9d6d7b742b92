package app

import (
	"runtime/debug"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/actions"
	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/preferences"
	"github.com/netrel/netrel/app/internal/sensors"
	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/app/internal/theme"
	"github.com/netrel/netrel/assets"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/io/files"
)

// workspace is the main window. It holds the tabs, and keeps the panels in step with the current one.
type workspace struct {
	app         fyne.App
	window      fyne.Window
	environment *document.Environment
	preferences *preferences.Store
	dialogs     *dialogs.Stack
	tabs        *tabs.List
	panels      *panels
	commands    *actions.Commands
	toolbar     *actions.Toolbar
	overlay     scene.Overlay
}

// newWorkspace builds the window with an empty design. post runs a function on the window's goroutine.
func newWorkspace(app fyne.App, post func(func())) *workspace {
	w := &workspace{app: app, environment: &document.Environment{Post: post}, overlay: scene.Importance}
	w.preferences = &preferences.Store{
		Stored:   app.Preferences(),
		OnChange: w.preferencesChanged,
		OnMenuChange: func() {
			w.window.SetMainMenu(actions.MainMenu(w.commands))
			w.show(w.tabs.Current())
		},
	}
	w.applyPreferences()
	w.window = app.NewWindow("netrel")
	w.dialogs = &dialogs.Stack{
		Canvas: w.window.Canvas(), Post: post, Go: w.environment.Work.Go,
		OnEmpty: func() { w.tabs.Current().Editor.TakeFocus() },
	}
	w.tabs = tabs.NewList(w.window.Canvas(), w.environment, tabs.Hooks{
		OnChange: w.show,
		OnClose:  func(t *tabs.Tab) { w.commands.Saver.Close(t) },
		InDialog: w.dialogs.IsOpen,
		Editor:   w.editorHooks(),
	})
	w.panels = newPanels(w)
	w.commands = newCommands(w)
	w.toolbar = actions.NewToolbar(w.commands)

	w.window.SetContent(w.panels.layOut(w.toolbar.Object))
	w.window.SetMainMenu(actions.MainMenu(w.commands))
	w.window.SetPadded(false)
	w.window.SetMaster()
	w.window.SetCloseIntercept(w.quit)
	w.window.SetOnDropped(func(_ fyne.Position, dropped []fyne.URI) { w.drop(dropped) })
	w.window.Resize(fyne.NewSize(1280, 720))
	w.window.Canvas().SetOnTypedKey(w.unfocusedKey)
	w.tabs.Add(drawing.New())
	return w
}

func (w *workspace) editorHooks() canvas.Hooks {
	return canvas.Hooks{
		OnMenu: func(at fyne.Position) {
			widget.ShowPopUpMenuAtPosition(actions.ContextMenu(w.commands), w.window.Canvas(), at)
		},
		OnRename: func() { w.panels.inspector.FocusName() },
		OnPlaced: func(id string) { w.panels.inspector.FocusDetail(id) },
		OnMeasure: func(length float64) {
			// Fyne takes the keyboard from a dialog that opens while it is still handling a click.
			w.environment.Post(func() { w.commands.Sensors.AskForScale(w.tabs.Current(), length) })
		},
		OnRefused: w.dialogs.ShowError,
		OnAlt:     actions.AltGuard(w.app.Driver(), w.window.Canvas(), w.environment.Post),
	}
}

// start opens the files from the command line, or with none the first example.
func (w *workspace) start(paths []string, settings files.Settings) {
	if len(paths) == 0 {
		w.commands.Opener.OpenExample(assets.Examples()[0])
	}
	w.commands.Opener.Open(settings, paths...)
}

func (w *workspace) quit() { w.commands.Saver.CloseAll(w.window.Close) }

// show brings the window up to date with the current tab.
func (w *workspace) show(t *tabs.Tab) {
	if title := t.Name() + " – netrel"; title != w.window.Title() {
		w.window.SetTitle(title)
	}
	t.Present(w.overlay)
	t.Editor.Snap = w.preferences.Snapping()
	w.toolbar.Show(t, w.overlay)
	w.panels.show(t)
}

func (w *workspace) setOverlay(overlay scene.Overlay) {
	w.overlay = overlay
	w.show(w.tabs.Current())
}

// unfocusedKey takes a key while no control has the keyboard. It goes to the top dialog, or else to the canvas.
func (w *workspace) unfocusedKey(event *fyne.KeyEvent) {
	if w.dialogs.IsOpen() {
		w.dialogs.TakeKey(event)
		return
	}
	editor := w.tabs.Current().Editor
	editor.TakeFocus()
	editor.TypedKey(event)
}

// drop opens dropped files. A picture becomes the floor plan.
func (w *workspace) drop(dropped []fyne.URI) {
	var designs []string
	for _, uri := range dropped {
		if sensors.IsPicture(uri.Path()) {
			w.commands.Sensors.SetFloorPlan(w.tabs.Current(), uri.Path())
		} else {
			designs = append(designs, uri.Path())
		}
	}
	if len(designs) == 1 {
		w.commands.Opener.OpenChosen(designs[0])
	} else {
		w.commands.Opener.Open(files.Settings{}, designs...)
	}
}

// windowHeap is about what the window itself needs beside a solve, in bytes.
const windowHeap = 512 << 20

func (w *workspace) applyPreferences() {
	w.environment.Options = w.preferences.SolverOptions()
	debug.SetMemoryLimit(w.environment.Options.MemoryLimit + windowHeap)
	settings := w.app.Settings()
	if wanted := theme.New(w.preferences.Dark(settings.ThemeVariant())); settings.Theme() != wanted {
		settings.SetTheme(wanted)
	}
}

// preferencesChanged applies the preferences, and solves every design again if the method or a limit is new.
func (w *workspace) preferencesChanged() {
	was := w.environment.Options
	w.applyPreferences()
	now := w.environment.Options
	if now.Method != was.Method || now.TimeLimit != was.TimeLimit || now.MemoryLimit != was.MemoryLimit {
		for _, t := range w.tabs.All() {
			t.SolveAgain()
		}
	}
	w.show(w.tabs.Current())
}
