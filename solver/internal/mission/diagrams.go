package mission

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/bdd"
	"github.com/netrel/netrel/solver/internal/frontier"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/order"
	"github.com/netrel/netrel/solver/internal/schedule"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// Diagrams holds each phase's condition of success, as decision diagrams in one order.
type Diagrams struct {
	*Mission
	manager *bdd.Manager
	roots   []bdd.Ref // by phase
	// components gives the component that each level decides.
	components []int
}

// mostStates is an estimate for one phase beyond which their product has no hope.
const mostStates = 2e7

// Compile sweeps each distinct set of terminals once.
func (m *Mission) Compile(ctx context.Context, budget model.Budget) (*Diagrams, error) {
	d := &Diagrams{Mission: m, manager: bdd.New(ctx, budget.Memory/2)}
	first := m.switchable(0)
	ordering, cancel := schedule.Ordering.Of(ctx)
	defer cancel()
	o := order.Find(ordering, first, order.Purpose{CostPerState: 1000 * frontier.CostPerState(first), Anchored: true})
	if o.States > mostStates {
		return nil, model.ErrTooWide
	}
	levelOf := map[int]int{}
	var swept *network.Network
	var diagram *sweep.Diagram
	for i, ph := range m.phases {
		if err := model.Stopped(ctx); err != nil {
			return nil, err
		}
		if n := m.switchable(i); swept == nil || !swept.Equal(n) {
			var err error
			diagram, err = record(ctx, n, o, budget)
			if err != nil {
				return nil, err
			}
			swept = n
		}
		for _, c := range diagram.Variables {
			if _, known := levelOf[c]; !known && c != sweep.NoVariable && ph.net.Fallible[c] {
				levelOf[c] = len(d.components)
				d.components = append(d.components, c)
			}
		}
		d.roots = append(d.roots, d.manager.Import(diagram, func(c int) bdd.Ref {
			switch {
			case ph.absent[c] && ph.net.Absent(c) != model.Sure:
				return bdd.False
			case ph.absent[c] || !ph.net.Fallible[c]:
				return bdd.True
			default:
				return d.manager.Variable(levelOf[c])
			}
		}))
	}
	return d, d.manager.Err()
}

// switchable gives a phase's network, with a variable for everything that is ever absent.
func (m *Mission) switchable(i int) *network.Network {
	n := *m.phases[i].net
	n.Fallible = slices.Clone(n.Fallible)
	for _, ph := range m.phases {
		for c := range ph.absent {
			n.Fallible[c] = true
		}
	}
	return &n
}

func record(ctx context.Context, n *network.Network, o order.Order, budget model.Budget) (*sweep.Diagram, error) {
	spec, err := frontier.Connectivity(n, o)
	if err != nil {
		return nil, err
	}
	budget.Memory /= 2
	even := slices.Repeat([]model.Chance{{Up: 0.5, Down: 0.5}}, n.Components())
	swept, err := sweep.Run(ctx, spec, even, sweep.Options{Budget: budget, Record: true, GiveUpEarly: true})
	if err == nil && swept.Diagram == nil {
		err = model.ErrMemoryLimit
	}
	return swept.Diagram, err
}
