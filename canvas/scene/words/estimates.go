package words

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/netrel/netrel/solver"
)

// Digits gives how many significant digits of an estimate are worth showing, up to most.
func Digits(e solver.Estimate, most int) int {
	if e.Method == solver.Exact || !(e.High > e.Low) || e.Value == 0 {
		return most
	}
	return min(max(int(math.Log10(math.Abs(e.Value)/(e.High-e.Low)))+2, 2), most)
}

// Value gives an estimate's value, with "≈" before one that is not exact.
func Value(e solver.Estimate, digits int) string {
	return hedge(e) + Number(e.Value, Digits(e, digits))
}

// Interval says how far an estimate can be trusted, with its ends as show gives them.
func Interval(e solver.Estimate, show func(float64) string) string {
	switch e.Method {
	case solver.Bounded:
		return fmt.Sprintf("certainly %s to %s", show(e.Low), show(e.High))
	case solver.Sampled:
		return fmt.Sprintf("99%% within %s to %s", show(e.Low), show(e.High))
	default:
		return string(solver.Exact)
	}
}

// hedge gives what goes before a value that is not exact.
func hedge(e solver.Estimate) string {
	if e.Method == solver.Exact || math.IsNaN(e.Value) {
		return ""
	}
	return "≈ "
}

// Trust gives an estimate's method and interval. The ends are rounded outwards, so that they still hold.
func Trust(e solver.Estimate) string {
	digits := Digits(e, 11) + 1
	return Interval(outwards(e, digits), func(x float64) string { return Number(x, digits) })
}

// outwards widens an interval to ends with the given significant digits.
func outwards(e solver.Estimate, digits int) solver.Estimate {
	round := func(x float64, to func(float64) float64) float64 {
		if !(x > 1e-290) || math.IsInf(x, 0) {
			return x
		}
		unit := math.Pow10(int(math.Floor(math.Log10(x))) - digits + 1)
		return to(x/unit) * unit
	}
	e.Low, e.High = round(e.Low, math.Floor), round(e.High, math.Ceil)
	return e
}

// Reliability gives a result's reliability, with the given digits of its unreliability where it is near 1.
func Reliability(r *solver.Result, digits int) string {
	rarer := r.Unreliability
	if r.Reliability.Value < 0.5 {
		rarer = r.Reliability
	}
	if rarer.Value == 0 && rarer.High > 0 && r.Reliability.Value > 0.5 { // no failure was seen, but some may exist
		return "> " + Probability(r.Reliability.Low, rarer.High, 2)
	}
	return hedge(rarer) + Probability(r.Reliability.Value, r.Unreliability.Value, Digits(rarer, digits))
}

// ReliabilityTrust is Trust for a result's reliability, whose ends may be too near 1 for a float64.
func ReliabilityTrust(r *solver.Result) string {
	if r.Reliability.Value < 0.5 {
		return Trust(r.Reliability)
	}
	digits := Digits(r.Unreliability, 11) + 1
	q := outwards(r.Unreliability, digits)
	q.Low, q.High = q.High, q.Low
	return Interval(q, func(down float64) string { return Probability(1-down, down, digits) })
}

// Verdict gives a result's nines and odds of failure.
func Verdict(r *solver.Result) string {
	q := r.Unreliability
	switch {
	case q.Value == 0 && q.High > 0:
		return "no failure seen; at least " + Nines(q.High)
	case q.Value == 0 || q.Value > 0.5:
		return Odds(q.Value)
	default:
		return Nines(q.Value) + " · " + Odds(q.Value)
	}
}

// Birnbaum gives a component's Birnbaum importance with its interval.
func Birnbaum(c solver.ComponentImportance) solver.Estimate {
	return solver.Estimate{Value: c.Birnbaum, Low: c.Low, High: c.High, Method: c.Method}
}

// Importance gives a component's importance measures, a phrase each.
func Importance(c solver.ComponentImportance) []string {
	birnbaum := Birnbaum(c)
	phrases := []string{
		"Causes " + hedge(birnbaum) + Percent(c.Criticality) + " of failures", "Birnbaum " + Value(birnbaum, 4),
		"Improvement " + Number(c.Improvement, 3), "RAW " + Number(c.RAW, 3), "RRW " + Number(c.RRW, 3),
	}
	if c.Method != solver.Exact {
		phrases[1] += " (" + Trust(birnbaum) + ")"
	}
	if math.IsNaN(c.Criticality) { // the network never fails
		return phrases[1:2]
	}
	return phrases
}

