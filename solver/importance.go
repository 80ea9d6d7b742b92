package solver

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/exact"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sample"
)

func (j *job) importance(ctx context.Context) error {
	if j.law != nil {
		return j.exactElseSampled(ctx, j.exactImportance, j.sampleForcedImportance)
	}
	return j.exactElseSampled(ctx, j.exactImportance, j.sampleImportance)
}

func (j *job) exactImportance(ctx context.Context) error {
	if err := j.ensureSwept(ctx); err != nil {
		return err
	}
	circuit := j.withSureComponents(ctx)
	if j.law != nil {
		options := j.exactOptions(j.wholeBudget())
		options.Progress = nil
		return j.correlatedImportance(ctx, func(chances []model.Chance) (model.Chance, []model.Influence, error) {
			return circuit.Influences(ctx, chances, options)
		}, circuit.Net.Fallible)
	}
	total, influences, err := circuit.Influences(ctx, j.chances, j.exactOptions(j.wholeBudget()))
	if err != nil {
		return err
	}
	importance := make(map[string]ComponentImportance, len(influences))
	for c, influence := range influences {
		if circuit.Net.Fallible[c] {
			importance[j.idOf(c)] = importanceOf(influence, j.chances[c].Down, total.Down)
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

// enoughFailures puts each criticality within about 0.003.
const enoughFailures = 200_000

func (j *job) sampleImportance(ctx context.Context) error {
	part := reduce.Trim(j.net)
	failures := sample.NewFailures(j.subject(part), j.runner(), true)
	sampler := &contender{estimate: func() Estimate { return failures.Odds().Fails }, step: func(ctx context.Context) bool {
		failures.Step(ctx)
		return failures.Examined() < enoughFailures && failures.Odds().Fails.Method != Exact
	}}
	j.raceAlone(ctx, sampler, func() { j.result.Importance = j.sampledImportance(part, failures) })
	return nil
}

func (j *job) sampledImportance(part reduce.Part, failures *sample.Failures) map[string]ComponentImportance {
	q, importance := failures.ImprovementTotal(), map[string]ComponentImportance{}
	unchanged := model.Influence{IfUp: model.Chance{Down: q}, IfDown: model.Chance{Down: q}}
	for _, c := range network.Flagged(j.net.Fallible) { // those that were trimmed away keep this
		entry := importanceOf(unchanged, 0, q)
		entry.Method = Sampled
		importance[j.idOf(c)] = entry
	}
	for own, c := range part.Origin {
		if !j.net.Fallible[c] {
			continue
		}
		chance, improvement := j.chances[c], failures.Improvement(own)
		birnbaum := Estimate{High: 1}
		if chance.Down > 0 {
			birnbaum = Estimate{Value: min(improvement.Value/chance.Down, 1), Low: min(improvement.Low/chance.Down, 1), High: min(improvement.High/chance.Down, 1)}
		}
		entry := importanceOf(model.Influence{
			IfUp: model.Chance{Down: max(q-improvement.Value, 0)}, IfDown: model.Chance{Down: min(q+chance.Up*birnbaum.Value, 1)}, Gain: birnbaum.Value,
		}, chance.Down, q)
		entry.Low, entry.High, entry.Method = birnbaum.Low, birnbaum.High, Sampled
		importance[j.idOf(c)] = entry
	}
	return importance
}
