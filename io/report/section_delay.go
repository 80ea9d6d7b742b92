package report

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

var delaySection = &section{
	measure: solver.Delay,
	quantities: func(e Entry) []quantity {
		return distributionQuantities(e.Result.Delay, "delay", words.DelayUnit(e.Design), e.Deadline)
	},
	text: func(e namedEntry) Table {
		return distributionTable("Delay distribution", "Delay", e.Result.Delay, textRows)
	},
	document: func(c *contents, e namedEntry) {
		const rows = 8
		c.plot("Delay distribution", 180, DelayPlot([]Entry{e.Entry}))
		c.table(distributionTable("", "Delay"+words.InUnit(e.Design.Units.Delay), e.Result.Delay, rows))
	},
	sheet: distributionSheet("Delay", delayOf),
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
		return distributionQuantities(e.Result.Hops, "hops", "", e.Deadline)
	},
	text: func(e namedEntry) Table {
		return distributionTable("Hop distribution", "Hops", e.Result.Hops, textRows)
	},
	sheet: distributionSheet("Hops", hopsOf),
}

func distributionQuantities(d *solver.Distribution, noun, unit string, deadline drawing.Number) []quantity {
	if d == nil {
		return nil
	}
	all := []quantity{
		{name: "Expected " + noun, Estimate: d.Mean, unit: unit},
		{name: "Median " + noun, Estimate: d.Percentile(0.5), unit: unit},
		{name: "95th percentile of " + noun, Estimate: d.Percentile(0.95), unit: unit},
		{name: "99th percentile of " + noun, Estimate: d.Percentile(0.99), unit: unit},
	}
	if limit, ok := deadline.Get(); ok {
		all = append(all, quantity{name: inTimeTitle(noun, limit, unit), Estimate: d.Within(limit), isChance: true})
	}
	return all
}

func inTimeTitle(noun string, limit float64, unit string) string {
	return fmt.Sprintf("Works with %s ≤ %s%s", noun, words.Exact(limit), unit)
}

// deadlineCriteria compares the chances of keeping to the baseline's Deadline, in delay and, if it has them, in hops.
func deadlineCriteria(entries []Entry) []criterion {
	limit, ok := entries[0].Deadline.Get()
	if !ok {
		return nil
	}
	inTime := func(title string, of func(*solver.Result) *solver.Distribution) criterion {
		within := func(e Entry) solver.Estimate {
			if d := of(e.Result); d != nil {
				return d.Within(limit)
			}
			return known(math.NaN())
		}
		return criterion{
			title: title,
			value: func(e Entry) solver.Estimate { return negated(within(e)) },
			show:  func(e Entry, _ solver.Estimate) string { return withMargin(words.Chance(within(e), 4), within(e)) },
		}
	}
	rows := []criterion{inTime(inTimeTitle("delay", limit, words.DelayUnit(entries[0].Design)), delayOf)}
	if entries[0].Result.Hops != nil {
		rows = append(rows, inTime(inTimeTitle("hops", limit, ""), hopsOf))
	}
	return rows
}

func delayOf(r *solver.Result) *solver.Distribution { return r.Delay }
func hopsOf(r *solver.Result) *solver.Distribution  { return r.Hops }

// distributionTable lists the earliest delays, and sums up the rest.
func distributionTable(title, heading string, d *solver.Distribution, most int) Table {
	t := Table{Title: title, Columns: numberColumns(heading, "Probability", "Cumulative")}
	if d == nil {
		return t
	}
	switch d.Mean.Method {
	case solver.Bounded:
		t.Note = "These probabilities are lower bounds."
	case solver.Sampled:
		t.Note = "These probabilities are sampled."
	}
	var total, rest float64
	for i, point := range d.Points {
		total += point.Probability
		if i < most-1 || len(d.Points) == most {
			t.add(words.Number(point.Delay, 12), words.Number(point.Probability, 6), words.Number(total, 9))
		} else {
			rest += point.Probability
		}
	}
	if len(d.Points) > most {
		last := d.Points[len(d.Points)-1].Delay
		t.add("up to "+words.Number(last, 12), words.Number(rest, 6), words.Number(total, 9))
	}
	return t
}

func distributionSheet(name string, of func(*solver.Result) *solver.Distribution) *sheet {
	headings := []string{strings.ToLower(name), "probability", "cumulative", "method"}
	return &sheet{name, headings, func(e Entry) (rows [][]any) {
		d := of(e.Result)
		if d == nil {
			return nil
		}
		total := 0.0
		for _, point := range d.Points {
			total += point.Probability
			rows = append(rows, []any{point.Delay, point.Probability, total, string(d.Mean.Method)})
		}
		return rows
	}}
}

func delayCriterion(title string, statistic func(*solver.Distribution) solver.Estimate) criterion {
	return criterion{
		title: title,
		value: func(e Entry) solver.Estimate {
			if e.Result.Delay == nil {
				return known(math.NaN())
			}
			return statistic(e.Result.Delay)
		},
		show: func(e Entry, v solver.Estimate) string {
			return withMargin(words.Value(v, 5)+words.DelayUnit(e.Design), v)
		},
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
	marked := cmp.Or(entries[0].Deadline, entries[0].Design.Requirements.Deadline)
	if deadline, ok := marked.Get(); ok && deadline < 2*last {
		first, last = min(first, deadline), max(last, deadline+(last-first)/6)
		plot.Rules = []chart.Rule{{At: deadline, Caption: "deadline"}}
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
