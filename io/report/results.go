package report

import (
	"fmt"
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// measuresTable has every single number, with its method and interval.
func (e Entry) measuresTable(digits int, deadline drawing.Number) table {
	r := e.Result
	t := table{columns: []column{textColumn("Measure"), textColumn("Value"), textColumn("Method and interval")}}
	t.add("Reliability", words.Reliability(r, digits), words.ReliabilityTrust(r))
	estimate := func(name string, value solver.Estimate, unit string) {
		t.add(name, words.Value(value, digits)+unit, words.Trust(value))
	}
	estimate("Unreliability", r.Unreliability, "")
	distribution := func(d *solver.Distribution, noun, unit string) {
		if d == nil {
			return
		}
		estimate("Expected "+noun, d.Mean, unit)
		estimate("Median "+noun, d.Percentile(0.5), unit)
		estimate("95th percentile of "+noun, d.Percentile(0.95), unit)
		estimate("99th percentile of "+noun, d.Percentile(0.99), unit)
		if limit, ok := deadline.Get(); ok {
			within := d.Within(limit)
			t.add(fmt.Sprintf("Works with %s ≤ %s%s", noun, words.Exact(limit), unit), words.Chance(within, digits), words.ChanceTrust(within))
		}
	}
	distribution(r.Delay, "delay", words.DelayUnit(e.Design))
	distribution(r.Hops, "hops", "")
	if r.InTouch != nil {
		estimate("Expected vertices in touch", *r.InTouch, "")
	}
	if r.SinglePoints != nil {
		t.add("Single points of failure", fmt.Sprint(len(r.SinglePoints)), string(solver.Exact))
	}
	if r.Verification != nil {
		second := &solver.Result{Reliability: r.Verification.Reliability, Unreliability: r.Verification.Unreliability}
		t.add("Second opinion", words.Reliability(second, digits), words.Verification(r.Verification))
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
	if e.Result.FussellVesely != nil {
		t.columns = slices.Insert(t.columns, len(t.columns)-1, numberColumn("F–V"))
		t.note += " F–V (Fussell–Vesely) is the summed probability of the listed cut sets that hold it, over that of them all."
	}
	weakest := words.Weakest(e.Result.Importance)
	for _, id := range weakest[:min(len(weakest), most)] {
		c := e.Result.Importance[id]
		birnbaum := solver.Estimate{Value: c.Birnbaum, Low: c.Low, High: c.High, Method: c.Method}
		digits := words.Digits(birnbaum, 4)
		row := []string{
			names[id], words.Percent(c.Criticality), words.Value(birnbaum, 4), words.Number(c.Improvement, digits),
			words.Number(c.RAW, digits), words.Number(c.RRW, max(digits, 3)),
		}
		if e.Result.FussellVesely != nil {
			row = append(row, words.Number(e.Result.FussellVesely[id], 3))
		}
		t.add(append(row, words.Trust(birnbaum))...)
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

func (e Entry) cutsTable(names map[string]string, most int) table {
	t := table{
		title: "Likeliest minimal cut sets", note: "The network stops if all the components of any one set are down.",
		columns: []column{numberColumn("Probability"), numberColumn("Size"), textColumn("Components")},
	}
	for _, cut := range e.Result.Cuts[:min(len(e.Result.Cuts), most)] {
		t.add(words.Number(cut.Probability, 4), fmt.Sprint(len(cut.Members)), words.Cut(cut, func(id string) string { return names[id] }))
	}
	return t
}

func (e Entry) reachTable(names map[string]string, most int) table {
	t := table{
		title: "Vertices least often in touch", columns: []column{textColumn("Vertex"), numberColumn("Reach"), textColumn("Method")},
		note: "Reach is the probability that some source reaches the vertex or, with more sources than targets, that it reaches some target.",
	}
	ids := words.Remotest(e.Result.Reach)
	for _, id := range ids[:min(len(ids), most)] {
		t.add(names[id], words.Chance(e.Result.Reach[id], 4), words.ChanceTrust(e.Result.Reach[id]))
	}
	return t
}

// polynomialTable leaves out the zeros at the end.
func (e Entry) polynomialTable() table {
	t := table{title: "Reliability polynomial", columns: []column{numberColumn("Failed"), textColumn("Working states")}}
	for failed, count := range e.Result.Polynomial {
		if failed == 0 || count.Sign() > 0 {
			t.add(fmt.Sprint(failed), count.String())
		}
	}
	return t
}
