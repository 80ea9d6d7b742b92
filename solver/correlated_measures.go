package solver

import (
	"cmp"
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/copula"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sample"
)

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
func (j *job) sampleForcedImportance(ctx context.Context) error {
	n, fallible := j.net.Components(), network.Flagged(j.net.Fallible)
	tally := sample.NewTally(j.runner(), 2+3*n, n*len(fallible), func() sample.Trial {
		tester, state, draw := network.NewTester(j.net), j.net.AllUp(), j.law.Draw(j.chances, j.everyComponent())
		return func(ctx context.Context, random *sample.Random, events []uint64) {
			draw(random, state)
			events[1] = ^tester.Works(state)
			for _, c := range fallible {
				if ctx.Err() != nil {
					return
				}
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
	}}, func() {
		if tally.Trials > 0 {
			j.setForcedImportance(j.net.Fallible, tally.Of)
		}
	})
	if j.result.Importance == nil {
		return ErrTimeLimit
	}
	return nil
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
