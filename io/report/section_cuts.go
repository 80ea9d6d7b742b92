package report

import (
	"fmt"
	"math"
	"strings"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

var cutsSection = &section{
	measure:   solver.Cuts,
	onRequest: true,
	quantities: func(e Entry) []quantity {
		if e.Result.SinglePoints == nil {
			return nil
		}
		return []quantity{amount(singlePointsTitle, words.Exactly(float64(len(e.Result.SinglePoints))), "")}
	},
	text:     func(e namedEntry) Table { return cutsTable(e, len(e.Result.Cuts)) },
	document: func(c *contents, e namedEntry) { c.table(cutsTable(e, 15)) },
	sheet: &sheet{
		name:     "Cut sets",
		headings: []string{"probability", "low?", "high?", "method?", "size", "members", "caveat?"},
		rows:     cutRows,
	},
	columns: &columnGroup{
		headings: []string{"fussell vesely", "fussell vesely low?", "fussell vesely high?", "single point"},
		cells:    cutCells,
	},
	criteria: func([]Entry) []criterion {
		return []criterion{{title: singlePointsTitle, value: comparedSinglePoints, show: showNumber}}
	},
}

const singlePointsTitle = "Single points of failure"

// comparedSinglePoints is unknown for a network that never works, which would otherwise win with none.
func comparedSinglePoints(e Entry) solver.Estimate {
	if e.Result.SinglePoints == nil || e.Result.Reliability.High == 0 {
		return words.Exactly(math.NaN())
	}
	return words.Exactly(float64(len(e.Result.SinglePoints)))
}

func cutsTable(e namedEntry, most int) Table {
	t := Table{
		Title: "Likeliest minimal cut sets", Note: "The network stops if all the components of any one set are down.",
		Columns: append(numberColumns("Probability", "Size"), textColumn("Components")),
		Caveat:  words.CutsCaveat(e.Result),
	}
	for _, cut := range e.Result.Cuts[:min(len(e.Result.Cuts), most)] {
		t.add(words.Value(words.CutProbability(cut), 4), fmt.Sprint(len(cut.Members)), words.Cut(cut, e.name))
	}
	return t
}

func cutRows(e Entry) (rows [][]any) {
	var caveat any
	if text := words.CutsCaveat(e.Result); text != "" {
		caveat = text
	}
	for _, cut := range e.Result.Cuts {
		var method any
		if cut.Sampled != nil {
			method = string(cut.Sampled.Method)
		}
		row := intervalCells(words.Earned(words.CutProbability(cut)))
		rows = append(rows, append(row, method, len(cut.Members), strings.Join(cut.Members, ", "), caveat))
		caveat = nil // the first row has it for them all
	}
	return rows
}

func cutCells(e Entry) func(id string) []any {
	single := map[string]bool{}
	for _, id := range e.Result.SinglePoints {
		single[id] = true
	}
	return func(id string) []any {
		if e.Result.Cuts == nil {
			return nil
		}
		share := words.Exactly(0)
		if _, isListed := e.Result.FussellVesely[id]; isListed {
			share = words.FussellVesely(e.Result, id)
		}
		return append(intervalCells(words.Earned(share)), single[id])
	}
}
