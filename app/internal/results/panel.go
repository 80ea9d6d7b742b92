// Package results is the panel that shows what is known about a design: the headline, and one of several pages.
package results

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/traits"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// Subject is what the panel shows.
type Subject struct {
	*document.Document
	// Selected and LitCut are picked out in the lists.
	Selected, LitCut []string
	AskingWhatIf     bool
}

// Hooks are how the panel asks for what is not its job. None may be nil.
type Hooks struct {
	// OnReveal asks for components to be selected and brought into view.
	OnReveal func(ids ...string)
	// OnDone hears that the user has finished with a control, which can give up the keyboard.
	OnDone func()
	// OnCut hears of a click on a cut set.
	OnCut func(members []string)
	// OnHeatMap asks for reach to be shown on the canvas.
	OnHeatMap func()
	// OnRefused hears why an edit could not be made.
	OnRefused func(error)
}

// page is one way to look at the results.
type page interface {
	object() *fyne.Container
	show(Subject)
}

// pageEntry is a page with the button that turns to it.
type pageEntry struct {
	page
	button *widget.Button
	// suits says whether a design has the page at all.
	suits func(*drawing.Design) bool
}

// Panel is the panel.
type Panel struct {
	Object *fyne.Container

	subject  Subject
	whatIf   *whatIfBanner
	headline *headline
	pages    []pageEntry
	selected int

	switcher, body *fyne.Container
	advice, notes  *widget.Label
}

// New makes an empty panel.
func New(hooks Hooks) *Panel {
	p := &Panel{
		whatIf:   newWhatIfBanner(),
		headline: newHeadline(),
		switcher: container.New(layout.NewCustomPaddedHBoxLayout(0)),
		advice:   widgets.Paragraph(""),
		notes:    widgets.Caption(""),
	}
	p.body = widgets.Column(0, p.advice)
	isSteady := func(d *drawing.Design) bool { return !traits.IsMission(d) }
	p.addPage("Overview", newOverviewPage(hooks), isSteady)
	p.addPage("Deadline", newDeadlinePage(hooks), isSteady)
	p.addPage("Cuts", newCutsPage(hooks), isSteady)
	p.addPage("Reach", newReachPage(hooks), isSteady)
	p.addPage("Time", newTimePage(hooks), func(d *drawing.Design) bool { return isSteady(d) && d.Ages() })
	p.addPage("Mission", missionPage{newTimeChart()}, traits.IsMission)
	p.body.Add(p.notes)

	head := widgets.Padded(0, 5, widgets.Column(0, p.whatIf.object, p.headline.object))
	top := widgets.Column(0, head, widgets.Padded(2, 6, p.switcher), widget.NewSeparator())
	p.Object = container.NewBorder(top, nil, nil, nil, container.NewVScroll(widgets.Padded(0, 5, p.body)))
	return p
}

func (p *Panel) addPage(name string, content page, suits func(*drawing.Design) bool) {
	index := len(p.pages)
	button := widgets.QuietButton(name, nil, func() {
		p.selected = index
		p.Show(p.subject)
	})
	p.pages = append(p.pages, pageEntry{content, button, suits})
	p.switcher.Add(button)
	p.body.Add(content.object())
}

// Show brings the panel up to date.
func (p *Panel) Show(subject Subject) {
	p.subject = subject
	d, analysis := subject.Design(), subject.Analysis()
	p.whatIf.show(subject)
	p.headline.show(d, analysis)
	widgets.ShowIf(p.switcher, analysis.Err == nil)
	if !p.pages[p.selected].suits(d) {
		p.selected = slices.IndexFunc(p.pages, func(entry pageEntry) bool { return entry.suits(d) })
	}
	for i, entry := range p.pages {
		shown := i == p.selected && analysis.Err == nil
		widgets.ShowIf(entry.button, entry.suits(d))
		widgets.ShowIf(entry.object(), shown)
		if shown {
			entry.show(subject)
			widgets.Relayout(entry.object())
		}
		widgets.Emphasise(entry.button, shown, widget.MediumImportance)
	}
	widgets.Say(p.advice, advice(d, analysis.Err))
	widgets.Say(p.notes, strings.Join(words.GeneralNotes(analysis.Fresh()), "\n"))
	widgets.Relayout(p.switcher, p.body, p.Object)
}
