package app

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/scene/words"
)

// whatIfBanner says that the results are not the design's own, and what has become of the messages.
type whatIfBanner struct {
	w       *workspace
	object  *fyne.Container
	text    *widget.Label
	restore *widget.Button
}

func newWhatIfBanner(w *workspace) *whatIfBanner {
	b := &whatIfBanner{w: w, text: caption("")}
	b.text.Importance = widget.WarningImportance
	b.restore = widget.NewButton("All on", func() { w.current.Switch(w.current.Off()...) })
	b.object = column(0, container.NewBorder(nil, nil, nil, container.NewCenter(b.restore), b.text), widget.NewSeparator())
	return b
}

func (t *tab) askingWhatIf() bool { return t.editor.Tool() == canvas.WhatIfTool || len(t.Off()) > 0 }

func (b *whatIfBanner) refresh() {
	t := b.w.current
	if showIf(b.object, t.askingWhatIf()); !b.object.Visible() {
		return
	}
	text := "What if: " + words.Count(len(t.Off()), "component is", "components are") + " off."
	if route, ok := t.Route(); ok {
		if route.Used == nil {
			text += " No message gets through."
		} else {
			text += fmt.Sprintf(" The quickest route takes %s%s.", words.Number(route.Delay, 6), words.DelayUnit(t.Design()))
		}
		if len(route.Stranded) > 0 {
			text += " " + words.Count(len(route.Stranded), "vertex is", "vertices are") + " cut off."
		}
	}
	say(b.text, text)
	showIf(b.restore, len(t.Off()) > 0)
}
