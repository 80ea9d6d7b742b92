package solver

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/exact"
	"github.com/netrel/netrel/solver/internal/model"
)

func (j *job) importance(ctx context.Context) error {
	circuit := j.withSureComponents(ctx)
	total, influences, err := circuit.Influences(ctx, j.chances, j.sweepOptions())
	if err != nil {
		return err
	}
	importance := make(map[string]ComponentImportance, len(influences))
	for c, influence := range influences {
		if id, _ := j.problem.Component(c); circuit.Net.Fallible[c] {
			importance[id] = importanceOf(influence, j.chances[c].Down, total.Down)
		}
	}
	j.result.Importance = importance
	return nil
}

// Asking what a component that never fails would do if it did makes it one more
// variable, which can multiply the states many times. These sizes keep that
// to a few milliseconds.
const (
	smallComponents = 400
	smallStates     = 300_000
)

// withSureComponents gives a circuit in which every component is a variable if
// the network is small, and otherwise the job's own.
func (j *job) withSureComponents(ctx context.Context) *exact.Circuit {
	if !slices.Contains(j.net.Fallible, false) || j.net.Components() > smallComponents || j.circuit.States > smallStates {
		return j.circuit
	}
	all := *j.net
	all.Fallible = slices.Repeat([]bool{true}, j.net.Components())
	if circuit, err := exact.Compile(ctx, &all); err == nil && circuit.States <= smallStates {
		return circuit
	}
	return j.circuit
}

// importanceOf applies the definitions, given the failure probabilities of the component and the network.
func importanceOf(influence model.Influence, own, network float64) ComponentImportance {
	improvement := own * influence.Gain
	return ComponentImportance{
		Birnbaum: influence.Gain, Improvement: improvement, Criticality: improvement / network,
		RAW: influence.IfDown.Down / network, RRW: network / influence.IfUp.Down,
		Low: influence.Gain, High: influence.Gain, Method: Exact,
	}
}
