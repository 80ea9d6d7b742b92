package report

import (
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// quantity is one single number of a result.
type quantity struct {
	name string
	solver.Estimate
	// unit follows the number, and begins with a space unless it is empty.
	unit string
	// isChance is set for a probability that must not round to 1.
	isChance bool
}

// quantities lists every single number but the reliability, which each output writes in its own way.
func (e Entry) quantities() []quantity {
	all := []quantity{{name: "Unreliability", Estimate: e.Result.Unreliability}}
	for _, s := range sectionsLedBy(delaySection, hopsSection, correlationSection, lifetimeSection, reachSection) {
		if s.quantities != nil {
			all = append(all, s.quantities(e)...)
		}
	}
	return all
}

// ifKnown gives a quantity, or none for a nil value.
func ifKnown(name string, value *solver.Estimate, unit string) []quantity {
	if value == nil {
		return nil
	}
	return []quantity{{name: name, Estimate: *value, unit: unit}}
}

// summaryTable has every single number, with its method and interval.
func (e Entry) summaryTable(digits int) Table {
	r := e.Result
	t := Table{Columns: textColumns("Measure", "Value", trustHeading)}
	t.add("Reliability", words.Reliability(r, digits), words.ReliabilityTrust(r))
	for _, q := range e.quantities() {
		if q.isChance {
			t.add(q.name, words.Chance(q.Estimate, digits), words.ChanceTrust(q.Estimate))
		} else {
			t.add(q.name, words.Value(q.Estimate, digits)+q.unit, words.Trust(q.Estimate))
		}
	}
	if r.Verification != nil {
		second := &solver.Result{Reliability: r.Verification.Reliability, Unreliability: r.Verification.Unreliability}
		t.add("Second opinion", words.Reliability(second, digits), words.Verification(r.Verification))
	}
	return t
}
