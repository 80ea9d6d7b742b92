package report

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

var delaySection = &section{
	measure: solver.Delay,
	quantities: func(e Entry) []quantity {
		return distributionQuantities(e, solver.Delay)
	},
	text: func(e namedEntry) Table {
		return distributionTable("Delay distribution", "Delay", e.Result, solver.Delay, textRows)
	},
	document: func(c *contents, e namedEntry) {
		const rows = 8
		c.plot("Delay distribution", 180, DelayPlot([]Entry{e.Entry}))
		c.table(distributionTable("", "Delay"+words.InUnit(e.Design.Units.Delay), e.Result, solver.Delay, rows))
	},
	sheet: distributionSheet("Delay", solver.Delay),
	criteria: func(entries []Entry) []criterion {
		mean := func(d *solver.Distribution) solver.Estimate { return d.Mean }
		tail := func(d *solver.Distribution) solver.Estimate { return d.Percentile(0.99) }
		rows := []criterion{delayCriterion("Expected delay", mean), delayCriterion("99th percentile of delay", tail)}
		return append(rows, deadlineCriteria(entries)...)
	},
}

var hopsSection = &section{
	measure: solver.Hops,
	quantities: func(e Entry) []quantity {
		return distributionQuantities(e, solver.Hops)
	},
	text: func(e namedEntry) Table {
		return distributionTable("Hop distribution", "Hops", e.Result, solver.Hops, textRows)
	},
	sheet: distributionSheet("Hops", solver.Hops),
}

// distributionOf gives a result's distribution of delay or of hops, or nil.
func distributionOf(r *solver.Result, measure solver.Measure) *solver.Distribution {
	if measure == solver.Hops {
		return r.Hops
	}
	return r.Delay
}

func (e Entry) unitOf(measure solver.Measure) string {
	if measure == solver.Hops {
		return ""
	}
	return words.DelayUnit(e.Design)
}

func distributionQuantities(e Entry, measure solver.Measure) []quantity {
	d := distributionOf(e.Result, measure)
	if d == nil {
		return nil
	}
	noun, unit := string(measure), e.unitOf(measure)
	percentile := func(name string, share float64) quantity {
		at := d.Percentile(share)
		q := amount(name+noun, at, unit)
		q.text = func(digits int) (string, string) { return words.Percentile(at, digits, unit), words.Trust(at) }
		return q
	}
	all := []quantity{
		amount("Expected "+noun, d.Mean, unit),
		percentile("Median ", 0.5), percentile("95th percentile of ", 0.95), percentile("99th percentile of ", 0.99),
	}
	if limit, ok := e.Deadline.Get(); ok {
		all = append(all, success(e.inTimeTitle(measure, limit), words.InTime(e.Design, e.Result, measure, limit)))
	}
	return all
}

func (e Entry) inTimeTitle(measure solver.Measure, limit float64) string {
	return fmt.Sprintf("Works with %s ≤ %s%s", measure, words.Exact(limit), e.unitOf(measure))
}

// deadlineCriteria compares the chances of keeping to the baseline's Deadline, in delay and, if it has them, in hops.
func deadlineCriteria(entries []Entry) (rows []criterion) {
	limit, ok := entries[0].Deadline.Get()
	for _, measure := range []solver.Measure{solver.Delay, solver.Hops} {
		lacks := func(e Entry) bool { return distributionOf(e.Result, measure) == nil }
		if !ok || measure == solver.Hops && lacks(entries[0]) {
			continue
		}
		rows = append(rows, criterion{
			title: entries[0].inTimeTitle(measure, limit),
			value: func(e Entry) solver.Estimate {
				if lacks(e) {
					return words.Exactly(math.NaN())
				}
				return negated(distributionOf(e.Result, measure).Within(limit))
			},
			show: func(e Entry, _ solver.Estimate) string {
				if lacks(e) {
					return words.Undefined
				}
				return showFigure(words.InTime(e.Design, e.Result, measure, limit))
			},
		})
	}
	return rows
}

