package results

import (
	"errors"
	"fmt"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/traits"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// advice says why a design has no result, and what to do about it.
func advice(d *drawing.Design, err error) string {
	noTerminals := errors.Is(err, solver.ErrNoTerminals)
	switch {
	case err == nil:
		return ""
	case len(d.Vertices) == 0:
		return "Results appear here as you draw."
	case len(d.Uncovered()) > 0:
		g := d.Uncovered()[0]
		needed := words.Count(max(g.Required(), 1), "sensor", "sensors")
		lack := fmt.Sprintf("“%s” needs %s to report, but has %d.", words.Shorten(g.Name, 40), needed, len(g.Members))
		return lack + " Move sensors nearer, make the area smaller, or raise the sensing radius."
	case noTerminals && len(d.Sources) == 0 && traits.UsesSensors(d):
		return "Mark what must be reported: press A and drag a box around it, or press S and click a sensor."
	case noTerminals && len(d.Sources) == 0:
		return "Mark where messages start: press S and click a vertex."
	case noTerminals && len(d.Targets) == 0:
		return "Mark where messages must arrive: press T and click a vertex, or G to place a gateway."
	default:
		return widgets.Sentence(err)
	}
}

// whyMissing says why one measure is not there.
func whyMissing(analysis document.Analysis) string {
	switch {
	case analysis.Running:
		return "Solving…"
	case analysis.Result != nil:
		return "Not available."
	default:
		return ""
	}
}
