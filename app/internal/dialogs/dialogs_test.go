package dialogs_test

import (
	"context"
	"errors"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/canvas/drawing"
)

func TestKeysAnswerTheTopDialog(t *testing.T) {
	s := uitest.NewScreen(t)
	var events []string
	answer := func(label string) dialogs.Answer {
		return dialogs.Answer{Label: label, Then: func() { events = append(events, label) }}
	}
	s.Dialogs.OnEmpty = func() { events = append(events, "empty") }
	s.Dialogs.Ask("Lower", "", answer("no"), answer("maybe"), answer("yes"))
	s.Dialogs.Ask("Upper", "", answer("first"), answer("last"))
	s.Press(fyne.KeyA, fyne.KeyEscape, fyne.KeyReturn, fyne.KeyReturn)
	fixture.Alike(t, "events", events, []string{"first", "empty", "yes"})
}

func TestFormStaysUntilEveryValueIsSound(t *testing.T) {
	s := uitest.NewScreen(t)
	width, count, unit := 2.0, 3, "furlong"
	budget := drawing.Some(1.0)
	refusal := errors.New("not yet")
	f := s.Dialogs.NewForm()
	f.Number("Width", &width)
	f.Count("Count", &count)
	f.Optional("Budget", &budget, "none")
	f.Choice("Unit", []string{"m", "km"}, &unit)
	f.Show("Size", "Apply", func() error { return refusal })
	fixture.Equal(t, "an unknown choice", unit, "m")
	for want, texts := range map[string][]string{
		"Width: it must be above 0.":                   {"0", "1", ""},
		"not a number":                                 {"wide", "1", ""},
		"Count: it must be a whole number, 1 or more.": {"1", "0", ""},
		"Budget: it must be 0 or more.":                {"1", "1", "-1"},
		"Not yet.":                                     {"1", "1", "0"},
	} {
		s.ReplyAll(texts...)
		s.Dialog().Says(want)
	}
	refusal = nil
	s.Dialog().Choose("km")
	s.ReplyAll(" 2.5 ", "7", "")
	fixture.Equal(t, "open", s.Dialogs.IsOpen(), false)
	fixture.Alike(t, "values", []any{width, count, budget, unit}, []any{2.5, 7, drawing.Number{}, "km"})
}

func TestWaitGivesTheValueOrShowsTheError(t *testing.T) {
	s := uitest.NewScreen(t)
	var got []int
	for _, err := range []error{nil, errors.New("it broke")} {
		work := func(context.Context) (int, error) { return 7, err }
		dialogs.WaitFor(s.Dialogs, "Working", work, func(n int) { got = append(got, n) })
		s.Settle()
	}
	fixture.Alike(t, "values", got, []int{7})
	s.Dialog().Says("It broke.")
}

func TestSlowWorkGetsADialog(t *testing.T) {
	for _, cancel := range []bool{false, true} {
		s := uitest.NewScreen(t)
		finish := make(chan struct{})
		work := func(ctx context.Context) (int, error) {
			select {
			case <-finish:
			case <-ctx.Done():
			}
			return 0, nil
		}
		delivered := false
		dialogs.Wait(s.Dialogs, "Working", work, func(int, error) { delivered = true })
		s.Until(s.Dialogs.IsOpen)
		if cancel {
			s.Answer("Cancel")
		} else {
			close(finish)
		}
		s.Settle()
		fixture.Equal(t, "delivered", delivered, !cancel)
		fixture.Equal(t, "open", s.Dialogs.IsOpen(), false)
	}
}
