package app

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// questionnaire is a dialog of a few values that are used together.
type questionnaire struct {
	w     *workspace
	box   *fyne.Container
	width float32
	first *dialogEntry
	// reads take each control's value, or say what is wrong with it.
	reads []func() error
}

func (w *workspace) newQuestionnaire() *questionnaire {
	return &questionnaire{w: w, box: column(5), width: 440}
}

func (q *questionnaire) row(label string, control fyne.CanvasObject) {
	q.box.Add(container.NewBorder(nil, nil, sized(170, 0, widget.NewLabel(label)), nil, control))
}

func (q *questionnaire) entry(label, text string, read func(text string) error) *dialogEntry {
	entry := q.w.newDialogEntry(text)
	q.first = cmp.Or(q.first, entry)
	q.row(label, entry)
	q.reads = append(q.reads, func() error {
		if err := read(strings.TrimSpace(entry.Text)); err != nil {
			entry.grab()
			return fmt.Errorf("%s: %w", label, err)
		}
		return nil
	})
	return entry
}

// number asks for a value above 0.
func (q *questionnaire) number(label string, value *float64) {
	q.entry(label, words.Exact(*value), func(text string) (err error) {
		if *value, err = words.ParseNumber(text, words.CommasUnknown); err == nil && *value <= 0 {
			return errors.New("it must be above 0")
		}
		return err
	})
}

// optional asks for a value of 0 or more that may be left out.
func (q *questionnaire) optional(label string, value *drawing.Number, placeholder string) {
	q.entry(label, numberText(*value), func(text string) (err error) {
		if *value, err = parseOptional(text); err == nil && value.Or(0) < 0 {
			return errors.New("it must be 0 or more")
		}
		return err
	}).PlaceHolder = placeholder
}

func (q *questionnaire) count(label string, value *int) {
	q.entry(label, strconv.Itoa(*value), func(text string) (err error) {
		if *value, err = strconv.Atoi(text); err != nil || *value < 1 {
			return errors.New("it must be a whole number, 1 or more")
		}
		return nil
	})
}

func (q *questionnaire) choice(label string, options []string, value *string) {
	list := widget.NewSelect(options, func(option string) {
		*value = option
		q.w.window.Canvas().Unfocus() // so that Enter answers the dialog
	})
	if list.Selected = *value; !slices.Contains(options, *value) {
		list.Selected, *value = options[0], options[0]
	}
	q.row(label, list)
}

// show keeps the dialog open until the values can be read and use takes them.
func (q *questionnaire) show(title, verb string, use func() error) {
	complaint := caption(" ")
	complaint.Importance = widget.DangerImportance
	q.box.Add(complaint)
	q.w.ask(title, q.box, q.width, cancel, answer{label: verb}).stay = func() bool {
		for _, read := range append(q.reads, use) {
			if err := read(); err != nil {
				complaint.SetText(sentence(err))
				return true
			}
		}
		return false
	}
	if q.first != nil {
		q.first.grab()
	}
}
