package report

import (
	"slices"

	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

var lifetimeSection = &section{
	measure:    solver.Lifetime,
	when:       "where something ages",
	quantities: lifetimeQuantities,
	text:       curveTable,
	document: func(c *contents, e namedEntry) {
		if len(e.Result.Phases) == 0 {
			c.plotOverTime(e.Entry)
		}
	},
	sheet:    &sheet{"Over time", []string{"hours", "reliability", "low", "high", "method"}, curveRows},
	criteria: lifetimeCriteria,
}

const mttfTitle = "Mean time to failure"

func lifetimeQuantities(e Entry) []quantity {
	all := ifKnown(mttfTitle, e.Result.MTTF, " h")
	if history := e.Result.History; history != nil {
		all = append(all, ifKnown("Downtime a year", history.Downtime, " h")...)
		all = append(all, ifKnown("Below the required level after", history.FallsBelow, " h")...)
	}
	return all
}

func (c *contents) plotOverTime(e Entry) {
	c.plot("Over time", 190, chart.OverTime(e.Design, e.Result))
}

func curveOf(e Entry) []solver.Moment {
	if e.Result.History == nil {
		return nil
	}
	return e.Result.History.Curve
}

// curveTable gives a terminal some points of the curve that a page draws.
func curveTable(e namedEntry) Table {
	const every = 6
	t := Table{Title: "Over time", Columns: append(numberColumns("Hours", "Works"), textColumn(trustHeading))}
	for moments := range slices.Chunk(curveOf(e.Entry), every) {
		m := moments[0]
		t.add(words.Number(m.Hours, 6), words.Chance(m.Reliability, 6), words.ChanceTrust(m.Reliability))
	}
	return t
}

func curveRows(e Entry) (rows [][]any) {
	for _, m := range curveOf(e) {
		rows = append(rows, append([]any{m.Hours}, estimateCells(m.Reliability)...))
	}
	return rows
}

// lifetimeCriteria compares lifetimes only where every design has one.
func lifetimeCriteria(entries []Entry) []criterion {
	if slices.ContainsFunc(entries, func(e Entry) bool { return e.Result.MTTF == nil }) {
		return nil
	}
	return []criterion{{
		title: mttfTitle,
		value: func(e Entry) solver.Estimate { return negated(*e.Result.MTTF) },
		show: func(e Entry, _ solver.Estimate) string {
			return withMargin(words.Hours(e.Result.MTTF.Value), *e.Result.MTTF)
		},
	}}
}
