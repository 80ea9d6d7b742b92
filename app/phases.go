package app

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// phaseStrip, under the canvas, switches between the phases of a mission. Other designs do not show it.
type phaseStrip struct {
	w                     *workspace
	page, object, buttons *fyne.Container
	labels                []string
}

func newPhaseStrip(w *workspace) *phaseStrip {
	s := &phaseStrip{w: w, buttons: container.NewHBox()}
	add := quietButton("Add phase", theme.ContentAddIcon(), w.addPhase)
	s.object = column(0, widget.NewSeparator(), padded(3, 5, container.NewBorder(nil, nil, nil, add, container.NewHScroll(s.buttons))))
	s.object.Hide()
	s.page = container.NewBorder(nil, s.object, nil, nil, w.strip)
	return s
}

func (s *phaseStrip) refresh() {
	t, labels := s.w.current, []string{"Whole mission"}
	d := t.Design()
	t.phase = min(t.phase, len(d.Phases))
	for i, phase := range d.Phases {
		labels = append(labels, words.PhaseName(d, i)+" · "+words.Hours(phase.Duration.Or(0)))
	}
	if !slices.Equal(labels, s.labels) {
		s.labels, s.buttons.Objects = labels, nil
		for i, label := range labels {
			s.buttons.Add(quietButton(label, nil, func() { s.w.viewPhase(i) }))
		}
		showIf(s.object, len(d.Phases) > 0)
		relayout(s.page)
	}
	for i, button := range s.buttons.Objects {
		if button, ok := button.(*widget.Button); ok {
			emphasise(button, i == t.phase, widget.HighImportance)
		}
	}
}

func (w *workspace) viewPhase(number int) {
	w.finishTyping()
	w.current.phase = number
	w.current.editor.Select()
	w.refresh(w.current)
}

// addPhase puts a phase after the one on view. The first takes the design's time as its duration.
func (w *workspace) addPhase() {
	t := w.current
	at := len(t.Settled().Phases)
	if t.phase > 0 {
		at = t.phase
	}
	w.edit("Add phase", func(d *drawing.Design) {
		phase := drawing.Phase{Name: fmt.Sprint("Phase ", len(d.Phases)+1), Duration: drawing.Some(d.Time.Or(1))}
		if at > 0 {
			phase.Duration = d.Phases[at-1].Duration
		}
		d.Phases = slices.Insert(d.Phases, at, phase)
	})
	w.viewPhase(at + 1)
}

// phaseOf gives the phase on view, or a stray one where there is none.
func (t *tab) phaseOf(d *drawing.Design) *drawing.Phase {
	if t.phase == 0 || t.phase > len(d.Phases) {
		return &drawing.Phase{}
	}
	return &d.Phases[t.phase-1]
}

// inPhase gives a design with the terminals of the phase on view.
func (t *tab) inPhase(d *drawing.Design) *drawing.Design {
	phase := t.phaseOf(d)
	if len(phase.Sources)+len(phase.Targets) == 0 {
		return d
	}
	shown := *d
	for role := range roleTitles {
		if own := *phaseGroups(phase, role); len(own) > 0 {
			*shown.Groups(role) = own
		}
	}
	return &shown
}

func phaseGroups(phase *drawing.Phase, role drawing.Role) *[]drawing.Group {
	if role == drawing.Source {
		return &phase.Sources
	}
	return &phase.Targets
}
