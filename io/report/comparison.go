package report

import (
	"fmt"
	"math"
	"slices"

	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// Best marks the best cell of a row.
const Best = "● "

// criterion is one row of a comparison, in which less is better.
type criterion struct {
	title string
	// value gives NaN where it is not known.
	value func(Entry) solver.Estimate
	show  func(Entry, solver.Estimate) string
	// restates marks a row that only puts the one above it in other words, and so needs no note of its own.
	restates bool
}

// negated turns a value of which more is better into a criterion's.
func negated(e solver.Estimate) solver.Estimate {
	return solver.Estimate{Value: -e.Value, Low: -e.High, High: -e.Low, Method: e.Method}
}

// withMargin adds its margin to the text of a value that is not exact.
func withMargin(text, margin string) string {
	if margin == string(solver.Exact) {
		return text
	}
	return text + " (" + margin + ")"
}

func showFigure(f words.Figure) string { return withMargin(f.Value(4), f.Margin(4)) }

func showNumber(_ Entry, v solver.Estimate) string { return words.Number(v.Value, 6) }

var reliabilityCriterion = criterion{
	title: "Reliability",
	value: func(e Entry) solver.Estimate { return e.Result.Unreliability },
	show:  func(e Entry, _ solver.Estimate) string { return showFigure(e.reliability()) },
}

func criteria(entries []Entry) []criterion {
	baseline := entries[0].Result.Unreliability
	rows := []criterion{reliabilityCriterion, {
		title: "Unreliability against baseline",
		value: reliabilityCriterion.value,
		show: func(e Entry, v solver.Estimate) string {
			if e.Result == entries[0].Result {
				return "× 1"
			}
			return words.Factor(baseline, v)
		},
		restates: true,
	}}
	for _, s := range sectionsLedBy(delaySection, cutsSection, costSection) {
		if s.criteria != nil {
			rows = append(rows, s.criteria(entries)...)
		}
	}
	return rows
}

// leaders lists the entries that no other is sure to beat. certain is set where they are one, or exactly equal.
func (c criterion) leaders(entries []Entry) (leaders []int, certain bool) {
	values := make([]solver.Estimate, len(entries))
	least := math.Inf(1)
	for i, e := range entries {
		values[i] = c.value(e)
		if values[i].High < least { // unlike min, this passes over NaN
			least = values[i].High
		}
	}
	certain = true
	for i, v := range values {
		if v.Low <= least || v.Low <= least+1e-12*math.Abs(least) {
			leaders = append(leaders, i)
			certain = certain && v.Method == solver.Exact
		}
	}
	return leaders, certain || len(leaders) == 1
}

// row gives the criterion's cells, with the best marked if there surely is one. certain is as for leaders.
func (c criterion) row(entries []Entry) (cells []string, certain bool) {
	leaders, certain := c.leaders(entries)
	allKnown := !slices.ContainsFunc(entries, func(e Entry) bool { return math.IsNaN(c.value(e).Value) })
	cells = []string{c.title}
	for i, e := range entries {
		cell := c.show(e, c.value(e))
		if certain && allKnown && len(leaders) < len(entries) && slices.Contains(leaders, i) {
			cell = Best + cell
		}
		cells = append(cells, cell)
	}
	return cells, certain
}

// Comparison is the table that sets designs side by side. The first is the baseline.
func Comparison(entries []Entry) Table {
	t := Table{
		Title: "Comparison", Columns: textColumns(""),
		Note: Best + "marks the best of a row. The first design is the baseline.",
	}
	for _, e := range entries {
		t.Columns = append(t.Columns, textColumn(words.Shorten(e.Name, 32)))
	}
	for _, c := range criteria(entries) {
		row, certain := c.row(entries)
		t.add(row...)
		if !certain && !c.restates {
			t.Note += " " + c.title + ": the intervals overlap, so no winner is known."
		}
	}
	if slices.ContainsFunc(entries, func(e Entry) bool { return len(e.checks()) > 0 }) {
		row := []string{"Requirements"}
		for _, e := range entries {
			row = append(row, e.outcome())
		}
		t.add(row...)
	}
	if slices.ContainsFunc(entries, func(e Entry) bool { return e.Result.Verification != nil }) {
		row := []string{"Second opinion"}
		for _, e := range entries {
			row = append(row, e.secondOpinion())
		}
		t.add(row...)
	}
	return t
}

func (e Entry) secondOpinion() string {
	if e.Result.Verification == nil {
		return words.Undefined
	}
	return words.Verification(e.Result.Verification)
}

// Winner says in a sentence which design is the most reliable.
func Winner(entries []Entry) string {
	leaders, certain := reliabilityCriterion.leaders(entries)
	names := make([]string, len(leaders))
	for i, at := range leaders {
		names[i] = "“" + entries[at].title() + "”"
	}
	switch {
	case !certain:
		return "No winner is known: the intervals of " + words.List(names, 4) + " overlap."
	case len(leaders) > 1:
		return words.List(names, 4) + " are equally the most reliable."
	case leaders[0] == 0:
		return "The baseline, " + names[0] + ", is the most reliable."
	default:
		factor := words.Factor(entries[0].Result.Unreliability, entries[leaders[0]].Result.Unreliability)
		return fmt.Sprintf("%s is the most reliable: its unreliability is the baseline's %s.", names[0], factor)
	}
}

// changesTable lists how each design differs from the baseline.
func changesTable(entries []Entry) Table {
	changes := []struct {
		mark scene.Mark
		name string
	}{{scene.Added, "added"}, {scene.Removed, "removed"}, {scene.Changed, "changed"}}
	t := Table{Title: "Changes from the baseline", Columns: textColumns("Design", "Change", "Components")}
	for _, e := range entries[1:] {
		shown, marks := scene.Difference(entries[0].Design, e.Design)
		names := words.Names(shown)
		for _, change := range changes {
			var listed []string
			for _, id := range shown.IDs() {
				if marks[id] == change.mark {
					listed = append(listed, names[id])
				}
			}
			if len(listed) > 0 {
				t.add(e.title(), change.name, words.List(listed, 12))
			}
		}
	}
	return t
}
