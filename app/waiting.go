package app

import (
	"context"
	"time"

	"fyne.io/fyne/v2/widget"
)

// patience is how long work may take before a dialog says that it is going on.
const patience = 400 * time.Millisecond

// whileWaiting runs work in the background, and then what it gives on the
// window's goroutine, unless the user cancels it first.
func (w *workspace) whileWaiting(title string, work func(context.Context) (then func())) {
	ctx, stop := context.WithCancel(context.Background())
	var dialog *modal
	var spinner *widget.ProgressBarInfinite
	timer := time.AfterFunc(patience, func() {
		w.environment.Post(func() {
			if ctx.Err() == nil {
				spinner = widget.NewProgressBarInfinite()
				dialog = w.ask(title+"…", padded(4, 6, spinner), 380, answer{"Cancel", stop})
			}
		})
	})
	w.inBackground(func() func() {
		then := work(ctx)
		timer.Stop()
		return func() {
			cancelled := ctx.Err() != nil
			if stop(); dialog != nil {
				spinner.Stop()
				dialog.close()
			}
			if !cancelled {
				then()
			}
		}
	})
}
