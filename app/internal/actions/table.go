package actions

import (
	"fmt"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"

	"github.com/netrel/netrel/app/internal/analysis"
	"github.com/netrel/netrel/app/internal/compare"
	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/editing"
	"github.com/netrel/netrel/app/internal/export"
	"github.com/netrel/netrel/app/internal/preferences"
	"github.com/netrel/netrel/app/internal/sensors"
	"github.com/netrel/netrel/app/internal/storage"
	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/app/internal/theme"
	"github.com/netrel/netrel/assets"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/io/layout"
)

// Commands are what the rows of the table call.
type Commands struct {
	Tabs        *tabs.List
	Dialogs     *dialogs.Stack
	Preferences *preferences.Store

	Opener   storage.Opener
	Saver    storage.Saver
	Export   export.Commands
	Editing  editing.Commands
	Sensors  sensors.Commands
	Analysis analysis.Commands
	Compare  compare.Commands

	Version           string
	Quit, ToggleTable func()
	SetOverlay        func(scene.Overlay)
}

type tab = *tabs.Tab

// table is every action.
type table struct {
	// onCanvas are the tools and gestures, whose keys the canvas handles.
	onCanvas []action
	// menus are those of the main menu, each an action with items.
	menus []action
	// contextOnly are in the context menu and nowhere else.
	contextOnly []action
}

// all lists the actions that are in no submenu.
func (t table) all() []action {
	all := slices.Clone(t.onCanvas)
	for _, menu := range t.menus {
		all = append(all, menu.items...)
	}
	return append(all, t.contextOnly...)
}

// newTable gives the table as it stands now: the recent files and the check marks change.
func newTable(c *Commands) table {
	return table{
		onCanvas: slices.Concat(tools(), gestures),
		menus: []action{
			{label: "File", items: fileMenu(c)},
			{label: "Edit", items: editMenu(c)},
			{label: "View", items: viewMenu(c)},
			{label: "Arrange", items: arrangeMenu(c)},
			{label: "Sensors", items: sensorsMenu(c)},
			{label: "Analyse", items: analyseMenu(c)},
			{label: "Examples", items: examplesMenu(c)},
			{label: "Help", items: helpMenu(c)},
		},
		contextOnly: []action{
			{label: "Rename", run: c.Editing.Rename, context: onOneThing},
			toggleTerminal("Source on or off", drawing.Source),
			toggleTerminal("Target on or off", drawing.Target),
			{label: "Align", items: alignments(), context: onVertices},
			{label: "What if: switch off or on", run: editing.SwitchOffOrOn, context: onAnyComponent},
		},
	}
}

func useTool(tool canvas.Tool) func(tab) { return func(t tab) { t.UseTool(tool) } }

// tools gives each of the canvas's tools a row. Those with an icon are on the toolbar.
func tools() (rows []action) {
	for i, info := range canvas.Tools {
		tool := canvas.Tool(i)
		rows = append(rows, action{
			label: info.Name + " tool", keys: string(info.Key), run: useTool(tool),
			icon: theme.ToolIcon(tool), caption: fmt.Sprintf("%s (%s)", info.Name, info.Key),
			active: func(t tab) bool { return t.Editor.Tool() == tool },
		})
	}
	return rows
}

var gestures = []action{
	{label: "Add to the selection", keys: "Shift-click"},
	{label: "Nudge; further", keys: "Arrows; Shift"},
	{label: "Move off the grid", keys: "Alt-drag"},
	{label: "Rename", keys: "F2, double-click"},
	{label: "Delete", keys: "Delete"},
	{label: "Cancel; deselect", keys: "Esc"},
	{label: "Zoom at the pointer", keys: "Wheel"},
	{label: "Pan", keys: "Space-drag, middle-drag"},
	{label: "Fit the selection, or all", keys: "F"},
	{label: "Context menu", keys: "Right-click"},
}

func fileMenu(c *Commands) []action {
	return []action{
		{label: "New", shortcut: ctrl(fyne.KeyN), run: func(tab) { c.Tabs.Add(drawing.New()) }},
		{label: "Open…", shortcut: ctrl(fyne.KeyO), run: func(tab) { c.Opener.Ask() }},
		{label: "Open recent", items: recentFiles(c)},
		separator,
		{label: "Save", shortcut: ctrl(fyne.KeyS), run: c.Saver.Save},
		{label: "Save as…", shortcut: ctrlShift(fyne.KeyS), run: c.Saver.SaveAs},
		{label: "Export a report…", shortcut: ctrl(fyne.KeyE), run: func(t tab) { c.Export.AskToReport(t.Document) }},
		{
			label: "Export for another tool…", shortcut: ctrlShift(fyne.KeyE),
			run: func(t tab) { c.Export.AskToConvert(t.Document) },
		},
		separator,
		{label: "Close", shortcut: ctrl(fyne.KeyW), run: c.Saver.Close},
		{label: "Quit", shortcut: ctrl(fyne.KeyQ), run: func(tab) { c.Quit() }, isQuit: true},
	}
}

