package tabs

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/additions"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/report"
)

// suggestions are additions that are drawn faintly, as ghosts, until they are accepted.
type suggestions struct {
	steps []suggestion
	// base is the design that they are for, and shown is that design with the ghosts.
	base, shown *drawing.Design
	// stepOf gives the step that each ghost belongs to.
	stepOf map[string]int
	marks  map[string]scene.Mark
}

type suggestion struct {
	additions.Addition
	// number is its place in the plan, from 1.
	number int
	// gain is what it does to the unreliability, after those with lower numbers.
	gain string
	// price is the cost of its ghosts.
	price float64
}

// label numbers a ghost, since the greatest gain may be one that needs the others first.
func (s *suggestion) label() string {
	kind := s.Kind
	if kind == additions.Parallel {
		kind = additions.Link
	}
	return fmt.Sprintf("%d. %s %s", s.number, kind, s.gain)
}

// newSuggestions gives nil where there are no steps.
func newSuggestions(base *drawing.Design, steps []suggestion) *suggestions {
	if len(steps) == 0 {
		return nil
	}
	s := &suggestions{steps: steps, base: base, shown: base.Clone(), stepOf: map[string]int{}}
	s.marks = map[string]scene.Mark{}
	for step, ids := range additions.Apply(s.shown, s.additions()...) {
		// What has been accepted already may change the links that a new vertex brings.
		steps[step].price = 0
		for _, id := range ids {
			s.stepOf[id] = step
			s.marks[id] = scene.Ghost
			steps[step].price += costOf(s.shown, id)
		}
		if v := s.shown.Vertex(ids[0]); v != nil {
			v.Label = steps[step].label()
			s.quieten(ids[1:], steps[step].Kind)
		} else {
			s.shown.Edge(ids[0]).Label = steps[step].label()
		}
	}
	s.shown.Sources = base.Sources
	s.shown.Targets = base.Targets
	return s
}

// quieten keeps the links of a new vertex from hiding it. Those of a relay are too many and short for a badge each.
func (s *suggestions) quieten(links []string, kind additions.Kind) {
	for _, id := range links {
		s.shown.Edge(id).Label = ""
		if kind != additions.Twin {
			s.marks[id] = scene.Dimmed
		}
	}
}

func costOf(d *drawing.Design, id string) float64 {
	if v := d.Vertex(id); v != nil {
		return d.VertexValues(v).Cost.Or(0)
	}
	return d.EdgeValues(d.Edge(id)).Cost.Or(0)
}

func (s *suggestions) additions() []additions.Addition {
	all := make([]additions.Addition, len(s.steps))
	for i, step := range s.steps {
		all[i] = step.Addition
	}
	return all
}

// stepAt gives the step that a ghost belongs to. s may be nil.
func (s *suggestions) stepAt(id string) (step int, ok bool) {
	if s != nil {
		step, ok = s.stepOf[id]
	}
	return step, ok
}

func (s *suggestions) describe(step int) []string {
	suggested := s.steps[step]
	gain := suggested.gain
	if earlier := suggested.number - 1; earlier > 0 {
		gain += ", after " + words.Count(earlier, "earlier addition", "earlier additions")
	}
	return []string{
		"Add " + suggested.Name(s.base),
		"Unreliability: " + gain,
		"Cost " + words.Number(suggested.price, 6),
		"Click to accept",
	}
}

// Suggest shows a plan that was made for base. Its ghosts last until the design changes or the notice is closed.
func (t *Tab) Suggest(base *drawing.Design, plan *additions.Plan) {
	var steps []suggestion
	for i, gain := range report.StepGains(plan) {
		steps = append(steps, suggestion{Addition: plan.Steps[i].Addition, number: i + 1, gain: gain})
	}
	t.Notice.Close() // which ends any earlier suggestions
	t.suggestions = newSuggestions(base, steps)
	lines := append([]string{report.PlanSummary(plan)}, plan.Notes...)
	if t.suggestions == nil {
		t.Notice.Show(lines)
		return
	}
	const advice = "Each ghost shows what it does to the unreliability, after those with lower numbers. " +
		"Click one to accept it."
	t.Notice.Show(append(lines, advice), widget.NewButton("Accept all", func() {
		all := t.suggestions.additions()
		t.Edit("Accept suggestions", func(d *drawing.Design) { additions.Apply(d, all...) })
	}))
	t.Notice.OnClose = func() {
		t.suggestions = nil
		t.OnChange()
	}
	t.Editor.SetTool(canvas.SelectTool)
}

// acceptSuggestion adds a ghost to the design and keeps the others. It reports whether id was a ghost.
func (t *Tab) acceptSuggestion(id string) bool {
	s := t.suggestions
	step, ok := s.stepAt(id)
	if !ok {
		return false
	}
	t.suggestions = nil // so that the edit does not close the notice
	t.Edit("Accept suggestion", func(d *drawing.Design) { additions.Apply(d, s.steps[step].Addition) })
	t.suggestions = newSuggestions(t.Design(), slices.Delete(s.steps, step, step+1))
	if t.suggestions == nil {
		t.Notice.Close()
	}
	t.OnChange()
	return true
}
