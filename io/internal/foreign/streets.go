package foreign

import (
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// streetFlag is the attribute by which OSMnx tells whether an edge of its directed graph lies on a one-way street.
// A two-way street has an edge for each direction, and the flag is false on both.
const streetFlag = "oneway"

func isStreetFlag(a Attribute) bool { return a.Name == streetFlag }

// isListOfStreetFlags spots the flag of an edge that was merged from streets of both kinds.
func isListOfStreetFlags(a Attribute) bool { return isStreetFlag(a) && strings.HasPrefix(a.Value, "[") }

// keepStreetsDirected leaves a street's edges one-way where both are listed. Two two-way edges would be parallel links.
func (b *Builder) keepStreetsDirected() {
	edges := b.design.Edges
	listed := make(map[[2]string]bool, len(b.twoWayStreets))
	for _, i := range b.twoWayStreets {
		listed[[2]string{edges[i].From, edges[i].To}] = true
	}
	kept := 0
	for _, i := range b.twoWayStreets {
		if listed[[2]string{edges[i].To, edges[i].From}] {
			edges[i].Directed = drawing.Some(true)
			kept++
		}
	}
	if kept > 0 {
		b.Note("The graph lists each direction of its two-way streets, so %s stayed one-way though %q is false.",
			words.Count(kept, "edge", "edges"), streetFlag)
	}
}
