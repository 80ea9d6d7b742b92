package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

var importanceSection = &section{
	measure:  solver.Importance,
	text:     func(e namedEntry) Table { return weakestTable(e, textRows) },
	document: func(c *contents, e namedEntry) { c.table(weakestTable(e, 15)) },
	columns: &columnGroup{
		headings: []string{
			"birnbaum", "birnbaum low", "birnbaum high", "method",
			"improvement", "improvement low?", "improvement high?",
			"criticality", "criticality low?", "criticality high?",
			"raw", "raw low?", "raw high?", "rrw", "rrw low?", "rrw high?",
		},
		cells: importanceCells,
		setCells: func(set solver.SetImportance) []any {
			method := []any{nil, nil, nil, string(set.Improvement.Method)}
			return append(method, earnedCells(set.Improvement, set.Criticality)...)
		},
	},
}

func importanceCells(e Entry) func(id string) []any {
	return func(id string) []any {
		c, ok := e.Result.Importance[id]
		if !ok {
			return nil
		}
		all := words.ImportanceOf(c)
		birnbaum := estimateCells(words.Earned(all.Birnbaum))
		return append(birnbaum, earnedCells(all.Improvement, all.Criticality, all.RAW, all.RRW)...)
	}
}

func earnedCells(estimates ...solver.Estimate) (cells []any) {
	for _, e := range estimates {
		cells = append(cells, intervalCells(words.Earned(e))...)
	}
	return cells
}

func weakestTable(e namedEntry, most int) Table {
	t := Table{
		Title: "Weakest components",
		Note:  "Criticality is the share of the network's failures that the component causes.",
		Columns: slices.Concat(
			numberColumns("Rank"),
			textColumns("Component"),
			numberColumns("Criticality", "Birnbaum", "Improvement", "RAW", "RRW", "F–V"),
			textColumns("Method")),
	}
	ranking := words.Weakest(e.Result, most, words.Ranking{})
	weakest := ranking.Listed
	t.Caveat = strings.TrimSpace(ranking.Caveat + " " + ranking.Key())
	for _, w := range weakest {
		t.add(append([]string{w.Rank()}, weaknessRow(e, w)...)...)
	}
	if slices.ContainsFunc(weakest, func(w words.Weakness) bool { return w.Criticality.Method == solver.Sampled }) {
		t.Columns[len(t.Columns)-1].Heading = "Birnbaum's interval"
	}
	if slices.ContainsFunc(weakest, func(w words.Weakness) bool { return w.IsSet }) {
		t.Note += " A correlated set's is the share that would go if none of its members ever failed."
	}
	if e.Result.FussellVesely != nil {
		t.Note += " F–V (Fussell–Vesely) is the summed probability of the cut sets that hold it, " +
			"over that of all those found, which may be more than are listed."
	}
	return t.withoutEmptyColumns()
}

func weaknessRow(e namedEntry, w words.Weakness) []string {
	name, share, improvement := w.Name(e.name), words.Share(w.Criticality), words.Value(w.Improvement, 4)
	if w.IsSet {
		return []string{name, share, "", improvement, "", "", "", string(w.Criticality.Method)}
	}
	id := w.Members[0]
	if e.isSinglePoint(id) {
		name += " (single point)"
	}
	fussellVesely := ""
	if e.Result.FussellVesely != nil {
		fussellVesely = words.Value(words.FussellVesely(e.Result, id), 3)
	}
	c := e.Result.Importance[id]
	all := words.ImportanceOf(c)
	return []string{
		name, share, words.Value(all.Birnbaum, 4), improvement,
		words.Value(all.RAW, 4), words.Value(all.RRW, 4), fussellVesely, words.ImportanceTrust(c),
	}
}

// weakestLine names what causes the most failures, if anything is known to cause any.
func (e namedEntry) weakestLine() string {
	weakest := words.Weakest(e.Result, 1, words.Ranking{}).Listed
	if len(weakest) == 0 {
		return ""
	}
	first := weakest[0]
	share := words.Share(first.Criticality)
	verb := "is"
	switch {
	case first.Last > 1 && first.Criticality.Method == solver.Exact:
		const wording = "%s ties with %s as the weakest: each causes %s of failures."
		return fmt.Sprintf(wording, first.Name(e.name), words.Count(first.Last-1, "other", "others"), share)
	case first.Last > 1:
		verb = "may be"
	}
	if first.IsSet {
		const wording = "The weakest part %s the correlated set of %s, which causes %s of failures."
		return fmt.Sprintf(wording, verb, e.shortList(first.Members), share)
	}
	return fmt.Sprintf("The weakest component %s %s, which causes %s of failures.", verb, first.Name(e.name), share)
}
