package solver

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/netrel/netrel/solver/internal/copula"
	"github.com/netrel/netrel/solver/internal/expansion"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sample"
)

// Independent is what a problem's odds would be without its correlations.
type Independent struct {
	Reliability   Estimate `json:"reliability"`
	Unreliability Estimate `json:"unreliability"`
}

// latticePrecision is the relative width at which an average over many factors stops, and mostPoints its greatest effort.
const latticePrecision, mostPoints = 2e-5, 4_000_000

// patience is how long it goes on once it is as narrow as sampling would make it.
const patience = 3 * time.Second

// replay gives a measure of the chance of working, which replays the recorded diagram.
func (j *job) replay(ctx context.Context) copula.Measure {
	options := j.exactOptions(j.wholeBudget())
	options.Record, options.Progress = true, nil
	return func(chances []model.Chance) ([]float64, error) {
		found, _, err := j.circuit.Solve(ctx, chances, options)
		return []float64{found.Up, found.Down}, cmp.Or(err, model.Stopped(ctx))
	}
}

// solveCorrelated is solveBy for a problem with correlations.
func (j *job) solveCorrelated(ctx context.Context, method Method, tell func(answer)) error {
	if method != Sample {
		limited, cancel := j.exactTime(ctx)
		defer cancel()
		if err := j.averageOdds(limited, method, tell); err == nil || method != Auto {
			return err
		}
	}
	j.estimate(ctx, Sample, tell)
	return nil
}

func (j *job) averageOdds(ctx context.Context, method Method, tell func(answer)) error {
	measure, algorithm := j.replay(ctx), bySweep
	if method == Expansion {
		algorithm, measure = byExpansion, func(chances []model.Chance) ([]float64, error) {
			found, err := expansion.Solve(ctx, j.net, chances, j.budget().Memory)
			return []float64{found.Up, found.Down}, err
		}
	} else if _, err := j.sweepExactly(ctx); err != nil {
		return err
	}
	of, err := j.average(ctx, j.law, method == Auto || method == Frontier, mostPoints, measure)
	if err != nil {
		return err
	}
	if of(0).Method == Exact {
		algorithm += " with quadrature"
	} else {
		algorithm += " with quasi-random integration"
	}
	tell(answer{Odds: model.Odds{Works: of(0), Fails: of(1)}, algorithm: algorithm})
	return nil
}

// average takes a measure under a law, which may be nil: exactly where it can, else, if roughly is set, on up to so many points of a lattice.
func (j *job) average(ctx context.Context, law *copula.Law, roughly bool, points int, measure copula.Measure) (of func(i int) Estimate, err error) {
	values, err := law.Integrate(ctx, j.chances, measure)
	if err == nil || law == nil || !roughly {
		return func(i int) Estimate { return model.Exactly(min(values[i], 1)) }, err
	}
	if values, err = measure(j.chances); err != nil {
		return nil, err
	}
	lattice := law.NewLattice(j.chances, min(values[0], values[1]), j.Seed)
	rarer := func() Estimate { return model.Odds{Works: lattice.Estimate(0), Fails: lattice.Estimate(1)}.Rarer() }
	began, allowed := time.Now(), time.Duration(0.7*j.share*float64(model.Remaining(ctx)))
	for err == nil && lattice.Points() < points && !within(rarer(), latticePrecision) {
		if took := time.Since(began); took > allowed && rarer().Width() < 1 || took > patience && within(rarer(), samplingPrecision) {
			break
		}
		err = lattice.Step(measure)
	}
	if errors.Is(err, ErrTimeLimit) && rarer().Width() < 1 {
		err = nil
	}
	return lattice.Estimate, err
}

// independent solves the problem again without its correlations.
func (j *job) independent(ctx context.Context) error {
	plain := *j
	plain.law, plain.Partial = nil, nil
	return plain.solveBy(ctx, j.Method, func(a answer) { j.result.IfIndependent = &Independent{a.Works, a.Fails} })
}

// correlatedImportance averages the influences, since forcing a component leaves its partners as they are.
func (j *job) correlatedImportance(ctx context.Context, influencesOf func([]model.Chance) (model.Chance, []model.Influence, error), fallible []bool) error {
	of, err := j.average(ctx, j.law, j.Method != Bounds, mostPoints/40, func(chances []model.Chance) ([]float64, error) {
		total, influences, err := influencesOf(chances)
		values := []float64{total.Up, total.Down}
		for _, influence := range influences {
			values = append(values, influence.Gain, influence.IfUp.Down, influence.IfDown.Down)
		}
		return values, cmp.Or(err, model.Stopped(ctx))
	})
	if err == nil {
		j.setForcedImportance(fallible, of)
	}
	return err
}

