package exact

import (
	"cmp"
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/frontier"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/order"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// Mixed is a network made ready for sets of dependent components. It is one diagram in which each component is a
// variable of its own, since dependent edges cannot be merged.
type Mixed struct {
	// States estimates the work of recording the diagram, in states of the cheapest kind.
	States float64

	part    reduce.Part
	spec    *sweep.Spec
	diagram *sweep.Diagram
}

// CompileMixed trims and orders n. sets lists the members of each dependent set.
func CompileMixed(ctx context.Context, n *network.Network, sets [][]int) (*Mixed, error) {
	part := reduce.Trim(n)
	cost := frontier.CostPerState(part.Net)
	found := order.Find(ctx, part.Net, order.Purpose{CostPerState: wholeCost * cost, Anchored: !part.Net.Symmetric()})
	keepSetsTogether(part, sets, found.Edges)
	spec, err := frontier.Connectivity(part.Net, found)
	if err != nil {
		return nil, err
	}
	return &Mixed{States: found.States * cost, part: part, spec: spec}, nil
}

// keepSetsTogether moves parallel edges up to the first of them in an order, and sorts them by their sets. That leaves
// the frontier as narrow as it was, and lets the sweep finish one set before it starts the next.
func keepSetsTogether(part reduce.Part, sets [][]int, edges []int) {
	setOf := map[int]int{}
	for set, members := range sets {
		for _, c := range members {
			setOf[c] = set + 1
		}
	}
	ends := func(e int) [2]int {
		edge := part.Net.Edges[e]
		return [2]int{min(edge.From, edge.To), max(edge.From, edge.To)}
	}
	bundles := map[[2]int][]int{}
	for _, e := range edges {
		bundles[ends(e)] = append(bundles[ends(e)], e)
	}
	set := func(e int) int { return setOf[part.Origin[part.Net.EdgeComponent(e)]] }
	var sorted []int
	for _, e := range edges {
		bundle := bundles[ends(e)]
		delete(bundles, ends(e))
		slices.SortStableFunc(bundle, func(a, b int) int { return cmp.Compare(set(a), set(b)) })
		sorted = append(sorted, bundle...)
	}
	copy(edges, sorted)
}

// Replay plans a replay with the given mixtures, and records the diagram if that has not been done. The replay's
// variables are the components of the network that was compiled.
func (m *Mixed) Replay(ctx context.Context, mixtures []model.Mixture, options sweep.Options) (*sweep.Mixed, error) {
	if m.diagram == nil {
		if err := m.record(ctx, options); err != nil {
			return nil, err
		}
	}
	return sweep.NewMixed(m.diagram, mixtures), nil
}

func (m *Mixed) record(ctx context.Context, options sweep.Options) error {
	options.Record = true
	anyChances := slices.Repeat([]model.Chance{model.Sure}, m.part.Net.Components())
	swept, err := sweep.Run(ctx, m.spec, anyChances, options)
	if err != nil {
		return err
	}
	if swept.Diagram == nil {
		return model.ErrMemoryLimit
	}
	m.diagram = &sweep.Diagram{Variables: slices.Clone(swept.Diagram.Variables), Links: swept.Diagram.Links}
	for level, variable := range m.diagram.Variables {
		if variable != sweep.NoVariable {
			m.diagram.Variables[level] = m.part.Origin[variable]
		}
	}
	return nil
}
