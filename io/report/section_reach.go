package report

import (
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

var reachSection = &section{
	measure:   solver.Reach,
	onRequest: true,
	quantities: func(e Entry) []quantity {
		return ifKnown("Expected vertices in touch", e.Result.InTouch, "")
	},
	text:     func(e namedEntry) Table { return reachTable(e, textRows) },
	document: func(c *contents, e namedEntry) { c.table(reachTable(e, 10)) },
	columns:  &columnGroup{headings: []string{"reach", "reach low", "reach high", "reach method"}, cells: reachCells},
}

func reachTable(e namedEntry, most int) Table {
	t := Table{
		Title:   "Vertices least often in touch",
		Columns: []Column{textColumn("Vertex"), numberColumn("Reach"), textColumn("Method")},
		Note: "Reach is the probability that some source reaches the vertex or, " +
			"with more sources than targets, that it reaches some target.",
	}
	ids := words.Remotest(e.Result.Reach)
	for _, id := range ids[:min(len(ids), most)] {
		t.add(e.name(id), words.Chance(e.Result.Reach[id], 4), words.ChanceTrust(e.Result.Reach[id]))
	}
	return t
}

func reachCells(e Entry) func(id string) []any {
	return func(id string) []any {
		if reach, ok := e.Result.Reach[id]; ok {
			return chanceCells(reach)
		}
		return nil
	}
}
