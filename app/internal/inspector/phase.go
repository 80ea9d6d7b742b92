package inspector

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/form"
	"github.com/netrel/netrel/app/internal/phases"
	"github.com/netrel/netrel/app/internal/selection"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// phaseSection edits one phase of a mission.
type phaseSection struct {
	builder
	phase phases.Number
}

// addSettings edits the phase itself.
func (s phaseSection) addSettings() {
	name := form.One(func(d *drawing.Design) *string { return &s.phase.In(d).Name })
	duration := form.One(func(d *drawing.Design) *drawing.Number { return &s.phase.In(d).Duration })
	s.Add(widgets.Titled(fmt.Sprint("Phase ", s.phase), "select components to change their part"))
	s.Text("Name", form.Strings(name, ""))
	s.Text("Duration (h)", form.Required(form.Hours(duration, form.Always(""))))
	s.Text("Repair steps", s.steps())
	rests := func(d *drawing.Design) bool { return d.Idle == drawing.Rests }
	s.Check("Absent components rest, in all phases", rests, setResting)
	for _, role := range roles {
		for i := range *s.phase.Groups(s.design, role) {
			addGroup(s.builder, groupRef{role, i, s.phase})
		}
	}
	earlier := widget.NewButton("Move earlier", s.moveEarlier)
	widgets.EnableIf(earlier, s.phase > 1)
	s.Buttons(earlier, widget.NewButton("Remove phase", s.remove))
}

func setResting(on bool) form.Edit {
	var idle drawing.Idle
	if on {
		idle = drawing.Rests
	}
	return func(d *drawing.Design) { d.Idle = idle }
}

func (s phaseSection) steps() form.Binding {
	return form.Binding{
		Get: func(d *drawing.Design) (string, string) { return strconv.Itoa(s.phase.In(d).Steps.Or(1)), "" },
		Set: func(text string) (form.Edit, error) {
			steps, err := strconv.Atoi(cmp.Or(text, "1"))
			if err != nil || steps < 1 {
				return nil, errors.New("the steps must be a whole number, 1 or more")
			}
			return func(d *drawing.Design) { s.phase.In(d).Steps = drawing.Some(steps) }, nil
		},
	}
}

func (s phaseSection) moveEarlier() {
	i := s.phase.Index()
	s.edit("Move phase", func(d *drawing.Design) { d.Phases[i-1], d.Phases[i] = d.Phases[i], d.Phases[i-1] })
	s.hooks.OnViewPhase(s.phase - 1)
}

func (s phaseSection) remove() {
	i := s.phase.Index()
	s.edit("Remove phase", func(d *drawing.Design) {
		if len(d.Phases) == 1 && d.Ages() { // ageing components still need a time to be judged at
			d.Time = cmp.Or(d.Time, d.Phases[0].Duration)
		}
		d.Phases = slices.Delete(d.Phases, i, i+1)
	})
}

// addPartOf edits the part that the selected components play in the phase.
func (s phaseSection) addPartOf(chosen selection.Selection) {
	components := chosen.IDs[:len(chosen.Values(s.design))]
	takePart := func(d *drawing.Design) bool { return !slices.ContainsFunc(s.phase.In(d).Absent, chosen.Has) }
	s.Check("Takes part in "+words.PhaseName(s.design, s.phase.Index()), takePart, func(on bool) form.Edit {
		return func(d *drawing.Design) {
			phase := s.phase.In(d)
			phase.Absent = slices.DeleteFunc(phase.Absent, chosen.Has)
			if !on {
				phase.Absent = append(phase.Absent, components...)
			}
		}
	})
	if s.design.Ages() {
		s.Text("Phase MTTF", s.override(components, func(o *drawing.Override) *drawing.Number { return &o.MTTF }))
		s.Text("Phase MTTR", s.override(components, func(o *drawing.Override) *drawing.Number { return &o.MTTR }))
	}
	if chosen.VertexCount > 0 {
		s.Buttons(
			widget.NewButton("Phase's sources", func() { s.makeGroup(drawing.Source, chosen.VertexIDs()) }),
			widget.NewButton("Phase's targets", func() { s.makeGroup(drawing.Target, chosen.VertexIDs()) }))
	}
	s.Add(widget.NewSeparator())
}

func (s phaseSection) makeGroup(role drawing.Role, members []string) {
	s.edit("Make group", func(d *drawing.Design) {
		groups := s.phase.Groups(d, role)
		*groups = drawing.Regroup(*groups, drawing.Group{Members: slices.Clone(members)})
	})
	s.hooks.OnViewPhase(s.phase)
}

// override binds a time that some components have in this phase only. Overrides
// are kept in a map, so they are read through copies and written back whole.
func (s phaseSection) override(ids []string, number func(*drawing.Override) *drawing.Number) form.Binding {
	copies := func(d *drawing.Design) (numbers []*drawing.Number) {
		for _, id := range ids {
			numbers = append(numbers, number(new(s.phase.In(d).Overrides[id])))
		}
		return numbers
	}
	bind := form.Hours(copies, form.Always("its own"))
	bind.Set = func(text string) (form.Edit, error) {
		hours, err := form.ParseHours(text)
		return func(d *drawing.Design) {
			phase := s.phase.In(d)
			for _, id := range ids {
				override := phase.Overrides[id]
				*number(&override) = hours
				setOverride(phase, id, override)
			}
		}, err
	}
	return bind
}

// setOverride stores an override, or removes one that overrides nothing.
func setOverride(phase *drawing.Phase, id string, override drawing.Override) {
	if phase.Overrides == nil {
		phase.Overrides = map[string]drawing.Override{}
	}
	if override.MTTF.IsSet() || override.MTTR.IsSet() {
		phase.Overrides[id] = override
	} else {
		delete(phase.Overrides, id)
	}
}
