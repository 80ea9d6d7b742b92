package results

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// cutsPage lists the likeliest minimal cut sets.
type cutsPage struct {
	box     *fyne.Container
	summary *widget.Label
	caveat  *widgets.Warnings
	list    *widgets.Ranking
	cuts    []solver.Cut
}

const cutsShown = 40

func newCutsPage(hooks Hooks) *cutsPage {
	p := &cutsPage{summary: widgets.Caption(""), caveat: widgets.NewWarnings(nil)}
	p.list = widgets.NewRanking(func(row int) { hooks.OnCut(p.cuts[row].Members) })
	title := widgets.Titled("Minimal cut sets", "probability")
	p.box = widgets.Column(0, title, p.caveat.Row, p.summary, widgets.Padded(0, 2, p.list))
	return p
}

func (p *cutsPage) object() *fyne.Container { return p.box }

func (p *cutsPage) show(subject Subject) {
	r, stale := subject.Analysis().Showing(solver.Cuts)
	nameOf := func(id string) string { return words.Name(subject.Design(), id) }
	p.cuts = r.Cuts[:min(len(r.Cuts), cutsShown)]
	rows := make([]chart.Row, len(p.cuts))
	for i, cut := range p.cuts {
		rows[i] = chart.Row{
			Name:     words.Cut(cut, nameOf),
			Value:    words.Value(words.CutProbability(cut), 3),
			Dimmed:   stale,
			Heat:     widgets.NoHeat,
			Selected: len(cut.Members) > 0 && slices.Equal(cut.Members, subject.LitCut),
		}
	}
	p.list.SetRows(rows)
	var caveats []string
	if caveat := words.CutsCaveat(r); caveat != "" {
		caveats = []string{caveat}
	}
	p.caveat.Set(caveats)
	switch {
	case r.Cuts == nil || stale:
		widgets.Say(p.summary, whyMissing(subject.Analysis()))
	case len(r.Cuts) == 0:
		widgets.Say(p.summary, "No failure can stop this network.")
	default:
		singles := words.Count(len(r.SinglePoints), "single point", "single points")
		widgets.Say(p.summary, singles+" of failure. Click a set to light it up.")
	}
}
