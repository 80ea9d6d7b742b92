package results

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/scene/words"
)

// whatIfBanner says that the results are not the design's own, and what has become of the messages.
type whatIfBanner struct {
	object *fyne.Container
	text   *widget.Label
	allOn  *widget.Button
}

func newWhatIfBanner() *whatIfBanner {
	b := &whatIfBanner{text: widgets.Caption(""), allOn: widget.NewButton("All on", nil)}
	b.text.Importance = widget.WarningImportance
	row := container.NewBorder(nil, nil, nil, container.NewCenter(b.allOn), b.text)
	b.object = widgets.Column(0, row, widget.NewSeparator())
	return b
}

func (b *whatIfBanner) show(subject Subject) {
	widgets.ShowIf(b.object, subject.AskingWhatIf)
	if !subject.AskingWhatIf {
		return
	}
	b.allOn.OnTapped = func() { subject.Switch(subject.Off()...) }
	widgets.Say(b.text, whatIfText(subject.Document))
	widgets.ShowIf(b.allOn, len(subject.Off()) > 0)
}

func whatIfText(doc *document.Document) string {
	text := "What if: " + words.Count(len(doc.Off()), "component is", "components are") + " off."
	route, ok := doc.Route()
	if !ok {
		return text
	}
	if route.Used == nil {
		text += " No message gets through."
	} else {
		delay := words.Number(route.Delay, 6)
		text += fmt.Sprintf(" The quickest route takes %s%s.", delay, words.DelayUnit(doc.Design()))
	}
	if len(route.Stranded) > 0 {
		text += " " + words.Count(len(route.Stranded), "vertex is", "vertices are") + " cut off."
	}
	return text
}
