package app

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// phaseForm edits the phase on view.
func (w *workspace) phaseForm(f *form) {
	t, phase := f.tab, wholeDesign(f.tab.phaseOf)
	f.add(titled(fmt.Sprint("Phase ", t.phase), "select components to change their part"))
	f.text("Name", stringBinding(within(phase, func(p *drawing.Phase) *string { return &p.Name }), ""))
	f.text("Duration (h)", required(hoursBinding(within(phase, func(p *drawing.Phase) *drawing.Number { return &p.Duration }), always(""))))
	f.text("Repair steps", textBinding{
		get: func(d *drawing.Design) (string, string) { return strconv.Itoa(t.phaseOf(d).Steps.Or(1)), "" },
		set: func(text string) (change, error) {
			steps, err := strconv.Atoi(cmp.Or(text, "1"))
			if err != nil || steps < 1 {
				return nil, errors.New("the steps must be a whole number, 1 or more")
			}
			return func(d *drawing.Design) { t.phaseOf(d).Steps = drawing.Some(steps) }, nil
		},
	})
	f.check("Absent components rest, in all phases", func(d *drawing.Design) bool { return d.Idle == drawing.Rests }, func(on bool) change {
		return func(d *drawing.Design) { d.Idle = map[bool]drawing.Idle{true: drawing.Rests}[on] }
	})
	for _, role := range []drawing.Role{drawing.Source, drawing.Target} {
		for i := range *phaseGroups(t.phaseOf(t.Settled()), role) {
			w.addGroupEditor(f, groupAt{role, i, t.phase})
		}
	}
	earlier := widget.NewButton("Move earlier", func() {
		i := t.phase - 1
		w.edit("Move phase", func(d *drawing.Design) { d.Phases[i-1], d.Phases[i] = d.Phases[i], d.Phases[i-1] })
		w.viewPhase(i)
	})
	enableIf(earlier, t.phase > 1)
	f.buttons(earlier, widget.NewButton("Remove phase", func() {
		w.edit("Remove phase", func(d *drawing.Design) {
			if len(d.Phases) == 1 && d.Ages() { // something must still say when to judge them
				d.Time = cmp.Or(d.Time, d.Phases[0].Duration)
			}
			d.Phases = slices.Delete(d.Phases, t.phase-1, t.phase)
		})
	}))
}

// addPhaseControls edits the selection's part in the phase on view.
func (w *workspace) addPhaseControls(f *form, chosen selection) {
	t := f.tab
	ids := chosen.ids[:len(chosen.values(t.Settled()))]
	isChosen := func(id string) bool { return chosen.has[id] }
	f.check("Takes part in "+words.PhaseName(t.Settled(), t.phase-1),
		func(d *drawing.Design) bool { return !slices.ContainsFunc(t.phaseOf(d).Absent, isChosen) },
		func(on bool) change {
			return func(d *drawing.Design) {
				phase := t.phaseOf(d)
				if phase.Absent = slices.DeleteFunc(phase.Absent, isChosen); !on {
					phase.Absent = append(phase.Absent, ids...)
				}
			}
		})
	if t.Settled().Ages() {
		f.text("Phase MTTF", t.overrideBinding(ids, func(o *drawing.Override) *drawing.Number { return &o.MTTF }))
		f.text("Phase MTTR", t.overrideBinding(ids, func(o *drawing.Override) *drawing.Number { return &o.MTTR }))
	}
	if chosen.vertexCount > 0 {
		group := func(role drawing.Role) func() {
			return func() {
				w.edit("Make group", func(d *drawing.Design) {
					groups := phaseGroups(t.phaseOf(d), role)
					*groups = drawing.Regroup(*groups, drawing.Group{Members: slices.Clone(chosen.vertexIDs())})
				})
				w.viewPhase(t.phase)
			}
		}
		f.buttons(widget.NewButton("Phase's sources", group(drawing.Source)), widget.NewButton("Phase's targets", group(drawing.Target)))
	}
	f.add(widget.NewSeparator())
}

func (t *tab) overrideBinding(ids []string, number func(*drawing.Override) *drawing.Number) textBinding {
	copies := func(d *drawing.Design) (numbers []*drawing.Number) {
		for _, id := range ids {
			numbers = append(numbers, number(new(t.phaseOf(d).Overrides[id])))
		}
		return numbers
	}
	bind := numberBinding(copies, always("its own"))
	bind.set = func(text string) (change, error) {
		var value drawing.Number
		if text != "" {
			hours, err := words.ParseHours(text)
			if value = drawing.Some(hours); err != nil {
				return nil, err
			}
		}
		return func(d *drawing.Design) {
			phase := t.phaseOf(d)
			if phase.Overrides == nil {
				phase.Overrides = map[string]drawing.Override{}
			}
			for _, id := range ids {
				override := phase.Overrides[id]
				*number(&override) = value
				if phase.Overrides[id] = override; !override.MTTF.IsSet() && !override.MTTR.IsSet() {
					delete(phase.Overrides, id)
				}
			}
		}, nil
	}
	return bind
}
