package actions

import (
	"flag"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/editing"
	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/preferences"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
)

var update = flag.Bool("update", false, "rewrite the golden files")

func commandsFor(t *testing.T, d *drawing.Design) (*uitest.TabScreen, *Commands) {
	t.Helper()
	s := uitest.NewTabScreen(t, d)
	return s, &Commands{
		Tabs: s.Tabs, Dialogs: s.Dialogs, Version: "1.2",
		Preferences: &preferences.Store{Stored: s.App.Preferences(), OnMenuChange: func() {}},
		Editing:     editing.Commands{Dialogs: s.Dialogs, Clipboard: s.App.Clipboard(), Announce: s.Announce},
	}
}

func outline(items []*fyne.MenuItem, indent string) string {
	var text strings.Builder
	for _, item := range items {
		line := item.Label
		switch {
		case item.IsSeparator:
			line = "-"
		case item.Checked:
			line += " ✓"
		case item.Disabled:
			line += " (disabled)"
		}
		if shortcut, ok := item.Shortcut.(fyne.KeyboardShortcut); ok {
			line += "  " + strings.Replace(action{shortcut: shortcut}.keyText(), "Cmd", "Ctrl", 1)
		}
		text.WriteString(indent + line + "\n")
		if item.ChildMenu != nil {
			text.WriteString(outline(item.ChildMenu.Items, indent+"\t"))
		}
	}
	return text.String()
}

func pick(t *testing.T, label string, menus ...*fyne.Menu) {
	t.Helper()
	for _, menu := range menus {
		for _, item := range menu.Items {
			if item.Label == label {
				item.Action()
				return
			}
		}
	}
	t.Fatalf("no menu has %q", label)
}

func TestMainMenu(t *testing.T) {
	_, c := commandsFor(t, fixture.Bridge())
	var got string
	for _, menu := range MainMenu(c).Items {
		got += menu.Label + "\n" + outline(menu.Items, "\t")
	}
	const golden = "testdata/menus.txt"
	if *update {
		fixture.Write(t, golden, got)
	}
	fixture.Equal(t, "menus", got, fixture.Read(t, golden))
	c.Preferences.Remember(filepath.Join("plans", "a.netrel"))
	fixture.Contains(t, outline(MainMenu(c).Items[0].Items, ""), "Open recent\n\ta.netrel   plans\n-")
}

func TestNoKeyHasTwoActions(t *testing.T) {
	_, c := commandsFor(t, fixture.Bridge())
	owners := map[string]string{}
	for _, a := range newTable(c).all() {
		for _, keys := range []string{a.keyText(), action{shortcut: a.second}.keyText()} {
			if owner, taken := owners[keys]; taken && keys != "" {
				t.Errorf("%s belongs to both %s and %s", keys, owner, a.label)
			}
			owners[keys] = a.label
		}
	}
}

func TestContextMenuSuitsTheSelection(t *testing.T) {
	d := fixture.Bridge()
	note := d.AddNote(drawing.Point{}, "Note")
	s, c := commandsFor(t, d)
	const (
		clipboard = "Cut,Copy,Duplicate,Delete"
		whatIf    = "What if: switch off or on,," + clipboard
		together  = "Make a shared risk,Correlate failures,," + whatIf
	)
	for ids, want := range map[string]string{
		"":      "Paste,Select all,Insert,Fit all",
		note:    "Rename,," + clipboard,
		"e1":    "Rename,," + whatIf,
		"v1":    "Rename,,Source on or off,Target on or off,," + whatIf,
		"v1 e1": together,
		"v1 v2": "Make source group,Make target group,Align,," + together,
	} {
		s.Tab().Editor.Select(strings.Fields(ids)...)
		var labels []string
		for _, item := range ContextMenu(c).Items {
			labels = append(labels, item.Label)
			fixture.Equal(t, "shortcut of "+item.Label, item.Shortcut, nil)
		}
		fixture.Equal(t, "menu for "+ids, strings.Join(labels, ","), want)
	}
	s.Tab().Editor.Select("v2")
	pick(t, "Target on or off", ContextMenu(c))
	fixture.Alike(t, "targets", s.Design().Targets[0].Members, []string{"v4", "v2"})
	pick(t, "What if: switch off or on", ContextMenu(c))
	fixture.Alike(t, "off", s.Tab().Off(), []string{"v2"})
}

