package report

import (
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// table is a titled grid of text, which each format lays out in its own way.
type table struct {
	title string
	// note, under the table, says how to read it.
	note    string
	columns []column
	rows    [][]string
}

type column struct {
	heading string
	numeric bool
}

func textColumn(heading string) column   { return column{heading, false} }
func numberColumn(heading string) column { return column{heading, true} }

func (t *table) add(cells ...string) { t.rows = append(t.rows, cells) }

// measuresTable has every single number, with its method and interval.
func (e Entry) measuresTable(digits int) table {
	r := e.Result
	t := table{columns: []column{textColumn("Measure"), textColumn("Value"), textColumn("Method and interval")}}
	t.add("Reliability", words.Reliability(r, digits), words.ReliabilityTrust(r))
	estimate := func(name string, value solver.Estimate, unit string) {
		t.add(name, words.Value(value, digits)+unit, words.Trust(value))
	}
	estimate("Unreliability", r.Unreliability, "")
	if r.Delay != nil {
		estimate("Expected delay", r.Delay.Mean, "")
	}
	if r.Hops != nil {
		estimate("Expected hops", r.Hops.Mean, "")
	}
	return t
}

func (e Entry) weakestTable(names map[string]string, most int) table {
	t := table{
		title: "Weakest components",
		note:  "Criticality is the share of the network's failures that the component causes.",
		columns: []column{
			textColumn("Component"), numberColumn("Criticality"), numberColumn("Birnbaum"), numberColumn("Improvement"),
			numberColumn("RAW"), numberColumn("RRW"), textColumn("Method"),
		},
	}
	weakest := words.Weakest(e.Result.Importance)
	for _, id := range weakest[:min(len(weakest), most)] {
		c := e.Result.Importance[id]
		birnbaum := solver.Estimate{Value: c.Birnbaum, Low: c.Low, High: c.High, Method: c.Method}
		t.add(names[id], words.Percent(c.Criticality), words.Value(birnbaum, 4), words.Number(c.Improvement, 4),
			words.Number(c.RAW, 4), words.Number(c.RRW, 4), words.Trust(birnbaum))
	}
	return t
}

// distributionTable lists the earliest delays, and sums up the rest.
func distributionTable(title, heading string, d *solver.Distribution, most int) table {
	t := table{title: title, columns: []column{numberColumn(heading), numberColumn("Probability"), numberColumn("Cumulative")}}
	if d == nil {
		return t
	}
	var total, rest float64
	for i, point := range d.Points {
		if total += point.Probability; i < most-1 || len(d.Points) == most {
			t.add(words.Number(point.Delay, 12), words.Number(point.Probability, 6), words.Number(total, 10))
		} else {
			rest += point.Probability
		}
	}
	if len(d.Points) > most {
		t.add("up to "+words.Number(d.Points[len(d.Points)-1].Delay, 12), words.Number(rest, 6), words.Number(total, 10))
	}
	return t
}
