package inspector

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/form"
	"github.com/netrel/netrel/app/internal/selection"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/canvas/scene/words"
)

// addDependenceList gives the design's form a line for each risk and correlation.
func addDependenceList(b builder) {
	if len(b.design.Risks)+len(b.design.Correlations) == 0 {
		return
	}
	b.Add(widgets.Heading("Failing together"))
	for i := range b.design.Risks {
		button := widgets.QuietButton("", theme.WarningIcon(), func() {
			b.hooks.OnSelect(b.Document.Settled().Risks[i].ID)
		})
		button.Alignment = widget.ButtonAlignLeading
		b.OnUpdate(func(d *drawing.Design) {
			if i < len(d.Risks) {
				risk := &d.Risks[i]
				button.SetText(words.Shorten(words.Name(d, risk.ID)+": "+words.Failure(risk.Failure), 36))
			}
		})
		b.Add(button)
	}
	addDependence(b, selection.Selection{})
	b.Add(widget.NewSeparator())
}

// addDependence edits the selected risks, and the correlations that hold the selection.
func addDependence(b builder, chosen selection.Selection) {
	switch {
	case len(chosen.Risks(b.design)) == 0:
	case len(chosen.VertexAndEdgeIDs()) > 0:
		addRiskMembership(b, chosen)
	default:
		valuesSection{b, attribute.Risk, form.Values{Own: chosen.Values, Inherited: chosen.Inherited}}.add()
		b.Note(form.Always("Shift-click vertices and edges to add them or take them out."))
	}
	for _, i := range correlationsHolding(b.design, chosen) {
		addCorrelation(b, i)
	}
}

// addRiskMembership puts the selected vertices and edges into the selected risks, or takes them out.
func addRiskMembership(b builder, chosen selection.Selection) {
	button := func(name string, added []string) *widget.Button {
		return widget.NewButton(name, func() {
			b.edit(name, func(d *drawing.Design) {
				for _, risk := range chosen.Risks(d) {
					risk.Members = append(slices.DeleteFunc(risk.Members, chosen.Has), added...)
				}
			})
		})
	}
	b.Buttons(button("Add to the risk", chosen.VertexAndEdgeIDs()), button("Take out of it", nil))
}

func correlationLabel(index int) string { return fmt.Sprint("Correlation ", index+1) }

// correlationsHolding lists the correlations with a selected member, or all of them where nothing is selected.
func correlationsHolding(d *drawing.Design, chosen selection.Selection) (found []int) {
	for i, set := range d.Correlations {
		if chosen.Concerns(set.Members) {
			found = append(found, i)
		}
	}
	return found
}

func addCorrelation(b builder, index int) {
	in := func(d *drawing.Design) *drawing.Correlation {
		if index >= len(d.Correlations) { // an edit has just removed it
			return &drawing.Correlation{}
		}
		return &d.Correlations[index]
	}
	field := b.NewField(correlationLabel(index), form.Binding{
		Get: func(d *drawing.Design) (string, string) { return correlationText(in(d)), "" },
		Set: func(text string) (form.Edit, error) {
			rho, matrix, err := parseCorrelation(text)
			return func(d *drawing.Design) {
				in(d).Rho = rho
				in(d).Matrix = matrix
			}, err
		},
	})
	remove := widgets.QuietButton("", theme.DeleteIcon(), func() {
		b.edit("Remove correlation", func(d *drawing.Design) {
			d.Correlations = slices.Delete(d.Correlations, index, index+1)
		})
	})
	b.Add(widgets.Labelled(field.Label, container.NewBorder(nil, nil, nil, remove, field)), field.Error)
	b.Note(func(d *drawing.Design) string {
		return "Of " + words.List(in(d).Members, 6) + ".\nOne ρ from 0 to 1, or a matrix by rows: 1 0.3; 0.3 1"
	})
}

func correlationText(set *drawing.Correlation) string {
	var rows []string
	for _, row := range set.Matrix {
		rows = append(rows, strings.Trim(fmt.Sprint(row), "[]"))
	}
	return widgets.NumberText(set.Rho) + strings.Join(rows, "; ")
}

// parseCorrelation reads one number, or a matrix whose rows are parted by semicolons.
func parseCorrelation(text string) (rho drawing.Number, matrix [][]float64, err error) {
	if !strings.Contains(text, ";") {
		x, err := words.ParseNumber(text, words.CommasUnknown)
		return drawing.Some(x), nil, err
	}
	for line := range strings.SplitSeq(text, ";") {
		var row []float64
		for cell := range strings.FieldsSeq(line) {
			x, err := words.ParseNumber(cell, words.CommasUnknown)
			if err != nil {
				return rho, nil, err
			}
			row = append(row, x)
		}
		matrix = append(matrix, row)
	}
	return rho, matrix, nil
}
