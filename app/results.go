package app

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// resultsPanel shows what is known about the current design: the headline, and one of several pages.
type resultsPanel struct {
	w        *workspace
	object   *fyne.Container
	whatIf   *whatIfBanner
	headline *headline
	overview *overviewPage
	pages    []namedPage
	selected int

	switcher       *fyne.Container
	message, notes *widget.Label
	body           *fyne.Container
}

type page interface {
	object() *fyne.Container
	show(*drawing.Design, document.Analysis)
}

type namedPage struct {
	page
	button *widget.Button
	// suits says whether a design has the page at all.
	suits func(*drawing.Design) bool
}

type overviewPage struct {
	box     *fyne.Container
	delay   *delaySection
	weakest *weakestSection
}

func (p *overviewPage) object() *fyne.Container { return p.box }

func (p *overviewPage) show(d *drawing.Design, analysis document.Analysis) {
	p.delay.show(d, analysis)
	p.weakest.show(d, analysis)
}

func newResultsPanel(w *workspace) *resultsPanel {
	overview := &overviewPage{delay: newDelaySection(), weakest: newWeakestSection(w)}
	overview.box = column(0, overview.delay.object, overview.weakest.object)
	p := &resultsPanel{w: w, whatIf: newWhatIfBanner(w), headline: newHeadline(), overview: overview, message: paragraph(""), notes: caption(""), switcher: container.New(layout.NewCustomPaddedHBoxLayout(0))}
	p.body = column(0, p.message)
	p.addPage("Overview", overview, isSteady)
	p.addPage("Deadline", newDeadlinePage(w), isSteady)
	p.addPage("Cuts", newCutsPage(w), isSteady)
	p.addPage("Reach", newReachPage(w), isSteady)
	p.addPage("Time", newTimePage(w), func(d *drawing.Design) bool { return isSteady(d) && d.Ages() })
	p.addPage("Mission", newMissionPage(), func(d *drawing.Design) bool { return !isSteady(d) })
	p.body.Add(p.notes)
	top := column(0, padded(0, 5, column(0, p.whatIf.object, p.headline.object)), padded(2, 6, p.switcher), widget.NewSeparator())
	p.object = container.NewBorder(top, nil, nil, nil, container.NewVScroll(padded(0, 5, p.body)))
	return p
}

// isSteady reports whether a design is one network throughout, and no mission.
func isSteady(d *drawing.Design) bool { return len(d.Phases) == 0 }

func (p *resultsPanel) addPage(name string, content page, suits func(*drawing.Design) bool) {
	index := len(p.pages)
	button := quietButton(name, nil, func() {
		p.selected = index
		p.refresh()
	})
	p.pages = append(p.pages, namedPage{content, button, suits})
	p.switcher.Add(button)
	p.body.Add(content.object())
}

func (p *resultsPanel) refresh() {
	d, analysis := p.w.current.Design(), p.w.current.Analysis()
	p.whatIf.refresh()
	p.headline.show(d, analysis)
	showIf(p.switcher, analysis.Err == nil)
	if !p.pages[p.selected].suits(d) {
		p.selected = slices.IndexFunc(p.pages, func(page namedPage) bool { return page.suits(d) })
	}
	for i, page := range p.pages {
		showIf(page.button, page.suits(d))
		shown := i == p.selected && analysis.Err == nil
		if showIf(page.object(), shown); shown {
			page.show(d, analysis)
			relayout(page.object())
		}
		emphasise(page.button, shown, widget.MediumImportance)
	}
	say(p.message, advice(d, analysis))
	say(p.notes, strings.Join(fresh(analysis).Notes, "\n"))
	relayout(p.switcher, p.body, p.object)
}

// advice says why there is no result, and what to do about it.
func advice(d *drawing.Design, analysis document.Analysis) string {
	switch {
	case analysis.Err == nil:
		return ""
	case len(d.Vertices) == 0:
		return "Results appear here as you draw."
	case len(d.Uncovered()) > 0:
		g := d.Uncovered()[0]
		return fmt.Sprintf("“%s” needs %s to report, but has %d. Move sensors nearer, make the area smaller, or raise the sensing radius.",
			words.Shorten(g.Name, 40), words.Count(max(g.Required(), 1), "sensor", "sensors"), len(g.Members))
	case errors.Is(analysis.Err, solver.ErrNoTerminals) && len(d.Sources) == 0 && usesSensors(d):
		return "Mark what must be reported: press A and drag a box around it, or press S and click a sensor."
	case errors.Is(analysis.Err, solver.ErrNoTerminals) && len(d.Sources) == 0:
		return "Mark where messages start: press S and click a vertex."
	case errors.Is(analysis.Err, solver.ErrNoTerminals) && len(d.Targets) == 0:
		return "Mark where messages must arrive: press T and click a vertex, or G to place a gateway."
	default:
		return sentence(analysis.Err)
	}
}
