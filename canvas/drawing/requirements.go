package drawing

import (
	"cmp"
	"fmt"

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

// Judge checks each requirement that is set against a result.
func (r Requirements) Judge(result *solver.Result) (checks []Check) {
	if r.Reliability.set {
		check := Check{Requirement: "reliability", Least: r.Reliability.value, Achieved: new(result.Reliability)}
		checks = append(checks, judged(check))
	}
	timely := func(name string, limit Number, d *solver.Distribution) {
		if !limit.set {
			return
		}
		check := Check{Requirement: name, Limit: new(limit.value), Least: r.OnTime.orElse(r.Reliability).Or(0.99)}
		if d != nil {
			check.Achieved = new(d.Within(limit.value))
		}
		checks = append(checks, judged(check))
	}
	timely("deadline", r.Deadline, result.Delay)
	timely("hops", r.Hops, result.Hops)
	return checks
}

func judged(c Check) Check {
	const rounding = 1e-15 // a design that meets its requirement to the digit passes
	c.Outcome = Undecided
	switch {
	case c.Achieved == nil:
	case c.Achieved.Low >= c.Least-rounding:
		c.Outcome = Pass
	case c.Achieved.High < c.Least-rounding:
		c.Outcome = Fail
	}
	return c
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
