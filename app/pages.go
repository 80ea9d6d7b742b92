package app

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// fresh gives the result if it belongs to the design as it stands, and otherwise an empty one.
func fresh(analysis document.Analysis) *solver.Result {
	if analysis.Result == nil || analysis.Stale {
		return &solver.Result{}
	}
	return analysis.Result
}

// absence says why a measure is not there.
func absence(analysis document.Analysis) string {
	switch {
	case analysis.Running:
		return "Solving…"
	case analysis.Result != nil:
		return "Not available."
	default:
		return ""
	}
}

// cutsPage lists the likeliest minimal cut sets. Choosing one lights it up.
type cutsPage struct {
	w       *workspace
	box     *fyne.Container
	summary *widget.Label
	list    *ranking
	cuts    []solver.Cut
}

const cutsShown = 40

func newCutsPage(w *workspace) *cutsPage {
	p := &cutsPage{w: w, summary: caption("")}
	p.list = newRanking(func(row int) {
		t := w.current
		if members := p.cuts[row].Members; slices.Equal(t.litCut, members) {
			t.litCut = nil
		} else {
			t.litCut = members
			t.editor.PanTo(members...)
		}
		w.refresh(t)
	})
	p.box = column(0, titled("Minimal cut sets", "probability"), p.summary, padded(0, 2, p.list))
	return p
}

func (p *cutsPage) object() *fyne.Container { return p.box }

func (p *cutsPage) show(d *drawing.Design, analysis document.Analysis) {
	r := fresh(analysis)
	p.cuts = r.Cuts[:min(len(r.Cuts), cutsShown)]
	rows := make([]chart.Row, len(p.cuts))
	for i, cut := range p.cuts {
		name := words.Cut(cut, func(id string) string { return words.Name(d, id) })
		rows[i] = chart.Row{Name: name, Value: words.Number(cut.Probability, 3), Heat: -1, Selected: len(cut.Members) > 0 && slices.Equal(cut.Members, p.w.current.litCut)}
	}
	p.list.setRows(rows)
	switch {
	case r.Cuts == nil:
		say(p.summary, absence(analysis))
	case len(r.Cuts) == 0:
		say(p.summary, "No failure can stop this network.")
	default:
		say(p.summary, words.Count(len(r.SinglePoints), "single point", "single points")+" of failure. Click a set to light it up.")
	}
}

// reachPage shows how often vertices are in touch.
type reachPage struct {
	box     *fyne.Container
	summary *widget.Label
	list    *ranking
	result  *solver.Result
	ids     []string
}

func newReachPage(w *workspace) *reachPage {
	p := &reachPage{summary: caption("")}
	p.list = newRanking(func(row int) { w.current.editor.Reveal(p.ids[row]) })
	p.box = column(0, titled("Least often in touch", "probability"), p.summary, padded(0, 2, p.list),
		padded(4, 4, widget.NewButton("Show as a heat map", func() { w.setOverlay(scene.Reach) })))
	return p
}

func (p *reachPage) object() *fyne.Container { return p.box }

func (p *reachPage) show(d *drawing.Design, analysis document.Analysis) {
	r := fresh(analysis)
	if r != p.result {
		p.result, p.ids = r, words.Remotest(r.Reach)
	}
	rows := make([]chart.Row, min(len(p.ids), weakestShown))
	for i, id := range p.ids[:len(rows)] {
		rows[i] = chart.Row{Name: words.Name(d, id), Value: words.Chance(r.Reach[id], 3), Heat: (1 - r.Reach[id].Value) / max(1-r.Reach[p.ids[0]].Value, 1e-300)}
	}
	if p.list.setRows(rows); r.InTouch == nil {
		say(p.summary, absence(analysis))
	} else {
		say(p.summary, fmt.Sprintf("On average %s of %d vertices are in touch (%s).", words.Value(*r.InTouch, 5), len(d.Vertices), words.Trust(*r.InTouch)))
	}
}
