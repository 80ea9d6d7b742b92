package widgets

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Warnings shows sentences that must not be missed: in bold, in the colour of caution, and behind its sign.
type Warnings struct {
	Row  *fyne.Container
	text *widget.Label
}

// NewWarnings gives a row that shows lines.
func NewWarnings(lines []string) *Warnings {
	w := &Warnings{text: Caption("")}
	w.text.Importance = widget.WarningImportance
	w.text.TextStyle.Bold = true
	sign := widget.NewIcon(theme.NewWarningThemedResource(theme.WarningIcon()))
	w.Row = container.NewBorder(nil, nil, container.NewVBox(Padded(5, 5, sign)), nil, w.text)
	w.Set(lines)
	return w
}

// Set replaces the lines. With none, the row is hidden.
func (w *Warnings) Set(lines []string) {
	Say(w.text, strings.Join(lines, "\n"))
	ShowIf(w.Row, len(lines) > 0)
}
