package report

import (
	"slices"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

var importanceSection = &section{
	measure:  solver.Importance,
	text:     func(e namedEntry) Table { return weakestTable(e, textRows) },
	document: func(c *contents, e namedEntry) { c.table(weakestTable(e, 15)) },
	columns: &columnGroup{
		headings: []string{
			"birnbaum", "birnbaum low", "birnbaum high", "method", "improvement", "criticality", "raw", "rrw",
		},
		cells: importanceCells,
	},
}

func importanceCells(e Entry) func(id string) []any {
	return func(id string) []any {
		c, ok := e.Result.Importance[id]
		if !ok {
			return nil
		}
		birnbaum := estimateCells(words.Birnbaum(c))
		return append(birnbaum, cell(c.Improvement), cell(c.Criticality), cell(c.RAW), cell(c.RRW))
	}
}

func weakestTable(e namedEntry, most int) Table {
	t := Table{
		Title: "Weakest components",
		Note:  "Criticality is the share of the network's failures that the component causes.",
		Columns: slices.Concat(
			textColumns("Component"),
			numberColumns("Criticality", "Birnbaum", "Improvement", "RAW", "RRW"),
			textColumns("Method")),
	}
	if e.Result.FussellVesely != nil {
		t.Columns = slices.Insert(t.Columns, len(t.Columns)-1, numberColumn("F–V"))
		t.Note += " F–V (Fussell–Vesely) is the summed probability of the listed cut sets that hold it, " +
			"over that of them all."
	}
	weakest := words.Weakest(e.Result.Importance)
	for _, id := range weakest[:min(len(weakest), most)] {
		c := e.Result.Importance[id]
		birnbaum := words.Birnbaum(c)
		digits := words.Digits(birnbaum, 4)
		row := []string{
			e.name(id), words.Percent(c.Criticality), words.Value(birnbaum, 4), words.Number(c.Improvement, digits),
			words.Number(c.RAW, digits), words.Number(c.RRW, max(digits, 3)),
		}
		if e.Result.FussellVesely != nil {
			row = append(row, words.Number(e.Result.FussellVesely[id], 3))
		}
		t.add(append(row, words.Trust(birnbaum))...)
	}
	return t
}
