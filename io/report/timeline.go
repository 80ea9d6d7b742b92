package report

import (
	"github.com/netrel/netrel/canvas/scene/words"
)

func (e Entry) phasesTable() Table {
	t := Table{
		Title: "Success through the mission", Note: "The start counts the change to a phase's network, and the end its whole duration too.",
		Columns: []Column{textColumn("Phase"), numberColumn("At its start"), numberColumn("At its end"), textColumn("Method and interval")},
	}
	for i, phase := range e.Result.Phases {
		t.add(words.PhaseName(e.Design, i), words.Chance(phase.Start, 6), words.Chance(phase.End, 6), words.ChanceTrust(phase.End))
	}
	return t
}

// curveTable gives a terminal some points of the curve that a page draws.
func (e Entry) curveTable() Table {
	const every = 6
	t := Table{Title: "Over time", Columns: []Column{numberColumn("Hours"), numberColumn("Works"), textColumn("Method and interval")}}
	for i := 0; e.Result.History != nil && i < len(e.Result.History.Curve); i += every {
		m := e.Result.History.Curve[i]
		t.add(words.Number(m.Hours, 6), words.Chance(m.Reliability, 6), words.ChanceTrust(m.Reliability))
	}
	return t
}

func curveRows(e Entry, add func(...any)) {
	if e.Result.History != nil {
		for _, m := range e.Result.History.Curve {
			add(append([]any{m.Hours}, estimateCells(m.Reliability)...)...)
		}
	}
}

func phaseRows(e Entry, add func(...any)) {
	for i, phase := range e.Result.Phases {
		add(append([]any{words.PhaseName(e.Design, i), "start"}, estimateCells(phase.Start)...)...)
		add(append([]any{words.PhaseName(e.Design, i), "end"}, estimateCells(phase.End)...)...)
	}
}
