package widgets

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Notice is a strip of text and buttons above some content. Unlike a dialog, it holds nothing up.
type Notice struct {
	// Page holds the strip and the content.
	Page *fyne.Container
	// OnClose, if not nil, hears once that the text on show is going or being replaced.
	OnClose func()

	strip, buttons *fyne.Container
	text           *widget.Label
	warnings       *Warnings
}

// NewNotice gives a hidden notice above content.
func NewNotice(content fyne.CanvasObject) *Notice {
	n := &Notice{text: Caption(""), buttons: container.NewHBox(), warnings: NewWarnings(nil)}
	n.text.Importance = widget.MediumImportance
	left := container.NewVBox(Padded(5, 5, widget.NewIcon(theme.InfoIcon())))
	right := container.NewVBox(container.NewHBox(n.buttons, QuietButton("", theme.CancelIcon(), n.Close)))
	lines := Column(0, n.warnings.Row, container.NewBorder(nil, nil, left, nil, n.text))
	n.strip = Column(0, container.NewBorder(nil, nil, nil, right, lines), widget.NewSeparator())
	n.strip.Hide()
	n.Page = container.NewBorder(n.strip, nil, nil, nil, content)
	return n
}

// noticeLines is the most that a notice may take from its content. Further lines run on in the last.
const noticeLines = 8

// Show replaces what the notice says. With no lines it is hidden.
func (n *Notice) Show(lines []string, buttons ...fyne.CanvasObject) { n.Warn(nil, lines, buttons...) }

// Warn is Show with warnings, which stand out above the other lines.
func (n *Notice) Warn(warnings, lines []string, buttons ...fyne.CanvasObject) {
	if closed := n.OnClose; closed != nil {
		n.OnClose = nil
		closed()
	}
	if len(lines) > noticeLines {
		rest := strings.Join(lines[noticeLines-1:], " ")
		lines = append(slices.Clone(lines[:noticeLines-1]), rest)
	}
	n.text.SetText(strings.Join(lines, "\n"))
	n.buttons.Objects = buttons
	n.warnings.Set(warnings)
	ShowIf(n.strip, len(lines)+len(warnings) > 0)
	n.Page.Refresh()
}

// Close hides the notice.
func (n *Notice) Close() { n.Show(nil) }
