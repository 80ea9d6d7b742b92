package report

import (
	"slices"

	"github.com/netrel/netrel/canvas/scene/words"
)

var missionSection = &section{
	text: phasesTable,
	document: func(c *contents, e namedEntry) {
		if len(e.Result.Phases) > 0 {
			c.plotOverTime(e.Entry)
			c.table(phasesTable(e))
		}
	},
	sheet: &sheet{"Phases", []string{"phase", "moment", "reliability", "low", "high", "method"}, phaseRows},
}

func phasesTable(e namedEntry) Table {
	t := Table{
		Title: "Success through the mission",
		Note:  "The start counts the change to a phase's network, and the end its whole duration too.",
		Columns: slices.Concat(
			textColumns("Phase"), numberColumns("At its start", "At its end"), textColumns(trustHeading)),
	}
	for i, phase := range e.Result.Phases {
		end := words.PhaseEnd(e.Design, e.Result, i)
		t.add(words.PhaseName(e.Design, i), words.Chance(phase.Start, 6), end.Value(6), end.Trust())
	}
	return t
}

func phaseRows(e Entry) (rows [][]any) {
	for i, phase := range e.Result.Phases {
		name := words.PhaseName(e.Design, i)
		rows = append(rows, append([]any{name, "start"}, chanceCells(phase.Start)...))
		end := words.PhaseEnd(e.Design, e.Result, i).Earned()
		rows = append(rows, append([]any{name, "end"}, estimateCells(end)...))
	}
	return rows
}
