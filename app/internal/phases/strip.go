package phases

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// Strip is a row of buttons, one for each phase, under some content. It is hidden unless the design is a mission.
type Strip struct {
	// Page holds the content and the strip.
	Page *fyne.Container

	strip, buttons *fyne.Container
	labels         []string
	onView         func(Number)
}

// NewStrip puts a strip under content. onView hears of a click on a phase, and onAdd of a wish for another.
func NewStrip(content fyne.CanvasObject, onView func(Number), onAdd func()) *Strip {
	s := &Strip{buttons: container.NewHBox(), onView: onView}
	add := widgets.QuietButton("Add phase", theme.ContentAddIcon(), onAdd)
	row := container.NewBorder(nil, nil, nil, add, container.NewHScroll(s.buttons))
	s.strip = widgets.Column(0, widget.NewSeparator(), widgets.Padded(3, 5, row))
	s.strip.Hide()
	s.Page = container.NewBorder(nil, s.strip, nil, nil, content)
	return s
}

// Show lists a design's phases, and picks out the one on view.
func (s *Strip) Show(d *drawing.Design, viewed Number) {
	labels := []string{"Whole mission"}
	for i, phase := range d.Phases {
		labels = append(labels, words.PhaseName(d, i)+" · "+words.Hours(phase.Duration.Or(0)))
	}
	if !slices.Equal(labels, s.labels) {
		s.labels = labels
		s.buttons.Objects = nil
		for i, label := range labels {
			s.buttons.Add(widgets.QuietButton(label, nil, func() { s.onView(Number(i)) }))
		}
		widgets.ShowIf(s.strip, len(d.Phases) > 0)
		widgets.Relayout(s.Page)
	}
	for i, object := range s.buttons.Objects {
		if button, ok := object.(*widget.Button); ok {
			widgets.Emphasise(button, Number(i) == viewed, widget.HighImportance)
		}
	}
}
