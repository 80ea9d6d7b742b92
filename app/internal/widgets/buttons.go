package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// QuietButton is a button with no background.
func QuietButton(label string, icon fyne.Resource, tapped func()) *widget.Button {
	return &widget.Button{Text: label, Icon: icon, OnTapped: tapped, Importance: widget.LowImportance}
}

// Emphasise gives a quiet button more weight while it is the chosen one.
func Emphasise(button *widget.Button, chosen bool, importance widget.Importance) {
	if !chosen {
		importance = widget.LowImportance
	}
	if button.Importance != importance {
		button.Importance = importance
		button.Refresh()
	}
}

// EnableIf enables or disables a control, and repaints it only if that is a change.
func EnableIf(control fyne.Disableable, enabled bool) {
	switch {
	case enabled && control.Disabled():
		control.Enable()
	case !enabled && !control.Disabled():
		control.Disable()
	}
}
