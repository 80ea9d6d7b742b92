package report

import (
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// quantity is one single number of a result.
type quantity struct {
	name string
	// text gives the value, with up to some digits, and its method and interval.
	text func(digits int) (value, trust string)
	// earned is the estimate rounded for a spreadsheet.
	earned solver.Estimate
}

// amount is the quantity of any estimate. Its unit begins with a space unless it is empty.
func amount(name string, e solver.Estimate, unit string) quantity {
	text := func(digits int) (string, string) { return words.ValueIn(e, digits, unit), words.Trust(e) }
	return quantity{name, text, words.Earned(e)}
}

// success is the quantity of a probability of success.
func success(name string, f words.Figure) quantity {
	return quantity{name, func(digits int) (string, string) { return f.Value(digits), f.Trust() }, f.Earned()}
}

// failure is the quantity of its complement.
func failure(name string, f words.Figure) quantity {
	return quantity{name, f.Failure, f.EarnedFailure()}
}

// quantities lists every single number.
func (e Entry) quantities() []quantity {
	all := []quantity{success("Reliability", e.reliability()), failure("Unreliability", e.reliability())}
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
	return []quantity{amount(name, *value, unit)}
}

// summaryTable has every single number, with its method and interval.
func (e Entry) summaryTable(digits int) Table {
	t := Table{Columns: textColumns("Measure", "Value", trustHeading)}
	for _, q := range e.quantities() {
		value, trust := q.text(digits)
		t.add(q.name, value, trust)
	}
	if v := e.Result.Verification; v != nil {
		second := &solver.Result{Reliability: v.Reliability, Unreliability: v.Unreliability}
		t.add("Second opinion", words.ReliabilityOf(e.Design, second).Value(digits), words.Verification(v))
	}
	return t
}
