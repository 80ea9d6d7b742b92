package copula

import (
	"cmp"
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/quadrature"
)

// A set can be written as a mixture in two ways: by its members' states, or by values of its one factor.
const (
	mostByStates = 8
	mostByFactor = 64
)

// alone gives the copula of just this set, with its members numbered from 0.
func (s set) alone() *Copula {
	s.members = make([]int, len(s.members))
	for i := range s.members {
		s.members[i] = i
	}
	return ofSets([]set{s})
}

func (s set) fitsByStates() bool { return len(s.members) <= mostByStates && s.alone().nestable() }

func (s set) fitsByFactor() bool { return len(s.members) <= mostByFactor && s.rank() == 1 }

// terms is about how many terms the set's mixture has.
func (s set) terms() float64 {
	if s.fitsByStates() {
		return float64(int(1) << (len(s.members) - 1))
	}
	return quadrature.Calls
}

// mixture gives the joint distribution of the members, from their own chances.
func (s set) mixture(ctx context.Context, own []model.Chance) (model.Mixture, error) {
	terms := termsByFactor
	if s.fitsByStates() {
		terms = termsByStates
	}
	found, err := terms(ctx, s.alone(), own)
	return model.Mixture{Members: s.members, Terms: found}, err
}

// termsByStates has a term for each state of all the members but the last, which keeps its chance given that state.
func termsByStates(ctx context.Context, joint *Copula, own []model.Chance) (terms []model.Term, err error) {
	// Bit i of a state's number is set where member i is down.
	states := 1 << len(own)
	values := make([]float64, 2+states)
	averages, err := joint.nested(own, func(given []model.Chance) ([]float64, error) {
		probabilities := values[2:]
		probabilities[0] = 1
		for i, chance := range given {
			for state := range 1 << i {
				probabilities[state|1<<i] = probabilities[state] * chance.Down
				probabilities[state] *= chance.Up
			}
		}
		// No network works less often than all the members do, or fails less often, so these two set the accuracy.
		values[0] = probabilities[0]
		values[1] = probabilities[states-1]
		return values, model.Stopped(ctx)
	})
	if err != nil {
		return nil, err
	}
	probabilities := averages[2:]
	for state, lastUp := range probabilities[:states/2] {
		lastDown := probabilities[states/2+state]
		term := model.Term{Weight: lastUp + lastDown}
		for i := range len(own) - 1 {
			down := float64(state >> i & 1)
			term.Chances = append(term.Chances, model.Chance{Up: 1 - down, Down: down})
		}
		term.Chances = append(term.Chances, model.Chance{Up: lastUp / term.Weight, Down: lastDown / term.Weight})
		if term.Weight > 0 {
			terms = append(terms, term)
		}
	}
	return terms, nil
}

// termsByFactor has a term for each point of a quadrature rule. The rule is refined until it has converged for events
// that between them depend on every stretch of the factor that any state does.
func termsByFactor(ctx context.Context, joint *Copula, own []model.Chance) (terms []model.Term, err error) {
	thresholds := joint.thresholds(own)
	given := func(z float64) []model.Chance {
		chances := make([]model.Chance, len(own))
		joint.given([]float64{z}, thresholds, chances)
		return chances
	}
	rarestFirst := joint.Members()
	slices.SortFunc(rarestFirst, func(a, b int) int { return cmp.Compare(thresholds[a], thresholds[b]) })
	rule, err := quadrature.Func(func(z float64) ([]float64, error) {
		return quadrature.AddScaled(nil, density(z), tellingEvents(given(z), rarestFirst)), model.Stopped(ctx)
	}).Rule(joint.breaks(0, thresholds))
	for _, node := range rule {
		terms = append(terms, model.Term{Weight: node.Weight * density(node.At), Chances: given(node.At)})
	}
	return terms, err
}

// tellingEvents gives the probabilities that all of some independent components are up, and that all are down; that
// each is down, and that it is down with all the rarer ones; and that just so many are down.
func tellingEvents(chances []model.Chance, rarestFirst []int) []float64 {
	events := make([]float64, 2, 3*len(chances)+3)
	counts := make([]float64, len(chances)+1)
	counts[0] = 1
	for i, c := range rarestFirst {
		chance := chances[c]
		for down := i; down >= 0; down-- {
			counts[down+1] += counts[down] * chance.Down
			counts[down] *= chance.Up
		}
		events = append(events, chance.Down, counts[i+1])
	}
	events[0] = counts[0]
	events[1] = counts[len(chances)]
	return append(events, counts...)
}
