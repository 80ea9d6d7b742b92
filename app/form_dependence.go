package app

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// selectedComponents gives the selected vertices and edges, or says that at least so many are needed.
func (w *workspace) selectedComponents(least int) []string {
	chosen := choose(w.current.Settled(), w.current.editor.Selection())
	if ids := chosen.vertexAndEdgeIDs(); len(ids) >= least {
		return ids
	}
	w.status.announce("Select the vertices and edges that fail together first.")
	return nil
}

func (w *workspace) riskFromSelection() {
	if members := w.selectedComponents(1); members != nil {
		var id string
		w.edit("Add risk", func(d *drawing.Design) { id = d.AddRisk(members) })
		w.current.editor.Select(id)
		w.rename()
	}
}

// correlateSelection takes the selected components out of any other correlation, since those must be disjoint.
func (w *workspace) correlateSelection() {
	const firstRho = 0.5
	members := w.selectedComponents(2)
	if members == nil {
		return
	}
	w.edit("Correlate failures", func(d *drawing.Design) {
		d.Uncorrelate(members)
		d.Correlations = append(d.Correlations, drawing.Correlation{Members: slices.Clone(members), Rho: drawing.Some(firstRho)})
	})
	w.inspector.focus(correlationLabel(len(w.current.Settled().Correlations) - 1))
}

func correlationLabel(i int) string { return fmt.Sprint("Correlation ", i+1) }

// correlationsHolding lists the correlations with a selected member, or all of them where nothing is selected.
func correlationsHolding(d *drawing.Design, chosen selection) (found []int) {
	for i, set := range d.Correlations {
		if len(chosen.ids) == 0 || slices.ContainsFunc(set.Members, func(id string) bool { return chosen.has[id] }) {
			found = append(found, i)
		}
	}
	return found
}

// addDependenceList gives the design's form a line for each risk and correlation.
func (w *workspace) addDependenceList(f *form) {
	d := f.tab.Settled()
	if len(d.Risks)+len(d.Correlations) == 0 {
		return
	}
	f.add(heading("Failing together"))
	for i := range d.Risks {
		button := quietButton("", theme.WarningIcon(), func() { f.tab.editor.Select(f.tab.Settled().Risks[i].ID) })
		button.Alignment = widget.ButtonAlignLeading
		f.onUpdate(func(d *drawing.Design) {
			if i < len(d.Risks) {
				button.SetText(words.Shorten(words.Name(d, d.Risks[i].ID)+": "+words.Failure(d.Risks[i].Failure), 36))
			}
		})
		f.add(button)
	}
	w.addDependenceControls(f, selection{})
	f.add(widget.NewSeparator())
}

// addDependenceControls edits the selected risks, and the correlations that hold the selection.
func (w *workspace) addDependenceControls(f *form, chosen selection) {
	d := f.tab.Settled()
	if risks := chosen.risks(d); len(risks) > 0 {
		values := valuesForm{f, within(chosen.risks, func(r *drawing.Risk) *drawing.Values { return &r.Values }), func(*drawing.Design) drawing.Values { return drawing.Values{} }}
		components := chosen.vertexAndEdgeIDs()
		members := func(name string, edit func(members []string) []string) *widget.Button {
			return widget.NewButton(name, func() {
				w.edit(name, func(d *drawing.Design) {
					for _, risk := range chosen.risks(d) {
						risk.Members = edit(slices.DeleteFunc(risk.Members, func(id string) bool { return chosen.has[id] }))
					}
				})
			})
		}
		if len(components) > 0 {
			f.buttons(members("Add to the risk", func(rest []string) []string { return append(rest, components...) }), members("Take out of it", slices.Clip))
		} else {
			values.addFailure()
			values.addCost()
			f.note(always("Shift-click vertices and edges to add them or take them out."))
		}
	}
	for _, i := range correlationsHolding(d, chosen) {
		w.addCorrelationEditor(f, i)
	}
}

func (w *workspace) addCorrelationEditor(f *form, i int) {
	set := func(d *drawing.Design) *drawing.Correlation {
		if i >= len(d.Correlations) { // a trial has just removed it
			return &drawing.Correlation{}
		}
		return &d.Correlations[i]
	}
	entry := f.newField(correlationLabel(i), textBinding{
		get: func(d *drawing.Design) (string, string) { return correlationText(set(d)), "" },
		set: func(text string) (change, error) {
			rho, matrix, err := parseCorrelation(text)
			return func(d *drawing.Design) { set(d).Rho, set(d).Matrix = rho, matrix }, err
		},
	})
	remove := quietButton("", theme.DeleteIcon(), func() {
		w.edit("Remove correlation", func(d *drawing.Design) { d.Correlations = slices.Delete(d.Correlations, i, i+1) })
	})
	f.add(labelled(correlationLabel(i), container.NewBorder(nil, nil, nil, remove, entry)), entry.complaint)
	f.note(func(d *drawing.Design) string {
		return "Of " + words.List(set(d).Members, 6) + ".\nOne ρ from 0 to 1, or a matrix by rows: 1 0.3; 0.3 1"
	})
}

func correlationText(set *drawing.Correlation) string {
	var rows []string
	for _, row := range set.Matrix {
		rows = append(rows, strings.Trim(fmt.Sprint(row), "[]"))
	}
	return numberText(set.Rho) + strings.Join(rows, "; ")
}

func parseCorrelation(text string) (rho drawing.Number, matrix [][]float64, err error) {
	if !strings.Contains(text, ";") {
		x, err := words.ParseNumber(text, words.CommasUnknown)
		return drawing.Some(x), nil, err
	}
	for line := range strings.SplitSeq(text, ";") {
		var row []float64
		for cell := range strings.FieldsSeq(line) {
			x, err := words.ParseNumber(cell, words.CommasUnknown)
			if row = append(row, x); err != nil {
				return rho, nil, err
			}
		}
		matrix = append(matrix, row)
	}
	return rho, matrix, nil
}
