package app

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// notice is a strip above the canvas that says how a file was read. Unlike a dialog, it holds nothing up.
type notice struct {
	object  *fyne.Container
	text    *widget.Label
	actions *fyne.Container
	page    *fyne.Container
	// onClose, if not nil, hears that the notice is going.
	onClose func()
}

// newNotice gives a hidden notice, whose page holds it above content.
func newNotice(content fyne.CanvasObject) *notice {
	n := &notice{text: caption(""), actions: container.NewHBox()}
	n.text.Importance = widget.MediumImportance
	buttons := container.NewVBox(container.NewHBox(n.actions, quietButton("", theme.CancelIcon(), func() { n.show(nil) })))
	n.object = column(0, container.NewBorder(nil, nil, container.NewVBox(padded(5, 5, widget.NewIcon(theme.InfoIcon()))), buttons, n.text), widget.NewSeparator())
	n.object.Hide()
	n.page = container.NewBorder(n.object, nil, nil, nil, content)
	return n
}

// noticeLines is the most that a notice may take from the canvas.
const noticeLines = 8

func (n *notice) show(lines []string, actions ...fyne.CanvasObject) {
	if closed := n.onClose; closed != nil {
		n.onClose = nil
		closed()
	}
	if len(lines) > noticeLines { // the rest run on, which takes less room
		lines = append(lines[:noticeLines-1:noticeLines-1], strings.Join(lines[noticeLines-1:], " "))
	}
	n.text.SetText(strings.Join(lines, "\n"))
	n.actions.Objects = actions
	showIf(n.object, len(lines) > 0)
	n.page.Refresh()
}