// setForcedImportance takes the network's R and Q, and then for each component its gain and the Q with it up and down.
func (j *job) setForcedImportance(fallible []bool, of func(i int) Estimate) {
	importance := map[string]ComponentImportance{}
	for _, c := range network.Flagged(fallible) {
		gain := of(2 + 3*c)
		influence := model.Influence{Gain: gain.Value, IfUp: model.Chance{Down: of(3 + 3*c).Value}, IfDown: model.Chance{Down: of(4 + 3*c).Value}}
		entry := importanceOf(influence, j.chances[c].Down, of(1).Value)
		entry.Low, entry.High, entry.Method = gain.Low, gain.High, gain.Method
		importance[j.idOf(c)] = entry
	}
	j.result.Importance = importance
}

// sampleForcedImportance forces each component up and down in every state that it draws.
func (j *job) sampleForcedImportance(ctx context.Context) {
	n, fallible := j.net.Components(), network.Flagged(j.net.Fallible)
	tally := sample.NewTally(j.runner(), 2+3*n, n*len(fallible), func() sample.Trial {
		tester, state, draw := network.NewTester(j.net), j.net.AllUp(), j.law.Draw(j.chances, j.everyComponent())
		return func(random *sample.Random, events []uint64) {
			draw(random, state)
			events[1] = ^tester.Works(state)
			for _, c := range fallible {
				was := state[c]
				state[c] = ^was
				flipped := ^tester.Works(state)
				ifUp, ifDown := events[1]&was|flipped&^was, events[1]&^was|flipped&was
				events[2+3*c], events[3+3*c], events[4+3*c], state[c] = ifDown&^ifUp, ifUp, ifDown, was
			}
		}
	})
	j.raceAlone(ctx, &contender{estimate: func() Estimate { return tally.Of(1) }, step: func(ctx context.Context) bool {
		tally.Step(ctx)
		return tally.Trials < enoughStates
	}}, func() { j.setForcedImportance(j.net.Fallible, tally.Of) })
}

func (j *job) everyComponent() []int {
	return network.Flagged(slices.Repeat([]bool{true}, j.net.Components()))
}

// correlatedCuts gives each cut the probability that its members are down together, and sorts them by that.
func (j *job) correlatedCuts(ctx context.Context, listed []Cut) error {
	rough := false
	for i, cut := range listed {
		members := network.Numbers(j.index, cut.Members)
		law := copula.New(j.problem.Correlations, j.index, func(c int) bool { return slices.Contains(members, c) })
		of, err := j.average(ctx, law, true, mostPoints/100, func(chances []model.Chance) ([]float64, error) {
			some := model.Chance{Down: 1}
			for _, c := range members {
				some = some.Or(chances[c])
			}
			return []float64{some.Up, some.Down}, model.Stopped(ctx)
		})
		if err != nil {
			return err
		}
		listed[i].Probability, rough = of(1).Value, rough || of(1).Method != Exact
	}
	slices.SortStableFunc(listed, func(a, b Cut) int { return cmp.Compare(b.Probability, a.Probability) })
	if rough {
		j.note("The probabilities of cut sets that span several correlation factors are sampled estimates.")
	}
	if len(listed) == j.MaxCuts {
		j.note("The cut sets were chosen by their members' own probabilities: with the correlations, likelier ones may be missing.")
	}
	return nil
}

// correlatedDelays averages the exact distribution over the factors.
func (d delayJob) correlatedDelays(ctx context.Context) error {
	options, place := d.exactOptions(d.budget()), map[int64]int{}
	options.Progress = nil
	values, err := d.law.Integrate(ctx, d.chances, func(chances []model.Chance) ([]float64, error) {
		found, err := d.timing.Distribute(ctx, chances, options)
		values := make([]float64, 1+len(place)+len(found.Bins))
		for _, bin := range found.Bins {
			place[bin.At] = cmp.Or(place[bin.At], 1+len(place))
			values[0], values[place[bin.At]] = values[0]+bin.Mass, bin.Mass
		}
		return values, err
	})
	if err != nil {
		return err
	}
	var bins []model.Bin
	for at, i := range place {
		bins = append(bins, model.Bin{At: at, Mass: values[i]})
	}
	slices.SortFunc(bins, func(a, b model.Bin) int { return cmp.Compare(a.At, b.At) })
	d.offer(sweptDistribution(bins, 0, d.timing.Shortest, d.timing.Longest, d.metric))
	return nil
}