// asResult treats any probability as a reliability.
func asResult(e solver.Estimate) *solver.Result {
	complement := solver.Estimate{Value: 1 - e.Value, Low: 1 - e.High, High: 1 - e.Low, Method: e.Method}
	return &solver.Result{Reliability: e, Unreliability: complement}
}

// Chance is Reliability for any probability.
func Chance(e solver.Estimate, digits int) string { return Reliability(asResult(e), digits) }

// ChanceTrust is ReliabilityTrust for any probability.
func ChanceTrust(e solver.Estimate) string { return ReliabilityTrust(asResult(e)) }

// Verification says what a second method found.
func Verification(v *solver.Verification) string {
	outcome := "agrees"
	if !v.Agrees {
		outcome = "DISAGREES"
	}
	second := &solver.Result{Reliability: v.Reliability, Unreliability: v.Unreliability}
	return v.Algorithm + " " + outcome + " (" + ReliabilityTrust(second) + ")"
}

// Cut lists a cut set's members by name.
func Cut(cut solver.Cut, name func(id string) string) string {
	if len(cut.Members) == 0 {
		return "none: the network cannot work at all"
	}
	names := make([]string, len(cut.Members))
	for i, id := range cut.Members {
		names[i] = name(id)
	}
	return List(names, 12)
}

// Weakest ranks the components that matter at all, by their share of the network's failures.
func Weakest(importance map[string]solver.ComponentImportance) []string {
	var ids []string
	for id, entry := range importance {
		if entry.Improvement > 0 {
			ids = append(ids, id)
		}
	}
	sortDescending(ids, func(id string) float64 { return importance[id].Criticality })
	return ids
}

// Remotest ranks the vertices by their reach, lowest first.
func Remotest(reach map[string]solver.Estimate) []string {
	ids := slices.Collect(maps.Keys(reach))
	sortDescending(ids, func(id string) float64 { return 1 - reach[id].Value })
	return ids
}

// sortDescending sorts ids by a score, and ties as e9 before e10.
// Scores are rounded first, so that components that are equal by symmetry tie.
func sortDescending(ids []string, score func(id string) float64) {
	slices.SortFunc(ids, func(a, b string) int {
		byScore := cmp.Compare(float32(score(b)), float32(score(a)))
		return cmp.Or(byScore, cmp.Compare(len(a), len(b)), cmp.Compare(a, b))
	})
}

// Margin is Trust in fewer words: how far the truth can be from the value.
func Margin(e solver.Estimate) string {
	margin := "± " + Number(outwards(solver.Estimate{High: max(e.High-e.Value, e.Value-e.Low)}, 2).High, 2)
	return margin + map[solver.Certainty]string{solver.Bounded: " at most", solver.Sampled: " at 99%"}[e.Method]
}

// Factor says how a quantity has changed: "÷ 4.1", "× 2" or "× 1".
func Factor(before, after solver.Estimate) string {
	prefix := cmp.Or(hedge(before), hedge(after))
	switch ratio := after.Value / before.Value; {
	case before == after:
		return "× 1"
	case ratio == 0:
		return prefix + "× 0"
	case ratio < 1:
		return prefix + "÷ " + Number(1/ratio, 3)
	default:
		return prefix + "× " + Number(ratio, 3)
	}
}

// Overstatement says what assuming independence would give, or nothing for a result without correlations.
func Overstatement(r *solver.Result) string {
	if r.IfIndependent == nil {
		return ""
	}
	plain := &solver.Result{Reliability: r.IfIndependent.Reliability, Unreliability: r.IfIndependent.Unreliability}
	text := "Assuming independence would give " + Reliability(plain, 3)
	switch q, plainQ := r.Unreliability, plain.Unreliability; {
	case q.Low > plainQ.High*1.001 && plainQ.Value > 0:
		return fmt.Sprintf("%s; failure is really %s times as likely.", text, Number(q.Value/plainQ.Value, 3))
	case q.High*1.001 < plainQ.Low:
		return text + ", which is too low: here failing together helps."
	default:
		return text + "."
	}
}