func TestNothingRunsUnderADialog(t *testing.T) {
	s, c := commandsFor(t, fixture.Bridge())
	menus := MainMenu(c).Items
	pick(t, "About netrel", menus...)
	pick(t, "New", menus...)
	s.Dialog().Says("netrel 1.2")
	s.Answer("OK")
	fixture.Equal(t, "tabs", len(s.Tabs.All()), 1)
}

func TestFieldKeepsItsOwnShortcutsAndIsFinishedBeforeOthers(t *testing.T) {
	s, c := commandsFor(t, fixture.Bridge())
	menus := MainMenu(c).Items
	field := widgets.NewField("Name", func(text string) error {
		return s.Tab().Do("Name", func(d *drawing.Design) { d.Name = text })
	})
	s.Show(container.NewBorder(field, nil, nil, nil, s.Tabs.Object))
	s.Window.Canvas().Focus(field)
	test.Type(field, "Mast")
	pick(t, "Select all", menus...)
	fixture.Equal(t, "selected text", field.SelectedText(), "Mast")
	fixture.Equal(t, "selected components", len(s.Tab().Editor.Selection()), 0)
	pick(t, "Zoom in", menus...)
	fixture.Equal(t, "name", s.Design().Name, "Mast")
	pick(t, "Undo", menus...)
	fixture.Equal(t, "name after undo", s.Design().Name, "")
	window, _ := s.Window.Canvas().(fyne.Shortcutable)
	window.TypedShortcut(&fyne.ShortcutRedo{})
	fixture.Equal(t, "name after the second shortcut of redo", s.Design().Name, "Mast")
}

func TestSheetListsToolsGesturesAndShortcuts(t *testing.T) {
	s, c := commandsFor(t, fixture.Bridge())
	pick(t, "Shortcuts", MainMenu(c).Items...)
	sheet := strings.ReplaceAll(s.Dialog().Text(), "Cmd", "Ctrl")
	for _, row := range []string{"Scale tool: M", "Move off the grid: Alt-drag", "Save as: Ctrl+Shift+S"} {
		fixture.Contains(t, sheet, row)
	}
	fixture.Equal(t, "lists an action with no key", strings.Contains(sheet, "Verify"), false)
}

func TestToolbar(t *testing.T) {
	s, c := commandsFor(t, fixture.Bridge())
	var chosen []scene.Overlay
	c.SetOverlay = func(overlay scene.Overlay) { chosen = append(chosen, overlay) }
	bar := NewToolbar(c)
	view := s.View(bar.Object)
	view.Tap("Edge (E)")
	s.Tab().Edit("Weaken", fixture.SetP(0.5))
	bar.Show(s.Tab(), scene.Importance)
	fixture.Equal(t, "the tool in use", view.Button("Edge (E)").Importance, widget.HighImportance)
	fixture.Equal(t, "another tool", view.Button("Select (V)").Importance, widget.LowImportance)
	fixture.Equal(t, "undo disabled", view.IconButton(fynetheme.ContentUndoIcon()).Disabled(), false)
	fixture.Equal(t, "redo disabled", view.IconButton(fynetheme.ContentRedoIcon()).Disabled(), true)
	view.Choose(scene.Reach.Title())
	fixture.Alike(t, "overlays chosen", chosen, []scene.Overlay{scene.Reach})
}

// altKeyboard is a desktop on which Alt is held for some looks at the keyboard.
type altKeyboard struct {
	fyne.Driver
	looksLeft int
}

func (*altKeyboard) CreateSplashWindow() fyne.Window { return nil }

func (k *altKeyboard) CurrentKeyModifiers() fyne.KeyModifier {
	k.looksLeft--
	if k.looksLeft < 0 {
		return 0
	}
	return fyne.KeyModifierAlt
}

type menuCanvas struct {
	fyne.Canvas
	dismissed int
}

func (c *menuCanvas) DismissMenu() bool {
	c.dismissed++
	return true
}

func TestMenuIsClosedOnceAltIsLetGo(t *testing.T) {
	loop, keyboard, window := fixture.NewLoop(), &altKeyboard{looksLeft: 2}, &menuCanvas{}
	onAlt := AltGuard(keyboard, window, loop.Post)
	for range 5 {
		onAlt()
	}
	fixture.Equal(t, "closed while Alt is held", window.dismissed, 0)
	loop.Until(func() bool { return window.dismissed > 0 })
	fixture.Equal(t, "looks after the last", keyboard.looksLeft, -1)
}
