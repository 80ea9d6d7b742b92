// Package traits says which features a design uses, so that the panels can leave out the rest.
package traits

import (
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
)

// IsMission reports whether a design has phases, and so is more than one network.
func IsMission(d *drawing.Design) bool { return len(d.Phases) > 0 }

// UsesTime reports whether a design has a time, or anything in it ages or would by default.
func UsesTime(d *drawing.Design) bool {
	return d.Time.IsSet() || d.Defaults.Vertex.MTTF.IsSet() || d.Defaults.Edge.MTTF.IsSet() || d.Ages()
}

// UsesSensors reports whether a design has anything of a sensor layout.
func UsesSensors(d *drawing.Design) bool {
	var none drawing.Equipment
	isEquipped := func(v drawing.Vertex) bool { return v.Kind != "" || v.Equipment != none }
	return d.Radio.Range.IsSet() || d.Defaults.Vertex.Equipment != none || slices.ContainsFunc(d.Vertices, isEquipped)
}

// ManyToMany reports whether there are several sources and several targets, so that it matters whose success counts.
func ManyToMany(d *drawing.Design) bool {
	several := func(groups []drawing.Group) bool {
		return len(groups) > 1 || len(groups) == 1 && len(groups[0].Members) > 1
	}
	return several(d.Sources) && several(d.Targets)
}
