package report

import (
	"fmt"
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// measure is one single number of a result.
type measure struct {
	name string
	solver.Estimate
	unit string
	// isChance is set for a probability that must not round to 1.
	isChance bool
}

func (e Entry) measures(deadline drawing.Number) []measure {
	r := e.Result
	all := []measure{{"Reliability", r.Reliability, "", true}, {"Unreliability", r.Unreliability, "", false}}
	add := func(name string, value solver.Estimate, unit string) {
		all = append(all, measure{name, value, unit, false})
	}
	distribution := func(d *solver.Distribution, noun, unit string) {
		if d == nil {
			return
		}
		add("Expected "+noun, d.Mean, unit)
		add("Median "+noun, d.Percentile(0.5), unit)
		add("95th percentile of "+noun, d.Percentile(0.95), unit)
		add("99th percentile of "+noun, d.Percentile(0.99), unit)
		if limit, ok := deadline.Get(); ok {
			all = append(all, measure{fmt.Sprintf("Works with %s ≤ %s%s", noun, words.Exact(limit), unit), d.Within(limit), "", true})
		}
	}
	distribution(r.Delay, "delay", words.DelayUnit(e.Design))
	distribution(r.Hops, "hops", "")
	if r.IfIndependent != nil {
		add("Unreliability if independent", r.IfIndependent.Unreliability, "")
	}
	if r.MTTF != nil {
		add("Mean time to failure", *r.MTTF, " h")
	}
	if r.History != nil && r.History.Downtime != nil {
		add("Downtime a year", *r.History.Downtime, " h")
	}
	if r.History != nil && r.History.FallsBelow != nil {
		add("Below the required level after", *r.History.FallsBelow, " h")
	}
	if r.InTouch != nil {
		add("Expected vertices in touch", *r.InTouch, "")
	}
	if r.SinglePoints != nil {
		add("Single points of failure", known(float64(len(r.SinglePoints))), "")
	}
	return all
}

// measuresTable has every single number, with its method and interval.
func (e Entry) measuresTable(digits int, deadline drawing.Number) Table {
	r := e.Result
	t := Table{Columns: []Column{textColumn("Measure"), textColumn("Value"), textColumn("Method and interval")}}
	t.add("Reliability", words.Reliability(r, digits), words.ReliabilityTrust(r))
	for _, m := range e.measures(deadline)[1:] {
		if m.isChance {
			t.add(m.name, words.Chance(m.Estimate, digits), words.ChanceTrust(m.Estimate))
		} else {
			t.add(m.name, words.Value(m.Estimate, digits)+m.unit, words.Trust(m.Estimate))
		}
	}
	if r.Verification != nil {
		second := &solver.Result{Reliability: r.Verification.Reliability, Unreliability: r.Verification.Unreliability}
		t.add("Second opinion", words.Reliability(second, digits), words.Verification(r.Verification))
	}
	return t
}

func (e Entry) weakestTable(names map[string]string, most int) Table {
	t := Table{
		Title: "Weakest components",
		Note:  "Criticality is the share of the network's failures that the component causes.",
		Columns: []Column{
			textColumn("Component"), numberColumn("Criticality"), numberColumn("Birnbaum"), numberColumn("Improvement"),
			numberColumn("RAW"), numberColumn("RRW"), textColumn("Method"),
		},
	}
	if e.Result.FussellVesely != nil {
		t.Columns = slices.Insert(t.Columns, len(t.Columns)-1, numberColumn("F–V"))
		t.Note += " F–V (Fussell–Vesely) is the summed probability of the listed cut sets that hold it, over that of them all."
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
func distributionTable(title, heading string, d *solver.Distribution, most int) Table {
	t := Table{Title: title, Columns: []Column{numberColumn(heading), numberColumn("Probability"), numberColumn("Cumulative")}}
	if d == nil {
		return t
	}
	if d.Mean.Method != solver.Exact {
		t.Note = map[solver.Certainty]string{solver.Bounded: "These probabilities are lower bounds.", solver.Sampled: "These probabilities are sampled."}[d.Mean.Method]
	}
	var total, rest float64
	for i, point := range d.Points {
		if total += point.Probability; i < most-1 || len(d.Points) == most {
			t.add(words.Number(point.Delay, 12), words.Number(point.Probability, 6), words.Number(total, 9))
		} else {
			rest += point.Probability
		}
	}
	if len(d.Points) > most {
		t.add("up to "+words.Number(d.Points[len(d.Points)-1].Delay, 12), words.Number(rest, 6), words.Number(total, 9))
	}
	return t
}

func (e Entry) cutsTable(names map[string]string, most int) Table {
	t := Table{
		Title: "Likeliest minimal cut sets", Note: "The network stops if all the components of any one set are down.",
		Columns: []Column{numberColumn("Probability"), numberColumn("Size"), textColumn("Components")},
	}
	for _, cut := range e.Result.Cuts[:min(len(e.Result.Cuts), most)] {
		t.add(words.Number(cut.Probability, 4), fmt.Sprint(len(cut.Members)), words.Cut(cut, func(id string) string { return names[id] }))
	}
	return t
}

func (e Entry) reachTable(names map[string]string, most int) Table {
	t := Table{
		Title: "Vertices least often in touch", Columns: []Column{textColumn("Vertex"), numberColumn("Reach"), textColumn("Method")},
		Note: "Reach is the probability that some source reaches the vertex or, with more sources than targets, that it reaches some target.",
	}
	ids := words.Remotest(e.Result.Reach)
	for _, id := range ids[:min(len(ids), most)] {
		t.add(names[id], words.Chance(e.Result.Reach[id], 4), words.ChanceTrust(e.Result.Reach[id]))
	}
	return t
}

// polynomialTable leaves out the zeros at the end.
func (e Entry) polynomialTable() Table {
	t := Table{Title: "Reliability polynomial", Columns: []Column{numberColumn("Failed"), textColumn("Working states")}}
	for failed, count := range e.Result.Polynomial {
		if failed == 0 || count.Sign() > 0 {
			t.add(fmt.Sprint(failed), count.String())
		}
	}
	return t
}
