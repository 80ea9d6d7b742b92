package cuts

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/bdd"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// NoneDown gives the chance that no cut of a list is wholly down, which is at least the reliability.
func NoneDown(ctx context.Context, list []Cut, chances []model.Chance, memory int64) (model.Chance, error) {
	// Cuts that share components go together, so that the diagram stays narrow.
	holding := map[int][]int{}
	for i, cut := range list {
		for _, c := range cut.Components {
			holding[c] = append(holding[c], i)
		}
	}
	var variables, sequence []int
	levelOf, queued := map[int]int{}, make([]bool, len(list))
	enqueue := func(cuts ...int) {
		for _, i := range cuts {
			if !queued[i] {
				queued[i], sequence = true, append(sequence, i)
			}
		}
	}
	for head, unseen := 0, 0; head < len(list); head++ {
		for ; head == len(sequence); unseen++ {
			enqueue(unseen)
		}
		for _, c := range list[sequence[head]].Components {
			if _, placed := levelOf[c]; !placed {
				levelOf[c], variables = len(variables), append(variables, c)
				enqueue(holding[c]...)
			}
		}
	}
	m, all := bdd.New(ctx, memory), bdd.True
	for _, i := range slices.Backward(sequence) {
		some := bdd.False
		for _, c := range list[i].Components {
			some = m.Or(some, m.Variable(levelOf[c]))
		}
		all = m.And(all, some)
	}
	return m.Chance(all, network.Pick(chances, variables)), m.Err()
}
