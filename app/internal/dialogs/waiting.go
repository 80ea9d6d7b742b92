package dialogs

import (
	"context"
	"time"

	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/widgets"
)

// progressAfter is how long work may take before a dialog says that it is going on.
const progressAfter = 400 * time.Millisecond

// Wait runs work in the background, and then gives its outcome to then on the window's goroutine.
// Slow work gets a dialog with Cancel, which ends the context; then is not called after that.
func Wait[T any](s *Stack, title string, work func(context.Context) (T, error), then func(T, error)) {
	ctx, cancel := context.WithCancel(context.Background())
	closeProgress := func() {}
	timer := time.AfterFunc(progressAfter, func() {
		s.Post(func() {
			if ctx.Err() == nil {
				closeProgress = s.showProgress(title, cancel)
			}
		})
	})
	s.Go(func() {
		value, err := work(ctx)
		timer.Stop()
		s.Post(func() {
			cancelled := ctx.Err() != nil
			cancel()
			closeProgress()
			if !cancelled {
				then(value, err)
			}
		})
	})
}

// WaitFor is Wait for work whose error needs only to be shown.
func WaitFor[T any](s *Stack, title string, work func(context.Context) (T, error), then func(T)) {
	Wait(s, title, work, func(value T, err error) {
		if err != nil {
			s.ShowError(err)
			return
		}
		then(value)
	})
}

func (s *Stack) showProgress(title string, cancel func()) (closeIt func()) {
	bar := widget.NewProgressBarInfinite()
	dialog := s.Show(title+"…", widgets.Padded(4, 6, bar), 380, Answer{"Cancel", cancel})
	return func() {
		bar.Stop()
		dialog.Close()
	}
}
