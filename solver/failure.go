package solver

import "github.com/netrel/netrel/solver/internal/model"

// Failure says how a component fails. The zero value never does. Make others with [Works], [Fails], [Exponential],
// [Weibull] and [Repairable].
type Failure model.Failure

// Works is a component that works with probability p.
func Works(p float64) Failure { return Failure(model.Works(p)) }

// Fails is a component that fails with probability q, kept at full precision.
func Fails(q float64) Failure { return Failure(model.Fails(q)) }

// Exponential is a component with a constant failure rate of 1/mttf an hour.
func Exponential(mttf float64) Failure { return Failure(model.Exponential(mttf)) }

// Weibull is a component whose life has the given mean, in hours, and shape.
func Weibull(mttf, shape float64) Failure { return Failure(model.Weibull(mttf, shape)) }

// Repairable is a component with constant rates of failure and repair, given by their mean times in hours.
func Repairable(mttf, mttr float64) Failure { return Failure(model.Repairable(mttf, mttr)) }

// AlsoFails is a component that fails as f does, and independently is down for good, from the start, with probability
// q. No repair mends that. A radio link that both fades and ages is one.
func (f Failure) AlsoFails(q float64) Failure { return Failure(model.AlsoFails(model.Failure(f), q)) }

// Check reports a value that is out of range.
func (f Failure) Check() error { return model.Failure(f).Check() }

// At gives the probabilities that the component is up and down after the given hours, having worked at 0. An
// infinite time gives the steady state.
func (f Failure) At(hours float64) (up, down float64) { return model.Failure(f).At(hours) }
