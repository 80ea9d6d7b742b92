package actions

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// AltGuard gives a function to call while Alt is part of a gesture. Fyne opens the main menu whenever Alt is
// let go, even after an Alt-drag, so the function waits for that moment and closes the menu again.
func AltGuard(driver fyne.Driver, window fyne.Canvas, post func(func())) func() {
	keyboard, isDesktop := driver.(desktop.Driver)
	menus, canDismiss := window.(interface{ DismissMenu() bool })
	if !isDesktop || !canDismiss {
		return func() {}
	}
	const pollEvery = 10 * time.Millisecond
	var held bool
	var poll func()
	poll = func() {
		held = keyboard.CurrentKeyModifiers()&fyne.KeyModifierAlt != 0
		if held {
			time.AfterFunc(pollEvery, func() { post(poll) })
		} else {
			menus.DismissMenu()
		}
	}
	return func() {
		if !held {
			poll()
		}
	}
}
