package widgets_test

import (
	"errors"
	"reflect"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/scene/chart"
)

func TestSentence(t *testing.T) {
	fixture.Equal(t, "nil", widgets.Sentence(nil), "")
	for text, want := range map[string]string{
		"it broke": "It broke.", "état is bad": "État is bad.", "a.gml is empty": "a.gml is empty.",
		"did you mean p?": "Did you mean p?",
	} {
		fixture.Equal(t, text, widgets.Sentence(errors.New(text)), want)
	}
}

func TestNumbersComeBackAsTyped(t *testing.T) {
	for _, text := range []string{"", "0", "0.25"} {
		n, err := widgets.ParseNumber(text)
		fixture.Must(t, err)
		fixture.Equal(t, "text", widgets.NumberText(n), text)
	}
}

func TestField(t *testing.T) {
	s := uitest.NewScreen(t)
	var applied, previewed []string
	done := 0
	field := widgets.NewField("Size", func(text string) error {
		if text == "bad" {
			return errors.New("it is bad")
		}
		applied = append(applied, text)
		return nil
	})
	field.OnPreview = func(text string) { previewed = append(previewed, text) }
	field.OnDone = func() { done++ }
	view := s.Show(widgets.Column(0, widgets.Labelled("Size", field), field.Error))

	field.SetValue("1", "none")
	view.Fill("Size", "bad")
	view.Says("It is bad.")
	fixture.Equal(t, "done after a refusal", done, 0)
	field.SetValue("2", "none")
	fixture.Equal(t, "text in mid-edit", field.Text, "bad")
	s.Press(fyne.KeyEscape)
	fixture.Equal(t, "text after Escape", field.Text, "1")
	fixture.Equal(t, "error after Escape", field.Error.Visible(), false)
	fixture.Alike(t, "previews", previewed, []string{"bad", "1"})

	view.Fill("Size", "3")
	field.SetText("4")
	widgets.FinishTyping(s.Window.Canvas())
	field.SetText("5")
	s.Window.Canvas().Unfocus()
	field.Commit()
	fixture.Alike(t, "applied", applied, []string{"3", "4", "5"})
	fixture.Equal(t, "done", done, 2)
	s.Window.Canvas().Focus(field)
	fixture.Equal(t, "selected on arrival", field.SelectedText(), "5")
}

func TestRankingPicksOnlyItsRows(t *testing.T) {
	var picked []int
	list := widgets.NewRanking(func(row int) { picked = append(picked, row) })
	uitest.NewScreen(t).Show(list)
	list.SetRows([]chart.Row{{Name: "a"}, {Name: "b"}})
	fixture.Equal(t, "height", list.MinSize().Height, 2*chart.RowHeight)
	for _, y := range []float32{0, chart.RowHeight - 1, chart.RowHeight, 2 * chart.RowHeight} {
		test.TapAt(list, fyne.NewPos(5, y))
	}
	fixture.Alike(t, "picked", picked, []int{0, 0, 1})
}

func TestRankingShowsWhereThePointerIs(t *testing.T) {
	s := uitest.NewScreen(t)
	list := widgets.NewRanking(func(int) {})
	list.SetRows([]chart.Row{{Name: "a", Heat: widgets.NoHeat}})
	s.Show(list)
	plain := s.Window.Canvas().Capture()
	list.MouseIn(&desktop.MouseEvent{})
	fixture.Equal(t, "the same under the pointer", reflect.DeepEqual(s.Window.Canvas().Capture(), plain), false)
	list.MouseOut()
	fixture.Equal(t, "the same afterwards", reflect.DeepEqual(s.Window.Canvas().Capture(), plain), true)
}

func TestNotice(t *testing.T) {
	s := uitest.NewScreen(t)
	notice := widgets.NewNotice(container.NewStack())
	view := s.Show(notice.Page)
	notice.Show(strings.Fields("1 2 3 4 5 6 7 8 9 10"))
	fixture.Equal(t, "text", view.Text(), "1\n2\n3\n4\n5\n6\n7\n8 9 10")
	closed := 0
	notice.OnClose = func() { closed++ }
	test.Tap(view.IconButton(fynetheme.CancelIcon()))
	fixture.Equal(t, "text once closed", view.Text(), "")
	notice.Close()
	fixture.Equal(t, "times closed", closed, 1)
}

func TestStatesOfButtonsAndLabels(t *testing.T) {
	s := uitest.NewScreen(t)
	button, label := widgets.QuietButton("Go", nil, nil), widgets.Heading("")
	s.Show(widgets.Column(0, button, label))
	for _, on := range []bool{false, true, false} {
		widgets.EnableIf(button, on)
		widgets.Emphasise(button, on, widget.HighImportance)
		fixture.Equal(t, "disabled", button.Disabled(), !on)
		fixture.Equal(t, "emphasised", button.Importance == widget.HighImportance, on)
	}
	widgets.Tint(label, "", widget.DangerImportance)
	fixture.Equal(t, "tint", label.Importance, widget.DangerImportance)
	fixture.Equal(t, "least size", widgets.Sized(300, 1, label).MinSize(), fyne.NewSize(300, label.MinSize().Height))
}