func recentFiles(c *Commands) (rows []action) {
	for _, path := range c.Preferences.Recent() {
		label := filepath.Base(path) + "   " + filepath.Dir(path)
		rows = append(rows, action{label: label, run: func(tab) { c.Opener.OpenChosen(path) }})
	}
	if rows == nil {
		return []action{{label: "None yet"}}
	}
	return rows
}

func editMenu(c *Commands) []action {
	edit := c.Editing
	group := func(role drawing.Role) func(tab) { return func(t tab) { edit.MakeGroup(t, role) } }
	return []action{
		{
			label: "Undo", shortcut: &fyne.ShortcutUndo{}, inText: true, run: edit.Undo,
			icon: fynetheme.ContentUndoIcon(), enabled: tab.CanUndo,
		},
		{
			label: "Redo", shortcut: ctrlShift(fyne.KeyZ), second: &fyne.ShortcutRedo{}, run: edit.Redo,
			icon: fynetheme.ContentRedoIcon(), enabled: tab.CanRedo,
		},
		separator,
		{
			label: "Cut", shortcut: &fyne.ShortcutCut{Clipboard: edit.Clipboard}, inText: true,
			run: edit.Cut, context: onAnything,
		},
		{
			label: "Copy", shortcut: &fyne.ShortcutCopy{Clipboard: edit.Clipboard}, inText: true,
			run: edit.Copy, context: onAnything,
		},
		{
			label: "Paste", shortcut: &fyne.ShortcutPaste{Clipboard: edit.Clipboard}, inText: true,
			run: edit.Paste, context: onNothing,
		},
		{label: "Duplicate", shortcut: ctrl(fyne.KeyD), run: func(t tab) { t.Editor.Duplicate() }, context: onAnything},
		{label: "Delete", run: func(t tab) { t.Editor.DeleteSelection() }, context: onAnything},
		separator,
		{
			label: "Select all", shortcut: &fyne.ShortcutSelectAll{}, inText: true,
			run: editing.SelectAll, context: onNothing,
		},
		{label: "Find…", shortcut: ctrl(fyne.KeyF), run: edit.Find},
		{label: "Insert", items: insertions(edit), context: onNothing},
		separator,
		{label: "Make source group", shortcut: ctrl(fyne.KeyG), run: group(drawing.Source), context: onVertices},
		{label: "Make target group", shortcut: ctrlShift(fyne.KeyG), run: group(drawing.Target), context: onVertices},
		{label: "Make all others targets", run: editing.TargetAllOthers},
		separator,
		{label: "Make a shared risk", run: edit.MakeRisk, context: onComponents},
		{label: "Draw a shared risk (R)", run: useTool(canvas.RiskTool)},
		{label: "Correlate failures", run: edit.Correlate, context: onComponents},
		{label: "Add a mission phase", run: editing.AddPhase},
		separator,
		{label: "Preferences…", shortcut: ctrl(fyne.KeyComma), run: func(tab) { c.Preferences.Ask(c.Dialogs) }},
	}
}

func insertions(edit editing.Commands) (rows []action) {
	for _, g := range editing.Generators() {
		rows = append(rows, action{label: g.Name + "…", run: func(t tab) { edit.Insert(t, g) }})
	}
	return append(rows, separator, action{label: "Note", run: useTool(canvas.NoteTool)})
}

func toggleTerminal(label string, role drawing.Role) action {
	return action{label: label, run: func(t tab) { editing.ToggleTerminal(t, label, role) }, context: onOneVertex}
}

