package report

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// ComparisonMeasures are what a comparison shows besides reliability.
func ComparisonMeasures() []solver.Measure { return []solver.Measure{solver.Delay, solver.Cuts} }

// Best marks the best cell of a row.
const Best = "● "

// criterion is one row of a comparison, in which less is better.
type criterion struct {
	title string
	// value gives NaN where it is not known.
	value func(Entry) solver.Estimate
	show  func(Entry, solver.Estimate) string
}

func known(x float64) solver.Estimate {
	return solver.Estimate{Value: x, Low: x, High: x, Method: solver.Exact}
}

func ofDelay(value func(*solver.Distribution) solver.Estimate) func(Entry) solver.Estimate {
	return func(e Entry) solver.Estimate {
		if e.Result.Delay == nil {
			return known(math.NaN())
		}
		return value(e.Result.Delay)
	}
}

func withMargin(text string, e solver.Estimate) string {
	if e.Method == solver.Exact || math.IsNaN(e.Value) {
		return text
	}
	return text + " (" + words.Margin(e) + ")"
}

func criteria(entries []Entry) []criterion {
	baseline := entries[0]
	fails := func(e Entry) solver.Estimate { return e.Result.Unreliability }
	delay := func(e Entry, v solver.Estimate) string {
		return withMargin(words.Value(v, 5)+words.DelayUnit(e.Design), v)
	}
	plain := func(_ Entry, v solver.Estimate) string { return words.Number(v.Value, 6) }
	rows := []criterion{
		{"Reliability", fails, func(e Entry, v solver.Estimate) string { return withMargin(words.Reliability(e.Result, 4), v) }},
		{"Unreliability against baseline", fails, func(_ Entry, v solver.Estimate) string { return words.Factor(baseline.Result.Unreliability, v) }},
		{"Expected delay", ofDelay(func(d *solver.Distribution) solver.Estimate { return d.Mean }), delay},
		{"99th percentile of delay", ofDelay(func(d *solver.Distribution) solver.Estimate { return d.Percentile(0.99) }), delay},
		{"Single points of failure", func(e Entry) solver.Estimate {
			if e.Result.SinglePoints == nil || e.Result.Reliability.High == 0 {
				return known(math.NaN())
			}
			return known(float64(len(e.Result.SinglePoints)))
		}, plain},
		{"Cost", func(e Entry) solver.Estimate { return known(e.Design.Cost()) }, plain},
	}
	if slices.ContainsFunc(entries, func(e Entry) bool { return e.Result.MTTF == nil }) {
		return rows
	}
	return append(rows, criterion{
		"Mean time to failure", func(e Entry) solver.Estimate { // negated, since longer is better
			mttf := *e.Result.MTTF
			return solver.Estimate{Value: -mttf.Value, Low: -mttf.High, High: -mttf.Low, Method: mttf.Method}
		},
		func(e Entry, _ solver.Estimate) string {
			return withMargin(words.Hours(e.Result.MTTF.Value), *e.Result.MTTF)
		},
	})
}

// leaders lists the entries that no other is sure to beat. certain is set where they are one, or exactly equal.
func (c criterion) leaders(entries []Entry) (leaders []int, certain bool) {
	values, least := make([]solver.Estimate, len(entries)), math.Inf(1)
	for i, e := range entries {
		if values[i] = c.value(e); values[i].High < least {
			least = values[i].High
		}
	}
	certain = true
	for i, v := range values {
		if v.Low <= least || v.Low <= least+1e-12*math.Abs(least) {
			leaders, certain = append(leaders, i), certain && v.Method == solver.Exact
		}
	}
	return leaders, certain || len(leaders) == 1
}

// Comparison is the table that sets designs side by side. The first is the baseline.
func Comparison(entries []Entry) Table {
	t := Table{Title: "Comparison", Columns: []Column{textColumn("")}, Note: Best + "marks the best of a row. The first design is the baseline."}
	for _, e := range entries {
		t.Columns = append(t.Columns, textColumn(words.Shorten(e.Name, 32)))
	}
	for _, c := range criteria(entries) {
		row := []string{c.title}
		leaders, certain := c.leaders(entries)
		allKnown := !slices.ContainsFunc(entries, func(e Entry) bool { return math.IsNaN(c.value(e).Value) })
		for i, e := range entries {
			cell := c.show(e, c.value(e))
			if certain && allKnown && len(leaders) < len(entries) && slices.Contains(leaders, i) {
				cell = Best + cell
			}
			row = append(row, cell)
		}
		if t.add(row...); !certain && c.title != "Unreliability against baseline" {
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
	return t
}

// Winner says in a sentence which design is the most reliable.
func Winner(entries []Entry) string {
	leaders, certain := criteria(entries)[0].leaders(entries)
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
		return fmt.Sprintf("%s is the most reliable: its unreliability is the baseline's %s.", names[0], words.Factor(entries[0].Result.Unreliability, entries[leaders[0]].Result.Unreliability))
	}
}

// DelayPlot draws the designs' delay distributions on one chart.
func DelayPlot(entries []Entry) chart.Plot {
	plot := chart.Plot{XTitle: "Delay" + words.InUnit(entries[0].Design.Units.Delay), YTitle: "Delivered by then"}
	var all []*solver.Distribution
	for _, e := range entries {
		if e.Result.Delay != nil {
			all = append(all, e.Result.Delay)
		}
	}
	first, last := chart.Span(all...)
	if deadline, ok := entries[0].Design.Requirements.Deadline.Get(); ok && deadline < 2*last {
		first, last, plot.Rules = min(first, deadline), max(last, deadline+(last-first)/6), []chart.Rule{{At: deadline, Caption: "deadline"}}
	}
	for i, e := range entries {
		if e.Result.Delay == nil {
			continue
		}
		series := chart.Series{Points: chart.Cumulative(e.Result.Delay, first, last), Style: i}
		if len(entries) > 1 {
			series.Name = words.Shorten(e.Name, 24)
		}
		plot.Series = append(plot.Series, series)
	}
	return plot
}

// maxNines stands in, on a chart, for a design that never fails.
const maxNines = 30

// ParetoPlot draws cost against nines, with a line through the designs that no other beats on both.
func ParetoPlot(entries []Entry) chart.Plot {
	plot := chart.Plot{XTitle: "Cost", YTitle: "Nines", Padded: true, Series: []chart.Series{{Name: "Pareto front", Style: chart.Faint}}}
	var points []paint.Point
	for i, e := range entries {
		point := paint.Pt(e.Design.Cost(), min(-math.Log10(e.Result.Unreliability.Value), maxNines))
		points = append(points, point)
		plot.Series = append(plot.Series, chart.Series{Points: []paint.Point{point}, Captions: []string{words.Shorten(e.Name, 24)}, Style: i})
	}
	slices.SortFunc(points, func(a, b paint.Point) int { return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(b.Y, a.Y)) })
	front := &plot.Series[0].Points
	for _, point := range points {
		if len(*front) == 0 || point.Y > (*front)[len(*front)-1].Y {
			*front = append(*front, point)
		}
	}
	return plot
}

// NameApart gives entries that share a name their files' names, and failing that a number.
func NameApart(entries []Entry) {
	for round := range 2 {
		count := map[string]int{}
		for _, e := range entries {
			count[e.Name]++
		}
		for i := range entries {
			if e := &entries[i]; count[e.Name] > 1 && round == 0 {
				e.Name = e.file
			} else if count[e.Name] > 1 {
				e.Name += fmt.Sprintf(" (%d)", i+1)
			}
		}
	}
}
