package editing

import (
	"fmt"
	"slices"

	"github.com/netrel/netrel/app/internal/phases"
	"github.com/netrel/netrel/app/internal/selection"
	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/canvas/drawing"
)

// MakeGroup makes the selected vertices a terminal group, and puts the keyboard in its need.
func (c Commands) MakeGroup(t *tabs.Tab, role drawing.Role) {
	members := t.Selection().VertexIDs()
	if len(members) == 0 {
		c.Announce("Select the vertices of the group first.")
		return
	}
	isTheGroup := func(g drawing.Group) bool { return g.Name != "" && slices.Equal(g.Members, members) }
	t.Edit("Make group", func(d *drawing.Design) {
		if slices.ContainsFunc(*d.Groups(role), isTheGroup) {
			return
		}
		groups := drawing.Regroup(*d.Groups(role), drawing.Group{Members: slices.Clone(members)})
		groups[len(groups)-1].Name = fmt.Sprintf("%s %d", selection.RoleTitle(role), len(groups))
		*d.Groups(role) = groups
	})
	c.Fields.FocusNeed(role, len(*t.Settled().Groups(role))-1)
}

// ToggleTerminal gives the one selected vertex a role, or takes it away, as a step with the given name.
func ToggleTerminal(t *tabs.Tab, name string, role drawing.Role) {
	id := t.Editor.Selection()[0]
	t.Edit(name, func(d *drawing.Design) { *d.Groups(role) = drawing.Toggle(*d.Groups(role), id) })
}

// TargetAllOthers makes every vertex but the sources a target.
func TargetAllOthers(t *tabs.Tab) { t.Edit("Change targets", (*drawing.Design).TargetAllOthers) }

// failingTogether gives the selected vertices and edges. If there are too few, it says so and gives nil.
func (c Commands) failingTogether(t *tabs.Tab, least int) []string {
	if ids := t.Selection().VertexAndEdgeIDs(); len(ids) >= least {
		return ids
	}
	c.Announce("Select the vertices and edges that fail together first.")
	return nil
}

// MakeRisk adds a shared risk over the selection, and puts the keyboard in its name.
func (c Commands) MakeRisk(t *tabs.Tab) {
	members := c.failingTogether(t, 1)
	if members == nil {
		return
	}
	var id string
	t.Edit("Add risk", func(d *drawing.Design) { id = d.AddRisk(members) })
	t.Editor.Select(id)
	c.Fields.FocusName()
}

// Correlate correlates the failures of the selection. Correlations must be disjoint, so it leaves any other.
func (c Commands) Correlate(t *tabs.Tab) {
	const initialRho = 0.5
	members := c.failingTogether(t, 2)
	if members == nil {
		return
	}
	t.Edit("Correlate failures", func(d *drawing.Design) {
		d.Uncorrelate(members)
		set := drawing.Correlation{Members: slices.Clone(members), Rho: drawing.Some(initialRho)}
		d.Correlations = append(d.Correlations, set)
	})
	c.Fields.FocusCorrelation(len(t.Settled().Correlations) - 1)
}

// AddPhase puts a phase after the one on view, or else last, and shows it.
// It is as long as the phase before it; the first takes the design's time.
func AddPhase(t *tabs.Tab) {
	after := t.Phase()
	if after == phases.WholeMission {
		after = phases.Number(len(t.Settled().Phases))
	}
	added := after + 1
	t.Edit("Add phase", func(d *drawing.Design) {
		phase := drawing.Phase{Name: fmt.Sprint("Phase ", len(d.Phases)+1), Duration: drawing.Some(d.Time.Or(1))}
		if len(d.Phases) > 0 {
			phase.Duration = after.In(d).Duration
		}
		d.Phases = slices.Insert(d.Phases, added.Index(), phase)
	})
	t.ViewPhase(added)
}
