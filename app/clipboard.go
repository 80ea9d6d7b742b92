package app

import (
	"context"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/files"
	"github.com/netrel/netrel/io/layout"
)

// The clipboard holds the text of a design file, so that parts can go between windows, and into an editor.
const clipboardName = "clipboard.netrel"

// copySelection reports whether there was anything to copy.
func (w *workspace) copySelection() bool {
	part := w.current.Settled().Extract(w.current.editor.Selection())
	text, _, err := files.Encode(clipboardName, part)
	if err != nil || len(part.IDs()) == 0 {
		return false
	}
	w.app.Clipboard().SetContent(string(text))
	w.status.announce("Copied %s.", words.Size(part))
	return true
}

func (w *workspace) cutSelection() {
	if ids := w.current.editor.Selection(); w.copySelection() {
		w.edit("Cut", func(d *drawing.Design) { d.Remove(ids...) })
	}
}

func (w *workspace) paste() {
	opened, err := files.Read(context.Background(), clipboardName, []byte(w.app.Clipboard().Content()), files.Settings{})
	if err != nil {
		w.status.announce("The clipboard holds no part of a design.")
		return
	}
	layout.Complete(context.Background(), opened.Design)
	w.current.editor.Insert("Paste", opened.Design, true)
}
