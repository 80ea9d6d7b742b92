package app

import (
	"context"
	"errors"
	"slices"

	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/additions"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/report"
)

// suggestions are additions that are shown as ghosts until they are accepted.
type suggestions struct {
	steps []suggestion
	// of is the design that they are for, and shown that design with the ghosts.
	of, shown *drawing.Design
	stepOf    map[string]int
}

type suggestion struct {
	additions.Addition
	// gain is what it does to the unreliability, after those ranked before it.
	gain string
}

func newSuggestions(d *drawing.Design, steps []suggestion) *suggestions {
	if len(steps) == 0 {
		return nil
	}
	s := &suggestions{steps: steps, of: d, shown: d.Clone(), stepOf: map[string]int{}}
	for step, ids := range additions.Apply(s.shown, s.additions()...) {
		for _, id := range ids {
			s.stepOf[id] = step
		}
		if v := s.shown.Vertex(ids[0]); v != nil {
			v.Label = "twin " + steps[step].gain
		} else {
			s.shown.Edge(ids[0]).Label = steps[step].gain
		}
	}
	s.shown.Sources, s.shown.Targets = d.Sources, d.Targets
	return s
}

func (s *suggestions) additions() []additions.Addition {
	all := make([]additions.Addition, len(s.steps))
	for i, step := range s.steps {
		all[i] = step.Addition
	}
	return all
}

// at gives the step that a ghost belongs to.
func (s *suggestions) at(id string) (step int, ok bool) {
	if s != nil {
		step, ok = s.stepOf[id]
	}
	return step, ok
}

func (s *suggestions) describe(id string) []string {
	step, ok := s.at(id)
	if !ok {
		return nil
	}
	return []string{"Add " + report.AdditionName(s.of, s.steps[step].Addition), "Unreliability " + s.steps[step].gain, "Cost " + words.Number(s.steps[step].Cost, 6), "Click to accept"}
}

func (t *tab) shown() *drawing.Design {
	if t.suggestions != nil {
		return t.suggestions.shown
	}
	return t.Design()
}

// dropOldSuggestions forgets suggestions once the design has changed under them.
func (t *tab) dropOldSuggestions() {
	if t.suggestions != nil && t.suggestions.of != t.Design() {
		t.suggestions = nil
		t.notice.show(nil)
	}
}

func (w *workspace) askToImprove() {
	t, q := w.current, w.newQuestionnaire()
	d := t.Settled()
	request := additions.Request{Budget: drawing.Some(3.0), LinkCost: 1, Options: w.environment.Options}
	q.optional("Budget", &request.Budget, "no limit")
	q.optional("Or reliability to reach", &request.Goal, "none")
	q.number("Cost of a link", &request.LinkCost)
	q.box.Add(caption("New links have the default edge's values. A vertex with a cost can get a twin, for the same cost."))
	q.show("Suggest improvements", "Search", func() error {
		if request.Goal.Or(0) > 1 {
			return errors.New("a reliability lies between 0 and 1")
		}
		w.whileWaiting("Searching", func(ctx context.Context) func() {
			plan, err := additions.Search(ctx, d, request)
			if err != nil {
				return func() { w.showError(err) }
			}
			return func() { w.suggest(t, d, plan) }
		})
		return nil
	})
}

func (w *workspace) suggest(t *tab, d *drawing.Design, plan *additions.Plan) {
	steps, before := make([]suggestion, len(plan.Steps)), plan.Before.Unreliability
	for i, step := range plan.Steps {
		steps[i], before = suggestion{step.Addition, words.Factor(before, step.Unreliability)}, step.Unreliability
	}
	t.notice.show(nil) // which ends any earlier suggestions
	if t.suggestions = newSuggestions(d, steps); t.suggestions == nil {
		t.notice.show([]string{report.PlanSummary(t.Settled(), plan)})
		return
	}
	t.notice.show([]string{report.PlanSummary(t.Settled(), plan), "Each ghost shows what it does to the unreliability, after the better ones. Click one to accept it."},
		widget.NewButton("Accept all", func() {
			chosen := t.suggestions.additions()
			w.edit("Accept suggestions", func(d *drawing.Design) { additions.Apply(d, chosen...) })
		}))
	t.notice.onClose = func() {
		t.suggestions = nil
		w.refresh(t)
	}
	t.editor.SetTool(canvas.SelectTool)
}

// acceptSuggestion reports whether id was a ghost.
func (w *workspace) acceptSuggestion(t *tab, id string) bool {
	s := t.suggestions
	step, ok := s.at(id)
	if !ok {
		return false
	}
	t.suggestions = nil // so that the edit does not count as a change under them
	w.edit("Accept suggestion", func(d *drawing.Design) { additions.Apply(d, s.steps[step].Addition) })
	if t.suggestions = newSuggestions(t.Design(), slices.Delete(s.steps, step, step+1)); t.suggestions == nil {
		t.notice.show(nil)
	}
	w.refresh(t)
	return true
}
