package app

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// weakestSection ranks the components by their share of the network's failures.
type weakestSection struct {
	w      *workspace
	object *fyne.Container
	list   *ranking

	result *solver.Result
	ids    []string
}

const weakestShown = 8

func newWeakestSection(w *workspace) *weakestSection {
	s := &weakestSection{w: w}
	s.list = newRanking(func(row int) {
		w.current.editor.Reveal(s.ids[row])
		w.current.editor.TakeFocus()
	})
	s.object = column(0, widget.NewSeparator(), titled("Weakest components", "share of failures"), padded(0, 2, s.list))
	return s
}

// titled is a section's heading, with a few words on the right.
func titled(title, aside string) fyne.CanvasObject {
	right := caption(aside)
	right.Wrapping = fyne.TextWrapOff
	return container.NewBorder(nil, nil, nil, right, heading(title))
}

func (s *weakestSection) show(d *drawing.Design, analysis document.Analysis) {
	if analysis.Result != s.result {
		if s.result, s.ids = analysis.Result, nil; s.result != nil {
			s.ids = words.Weakest(s.result.Importance)
			s.ids = s.ids[:min(len(s.ids), weakestShown)]
		}
	}
	selection, rows := s.w.current.editor.Selection(), make([]chart.Row, len(s.ids))
	for i, id := range s.ids {
		entry := s.result.Importance[id]
		rows[i] = chart.Row{
			Name: words.Name(d, id), Value: words.Percent(entry.Criticality), Selected: slices.Contains(selection, id),
			Heat: entry.Criticality / s.result.Importance[s.ids[0]].Criticality,
		}
		if analysis.Stale {
			rows[i].Value = "…"
		} else if entry.Method != solver.Exact {
			rows[i].Value = "≈ " + words.Number(100*entry.Criticality, 2) + "%"
		}
	}
	s.list.setRows(rows)
	showIf(s.object, len(rows) > 0)
	relayout(s.object)
}
