package cuts

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/bdd"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// NoneDown gives the chance that no cut of a list is wholly down, which is an upper
// bound on the reliability. It builds a decision diagram within memory bytes.
func NoneDown(ctx context.Context, list []Cut, chances []model.Chance, memory int64) (model.Chance, error) {
	variables, levelOf, sequence := arrange(list)
	m := bdd.New(ctx, memory)
	all := bdd.True
	for _, i := range slices.Backward(sequence) {
		some := bdd.False
		for _, c := range list[i].Components {
			some = m.Or(some, m.Variable(levelOf[c]))
		}
		all = m.And(all, some)
	}
	return m.Chance(all, network.Pick(chances, variables)), m.Err()
}

// arrange orders cuts breadth first, so that those which share components go together and
// the diagram stays narrow. It gives the component at each level, the inverse, and the cuts' order.
func arrange(list []Cut) (variables []int, levelOf map[int]int, sequence []int) {
	holding := map[int][]int{}
	for i, cut := range list {
		for _, c := range cut.Components {
			holding[c] = append(holding[c], i)
		}
	}
	levelOf = map[int]int{}
	queued := make([]bool, len(list))
	enqueue := func(cuts ...int) {
		for _, i := range cuts {
			if !queued[i] {
				queued[i] = true
				sequence = append(sequence, i)
			}
		}
	}
	for head, unseen := 0, 0; head < len(list); head++ {
		for ; head == len(sequence); unseen++ {
			enqueue(unseen)
		}
		for _, c := range list[sequence[head]].Components {
			if _, placed := levelOf[c]; !placed {
				levelOf[c] = len(variables)
				variables = append(variables, c)
				enqueue(holding[c]...)
			}
		}
	}
	return variables, levelOf, sequence
}
