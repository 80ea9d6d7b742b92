// Package phases is the view of one phase of a mission, and the strip that switches between them.
package phases

import "github.com/netrel/netrel/canvas/drawing"

// Number says which phase is on view, counted from 1.
type Number int

// WholeMission is the view of no phase in particular.
const WholeMission Number = 0

// Index gives the phase's place in the design's list.
func (n Number) Index() int { return int(n) - 1 }

// In finds the phase in d. Where d has no such phase it gives an empty one that belongs to no design.
func (n Number) In(d *drawing.Design) *drawing.Phase {
	if !n.existsIn(d) {
		return &drawing.Phase{}
	}
	return &d.Phases[n.Index()]
}

func (n Number) existsIn(d *drawing.Design) bool { return n != WholeMission && int(n) <= len(d.Phases) }

// Groups finds the phase's own sources or targets in d, or the design's where there is no such phase.
func (n Number) Groups(d *drawing.Design, role drawing.Role) *[]drawing.Group {
	switch {
	case !n.existsIn(d):
		return d.Groups(role)
	case role == drawing.Source:
		return &n.In(d).Sources
	default:
		return &n.In(d).Targets
	}
}

// WithTerminals gives d with the terminals that hold in the phase. The result shares d's memory.
func (n Number) WithTerminals(d *drawing.Design) *drawing.Design {
	phase := n.In(d)
	if len(phase.Sources)+len(phase.Targets) == 0 {
		return d
	}
	shown := *d
	if len(phase.Sources) > 0 {
		shown.Sources = phase.Sources
	}
	if len(phase.Targets) > 0 {
		shown.Targets = phase.Targets
	}
	return &shown
}
