package app

import (
	"errors"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/solver"
)

// resultsPanel shows what is known about the current design.
type resultsPanel struct {
	w        *workspace
	object   fyne.CanvasObject
	headline *headline
	delay    *delaySection
	weakest  *weakestSection
	message  *widget.Label
	notes    *widget.Label
	body     *fyne.Container
}

func newResultsPanel(w *workspace) *resultsPanel {
	p := &resultsPanel{w: w, headline: newHeadline(), delay: newDelaySection(), weakest: newWeakestSection(w), message: paragraph(""), notes: caption("")}
	p.body = column(0, p.message, p.delay.object, p.weakest.object, p.notes)
	p.object = container.NewBorder(padded(0, 5, p.headline.object), nil, nil, nil, container.NewVScroll(padded(0, 5, p.body)))
	return p
}

func (p *resultsPanel) refresh() {
	d, analysis := p.w.current.Design(), p.w.current.Analysis()
	p.headline.show(d, analysis)
	p.delay.show(d, analysis)
	p.weakest.show(d, analysis)
	say(p.message, advice(d, analysis))
	notes := ""
	if analysis.Result != nil && !analysis.Stale {
		notes = strings.Join(analysis.Result.Notes, "\n")
	}
	say(p.notes, notes)
	relayout(p.body, p.object)
}

// advice says why there is no result, and what to do about it.
func advice(d *drawing.Design, analysis document.Analysis) string {
	switch {
	case analysis.Err == nil:
		return ""
	case len(d.Vertices) == 0:
		return "Results appear here as you draw."
	case errors.Is(analysis.Err, solver.ErrNoTerminals) && len(d.Sources) == 0:
		return "Mark where messages start: press S and click a vertex."
	case errors.Is(analysis.Err, solver.ErrNoTerminals) && len(d.Targets) == 0:
		return "Mark where messages must arrive: press T and click a vertex."
	default:
		return sentence(analysis.Err)
	}
}