// pooled gives the interval that a distribution puts on the summed probability of some of its points.
func pooled(d *solver.Distribution, mass float64) solver.Estimate {
	one := *d
	one.Points = []solver.Point{{Probability: min(mass, 1)}}
	return one.Probability(0)
}

// distributionTable lists the earliest delays, and sums up the rest.
func distributionTable(title, heading string, r *solver.Result, measure solver.Measure, most int) Table {
	t := Table{Title: title, Columns: numberColumns(heading, "Probability", "Cumulative")}
	d := distributionOf(r, measure)
	if d == nil {
		return t
	}
	isExact := d.Mean.Method == solver.Exact
	if !isExact {
		t.Columns = append(t.Columns, textColumn("Interval of the cumulative"))
	}
	add := func(prefix string, delay, mass float64) {
		own := words.Value(words.Exactly(mass), 6)
		cumulative := words.Cumulative(r, d, delay)
		row := []string{prefix + words.Number(delay, 12), own, cumulative.Value(8)}
		if !isExact {
			row[1] = words.Chance(pooled(d, mass), 6)
			row = append(row, cumulative.Trust())
		}
		t.add(row...)
	}
	rest := 0.0
	for i, point := range d.Points {
		if i < most-1 || len(d.Points) == most {
			add("", point.Delay, point.Probability)
		} else {
			rest += point.Probability
		}
	}
	if len(d.Points) > most {
		add("up to ", d.Points[len(d.Points)-1].Delay, rest)
	}
	return t
}

func distributionSheet(name string, measure solver.Measure) *sheet {
	headings := []string{
		strings.ToLower(name), "probability", "probability low?", "probability high?",
		"cumulative", "cumulative low?", "cumulative high?", "method",
	}
	return &sheet{name, headings, func(e Entry) (rows [][]any) {
		d := distributionOf(e.Result, measure)
		if d == nil {
			return nil
		}
		cells := func(mass float64) []any { return intervalCells(words.ChanceOf(pooled(d, mass)).Earned()) }
		total := 0.0
		for _, point := range d.Points {
			total += point.Probability
			row := slices.Concat([]any{point.Delay}, cells(point.Probability), cells(total))
			rows = append(rows, append(row, string(d.Mean.Method)))
		}
		return rows
	}}
}

func delayCriterion(title string, statistic func(*solver.Distribution) solver.Estimate) criterion {
	return criterion{
		title: title,
		value: func(e Entry) solver.Estimate {
			if e.Result.Delay == nil {
				return words.Exactly(math.NaN())
			}
			return statistic(e.Result.Delay)
		},
		show: func(e Entry, v solver.Estimate) string {
			return withMargin(words.Percentile(v, 5, words.DelayUnit(e.Design)), words.Margin(v, 5))
		},
	}
}

// isPlotted is false for an estimate that has seen no delivery, whose flat line would say that there is none.
func isPlotted(d *solver.Distribution) bool {
	return d != nil && (len(d.Points) > 0 || d.Mean.Method == solver.Exact)
}

// DelayPlot draws the designs' delay distributions on one chart.
func DelayPlot(entries []Entry) chart.Plot {
	plot := chart.Plot{XTitle: "Delay" + words.InUnit(entries[0].Design.Units.Delay), YTitle: "Delivered by then"}
	var all []*solver.Distribution
	for _, e := range entries {
		if isPlotted(e.Result.Delay) {
			all = append(all, e.Result.Delay)
		}
	}
	if slices.ContainsFunc(all, func(d *solver.Distribution) bool { return d.Mean.Method != solver.Exact }) {
		plot.YTitle += " (estimated)"
	}
	first, last := chart.Span(all...)
	marked := cmp.Or(entries[0].Deadline, entries[0].Design.Requirements.Deadline)
	if deadline, ok := marked.Get(); ok && deadline < 2*last {
		first, last = min(first, deadline), max(last, deadline+(last-first)/6)
		plot.Rules = []chart.Rule{{At: deadline, Caption: "deadline"}}
	}
	for i, e := range entries {
		if !isPlotted(e.Result.Delay) {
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
