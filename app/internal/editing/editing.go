// Package editing holds the commands that change a design or its selection.
package editing

import (
	"context"

	"fyne.io/fyne/v2"

	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/files"
	"github.com/netrel/netrel/io/layout"
)

// Fields puts the keyboard where something new is given its details.
type Fields interface {
	// FocusName is for the one thing that is selected.
	FocusName()
	FocusNeed(role drawing.Role, group int)
	FocusCorrelation(index int)
}

// Commands are the commands, with what they need.
type Commands struct {
	Dialogs   *dialogs.Stack
	Clipboard fyne.Clipboard
	Fields    Fields
	// Announce shows a short message that needs no answer.
	Announce func(message string)
}

// Undo takes back the last step.
func (c Commands) Undo(t *tabs.Tab) {
	t.Editor.Cancel()
	if name, ok := t.Undo(); ok {
		c.Announce("Undone: " + name + ".")
	}
}

// Redo repeats the last step undone.
func (c Commands) Redo(t *tabs.Tab) {
	t.Editor.Cancel()
	if name, ok := t.Redo(); ok {
		c.Announce("Redone: " + name + ".")
	}
}

// Rename puts the keyboard in the name of what is selected.
func (c Commands) Rename(*tabs.Tab) { c.Fields.FocusName() }

// SelectAll selects everything.
func SelectAll(t *tabs.Tab) { t.Editor.Select(t.Design().IDs()...) }

// SwitchOffOrOn asks what would happen without the selected vertices and edges, or stops asking.
func SwitchOffOrOn(t *tabs.Tab) { t.Switch(t.Selection().VertexAndEdgeIDs()...) }

// The clipboard holds the text of a design file, so that parts can go between windows, and into a text editor.
const clipboardName = "clipboard" + document.Extension

// Copy puts the selection on the clipboard.
func (c Commands) Copy(t *tabs.Tab) { c.copySelection(t) }

// copySelection reports whether there was anything to copy.
func (c Commands) copySelection(t *tabs.Tab) bool {
	part := t.Settled().Extract(t.Editor.Selection())
	text, _, err := files.Encode(clipboardName, part)
	if err != nil || len(part.IDs()) == 0 {
		return false
	}
	c.Clipboard.SetContent(string(text))
	c.Announce("Copied " + words.Size(part) + ".")
	return true
}

// Cut moves the selection to the clipboard.
func (c Commands) Cut(t *tabs.Tab) {
	ids := t.Editor.Selection()
	if c.copySelection(t) {
		t.Edit("Cut", func(d *drawing.Design) { d.Remove(ids...) })
	}
}

// Paste adds what the clipboard holds.
func (c Commands) Paste(t *tabs.Tab) {
	ctx := context.Background()
	opened, err := files.Read(ctx, clipboardName, []byte(c.Clipboard.Content()), files.Settings{})
	if err != nil {
		c.Announce("The clipboard holds no part of a design.")
		return
	}
	layout.Complete(ctx, opened.Design)
	t.Editor.Insert("Paste", opened.Design, true)
}
