package mission

import (
	"maps"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// withLossesApart gives an equivalent problem in which every component is a chain of two states. One that is repaired
// but may also be down for good has three, so that loss becomes a risk over it. The new risks come last, and the
// other components keep their numbers.
func withLossesApart(p *model.Problem, index model.Index) (*model.Problem, model.Index) {
	var losses []model.Risk
	var split []int
	for c := range p.Components() {
		id, failure := p.Component(c)
		_, lost := model.SplitLoss(failure)
		if lost == 0 || !isEverRepaired(p, id, failure) {
			continue
		}
		members := []string{id}
		if risk := c - len(p.Vertices) - len(p.Edges); risk >= 0 {
			members = p.Risks[risk].Members
		}
		losses = append(losses, model.Risk{ID: id, Failure: model.Fails(lost), Members: members})
		split = append(split, c)
	}
	if split == nil {
		return p, index
	}
	apart := *p
	apart.Vertices = slices.Clone(p.Vertices)
	apart.Edges = slices.Clone(p.Edges)
	apart.Risks = slices.Clone(p.Risks)
	apart.Phases = slices.Clone(p.Phases)
	index = maps.Clone(index)
	for i, loss := range losses {
		failure := apart.FailureOf(split[i])
		*failure, _ = model.SplitLoss(*failure)
		owner := loss.ID
		for taken := true; taken; _, taken = index[loss.ID] {
			loss.ID += " lost"
		}
		index[loss.ID] = apart.Components()
		apart.Risks = append(apart.Risks, loss)
		shareAbsences(apart.Phases, owner, loss.ID)
	}
	return &apart, index
}

func isEverRepaired(p *model.Problem, id string, failure model.Failure) bool {
	repairs := func(phase model.Phase) bool { return phase.Overrides[id].MTTR > 0 }
	return model.MeanTimes(failure).MTTR > 0 || slices.ContainsFunc(p.Phases, repairs)
}

// shareAbsences makes a loss take no part wherever its owner takes none.
func shareAbsences(phases []model.Phase, owner, loss string) {
	for i := range phases {
		if absent := phases[i].Absent; slices.Contains(absent, owner) {
			phases[i].Absent = append(slices.Clip(absent), loss)
		}
	}
}
