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
		if history.FallsBelow != nil {
			all = append(all, fallsBelow(*history.FallsBelow))
		}
	}
	return all
}

func fallsBelow(hours solver.Estimate) quantity {
	q := amount("Below the required level after", hours, " h")
	q.text = func(digits int) (string, string) {
		return words.Moment(hours, words.ValueIn(hours, digits, " h")), words.Trust(hours)
	}
	return q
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
		rows = append(rows, append([]any{m.Hours}, chanceCells(m.Reliability)...))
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
		show:  func(e Entry, _ solver.Estimate) string { return words.Duration(*e.Result.MTTF) },
	}}
}
