package drawing

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"strconv"

	"github.com/netrel/netrel/canvas/drawing/internal/declared"
	"github.com/netrel/netrel/solver"
)

// Requirements are what a design must achieve. Any may be left out.
type Requirements struct {
	// Reliability is the least that will do.
	Reliability Number `json:"reliability,omitzero"`
	// Deadline and Hops are the greatest delay and hop count that are in time.
	Deadline Number `json:"deadline,omitzero"`
	Hops     Number `json:"hops,omitzero"`
	// OnTime is the least probability of working in time. It defaults to Reliability, and failing that to 0.99.
	OnTime Number `json:"on_time,omitzero"`
	Extra  Extra  `json:",embed"`
}

func (r Requirements) check() error {
	err := cmp.Or(
		checkProbability("reliability", r.Reliability.value),
		checkProbability("on_time", r.OnTime.value),
		declared.Distance.Check("deadline", r.Deadline.value),
		declared.Distance.Check("hops", r.Hops.value),
	)
	if err != nil {
		return fmt.Errorf(`"requirements": %w`, err)
	}
	return nil
}

func checkProbability(key string, p float64) error {
	if !(p >= 0 && p <= 1) {
		return fmt.Errorf("%q is %v, but a probability lies between 0 and 1", key, p)
	}
	return nil
}

// Measures lists what must be computed, besides reliability, to judge the requirements.
func (r Requirements) Measures() (measures []solver.Measure) {
	if r.Deadline.set {
		measures = append(measures, solver.Delay)
	}
	if r.Hops.set {
		measures = append(measures, solver.Hops)
	}
	return measures
}

// Outcome is whether a requirement is met.
type Outcome string

const (
	// Pass means that the whole interval meets it.
	Pass Outcome = "pass"
	// Fail means that none of the interval does.
	Fail Outcome = "fail"
	// Undecided means that part of it does, or that the measure is missing.
	Undecided Outcome = "undecided"
)

// Check is the judgement of one requirement.
type Check struct {
	// Requirement is "reliability", "deadline" or "hops". Limit is the greatest delay or hop count, for the last two.
	Requirement string   `json:"requirement"`
	Limit       *float64 `json:"limit,omitempty"`
	// Least is the probability required, and Achieved the design's, or nil if it is not known.
	Least    float64          `json:"least"`
	Achieved *solver.Estimate `json:"achieved"`
	Outcome  Outcome          `json:"outcome"`
}

// Judge checks each requirement that is set against a result. An exact value passes if only floating-point rounding
// leaves it short, as where 0.9 in parallel with 0.9 must reach 0.99. An interval has no such allowance.
func (r Requirements) Judge(result *solver.Result) (checks []Check) {
	if r.Reliability.set {
		check := Check{Requirement: "reliability", Least: r.Reliability.value, Achieved: new(result.Reliability)}
		checks = append(checks, judged(check, result.Unreliability))
	}
	timely := func(name string, limit Number, d *solver.Distribution) {
		if !limit.set {
			return
		}
		check := Check{Requirement: name, Limit: new(limit.value), Least: r.OnTime.orElse(r.Reliability).Or(0.99)}
		var missed solver.Estimate
		if d != nil {
			check.Achieved = new(d.Within(limit.value))
			missed = notInTime(result, d, limit.value)
		}
		checks = append(checks, judged(check, missed))
	}
	timely("deadline", r.Deadline, result.Delay)
	timely("hops", r.Hops, result.Hops)
	return checks
}

// notInTime gives the probability of failing or being late. An exact one is summed, so that it keeps its digits.
func notInTime(result *solver.Result, d *solver.Distribution, limit float64) solver.Estimate {
	const halfTick = 5e-10 // delays are exact to nine places
	within := d.Within(limit)
	if within.Method != solver.Exact || result.Unreliability.Method != solver.Exact {
		return solver.Estimate{Low: 1 - within.High, High: 1 - within.Low}
	}
	missed := result.Unreliability.Value
	for _, p := range d.Points {
		if p.Delay > limit+halfTick {
			missed += p.Probability
		}
	}
	return solver.Estimate{Low: missed, High: missed}
}

// judged gives a check its outcome. missed is the complement of what it achieved.
func judged(c Check, missed solver.Estimate) Check {
	c.Outcome = Undecided
	switch {
	case c.Achieved == nil:
	case c.isMetBy(c.Achieved.Low, missed.High):
		c.Outcome = Pass
	case !c.isMetBy(c.Achieved.High, missed.Low):
		c.Outcome = Fail
	}
	return c
}

// isMetBy reports whether a probability up, whose complement is down, is enough.
// A close call is settled by the smaller of the two, which has the digits.
func (c Check) isMetBy(up, down float64) bool {
	const closeCall = 1e-9
	// rounding gives the error that a small probability may have: that of the solver's sums,
	// and that of inputs near 1, whose complements have few digits.
	rounding := func(x float64) float64 { return 1e-13*x + min(1e-15, 1e-6*x) }
	isExact := c.Achieved.Method == solver.Exact
	switch {
	case math.Abs(up-c.Least) > closeCall:
		return up > c.Least
	case c.Least < 0.5:
		return up >= c.Least || isExact && up >= c.Least-rounding(c.Least)
	case !isExact:
		return down <= decimalComplement(c.Least)
	default:
		allowed := max(1-c.Least, decimalComplement(c.Least))
		return down <= allowed+rounding(allowed)
	}
}

// decimalComplement gives 1 − p for p as it is written, which a float64 near 1 holds only roughly.
func decimalComplement(p float64) float64 {
	written, ok := new(big.Rat).SetString(strconv.FormatFloat(p, 'g', -1, 64))
	if !ok {
		return 1 - p
	}
	complement, _ := written.Sub(big.NewRat(1, 1), written).Float64()
	return complement
}

// Overall is Fail if any check fails, else Undecided if any is, else Pass.
func Overall(checks []Check) Outcome {
	outcome := Pass
	for _, c := range checks {
		if c.Outcome == Fail || c.Outcome == Undecided && outcome == Pass {
			outcome = c.Outcome
		}
	}
	return outcome
}