func viewMenu(c *Commands) []action {
	const zoomStep = 1.25
	rows := []action{
		{
			label: "Fit all", shortcut: ctrl(fyne.Key0), run: func(t tab) { t.Editor.Fit() },
			icon: fynetheme.ZoomFitIcon(), context: onNothing,
		},
		{label: "Fit selection", shortcut: ctrl(fyne.Key2), run: func(t tab) { t.Editor.FitSelection() }},
		{label: "Zoom in", shortcut: ctrl(fyne.KeyEqual), run: func(t tab) { t.Editor.Zoom(zoomStep) }},
		{label: "Zoom out", shortcut: ctrl(fyne.KeyMinus), run: func(t tab) { t.Editor.Zoom(1 / zoomStep) }},
		separator,
		{label: "Table of components", shortcut: ctrl(fyne.KeyT), run: func(tab) { c.ToggleTable() }},
		{label: "Snap to grid", checked: c.Preferences.Snapping(), run: func(tab) { c.Preferences.ToggleSnapping() }},
		{label: "Light theme", run: func(tab) { c.Preferences.SetTheme(preferences.LightTheme) }},
		{label: "Dark theme", run: func(tab) { c.Preferences.SetTheme(preferences.DarkTheme) }},
		separator,
		{label: "Next tab", shortcut: ctrl(fyne.KeyTab), run: func(tab) { c.Tabs.Step(1) }},
		{label: "Previous tab", shortcut: ctrlShift(fyne.KeyTab), run: func(tab) { c.Tabs.Step(-1) }},
		separator,
	}
	for _, overlay := range scene.Overlays() {
		rows = append(rows, action{label: "Overlay: " + overlay.Title(), run: func(tab) { c.SetOverlay(overlay) }})
	}
	return rows
}

func arrangeMenu(c *Commands) (rows []action) {
	for _, style := range []layout.Style{layout.ForceDirected, layout.Layered, layout.Circular} {
		rows = append(rows, action{label: string(style) + " layout", run: func(t tab) { c.Editing.Arrange(t, style) }})
	}
	return slices.Concat(rows, []action{separator}, alignments())
}

func alignments() []action {
	align := func(label string, axis drawing.Axis, at float64) action {
		return action{label: label, run: func(t tab) { editing.Align(t, label, axis, at) }}
	}
	distribute := func(label string, axis drawing.Axis) action {
		return action{label: label, run: func(t tab) { editing.Distribute(t, label, axis) }}
	}
	return []action{
		align("Align left", drawing.Horizontal, 0),
		align("Align centres", drawing.Horizontal, 0.5),
		align("Align right", drawing.Horizontal, 1),
		align("Align top", drawing.Vertical, 0),
		align("Align middles", drawing.Vertical, 0.5),
		align("Align bottom", drawing.Vertical, 1),
		separator,
		distribute("Distribute across", drawing.Horizontal),
		distribute("Distribute down", drawing.Vertical),
	}
}

// sensorsMenu has the steps of a sensor layout, in the order in which they are taken.
func sensorsMenu(c *Commands) []action {
	return []action{
		{label: "1  Floor plan or map…", run: c.Sensors.AskForFloorPlan},
		{label: "2  Set the scale", run: useTool(canvas.MeasureTool)},
		{label: "3  Radio and sensing…", run: c.Sensors.AskForRadio},
		{label: "4  Place sensors", run: useTool(canvas.VertexTool)},
		{label: "5  Place gateways", run: useTool(canvas.GatewayTool)},
		{label: "6  Mark a watched area", run: useTool(canvas.AreaTool)},
		separator,
		{label: "Restore deleted radio links", run: sensors.RestoreLinks},
		{label: "Remove the floor plan", run: sensors.RemoveFloorPlan},
	}
}

func analyseMenu(c *Commands) []action {
	return []action{
		{label: "Make a variant", shortcut: ctrlShift(fyne.KeyN), run: c.Compare.MakeVariant},
		{label: "Compare…", shortcut: ctrl(fyne.KeyK), run: c.Compare.Ask},
		{label: "Suggest improvements…", shortcut: ctrl(fyne.KeyI), run: c.Analysis.AskToImprove},
		{label: "Requirements…", run: c.Analysis.AskForRequirements},
		separator,
		{label: "Verify", run: c.Analysis.Verify},
		{label: "Reliability polynomial", run: c.Analysis.Polynomial},
		separator,
		{label: "Refine", shortcut: ctrlShift(fyne.KeyR), run: tab.Refine},
		{label: "Solve again", shortcut: ctrl(fyne.KeyR), run: tab.SolveAgain},
		{label: "Stop solving", shortcut: ctrl(fyne.KeyPeriod), run: tab.Stop},
	}
}

func examplesMenu(c *Commands) (rows []action) {
	for _, example := range assets.Examples() {
		rows = append(rows, action{label: example.Title, run: func(tab) { c.Opener.OpenExample(example) }})
	}
	return rows
}

func helpMenu(c *Commands) []action {
	return []action{
		{label: "Shortcuts", shortcut: ctrl(fyne.KeySlash), run: func(tab) { showShortcuts(c.Dialogs, newTable(c)) }},
		{label: "What the numbers mean", run: func(tab) { showGlossary(c.Dialogs) }},
		{label: "About netrel", run: func(tab) { showAbout(c.Dialogs, c.Version) }},
	}
}
