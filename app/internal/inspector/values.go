package inspector

import (
	"slices"
	"strings"

	"github.com/netrel/netrel/app/internal/form"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/canvas/drawing/unused"
	"github.com/netrel/netrel/canvas/scene/words"
)

// labelOf gives an attribute's title, with its unit if it has one.
func labelOf(a *attribute.Attribute, d *drawing.Design) string {
	return a.Title + words.InUnit(a.UnitIn(d))
}

// valuesSection edits the values of components of one sort, or of a default.
type valuesSection struct {
	builder
	sort   attribute.Sort
	values form.Values
}

// add adds the failure model and every amount that is declared for the sort.
func (s valuesSection) add() {
	s.addFailure()
	s.addAmounts()
}

func (s valuesSection) addAmounts() {
	for _, a := range attribute.Of(s.sort, attribute.Amount) {
		s.Text(labelOf(a, s.design), s.values.Amount(a))
	}
}

func (s valuesSection) addFailure() {
	s.Choice("Failure", modelNames,
		func(d *drawing.Design) int { return int(commonModel(s.values.Own(d))) },
		func(index int) form.Edit { return convertAll(s.values, failureModel(index)) })
	switch commonModel(s.values.Own(s.design)) {
	case modelMixed, modelP:
		s.Text(attribute.P.Title, s.values.Probability(attribute.P))
	case modelQ:
		s.Text(attribute.Q.Title, s.values.Probability(attribute.Q))
	case modelExponential:
		s.addMTTF()
	case modelWeibull:
		s.addMTTF()
		s.addRequired(attribute.Shape)
	case modelRepairable:
		s.addMTTF()
		s.addRequired(attribute.MTTR)
	}
}

func (s valuesSection) addRequired(a *attribute.Attribute) {
	bind := form.OfUnit(a)(s.values.Places(a), form.Always(""))
	s.Text(labelOf(a, s.design), form.Required(bind))
}

func (s valuesSection) addMTTF() {
	s.addRequired(attribute.MTTF)
	s.Note(func(d *drawing.Design) string {
		mttf, _ := form.Common(s.values.Places(attribute.MTTF)(d))
		return strings.TrimSpace(words.Rate(mttf.Or(0)) + " Type 5 y, 90 d, 2e-6/h or 300 FIT.")
	})
}

// addPer offers values for each length of a cable or pipe, once the design has a unit of length.
func (s valuesSection) addPer() {
	per := s.values.Places(attribute.Per)
	if s.design.Units.Length != "" || slices.ContainsFunc(per(s.design), (*drawing.Number).IsSet) {
		s.Text(labelOf(attribute.Per, s.design), form.Numbers(per, form.Always(attribute.Per.Unset)))
		s.Note(func(d *drawing.Design) string {
			if slices.ContainsFunc(s.values.Own(d), unused.IsLonePer) {
				return "This has no effect yet: it scales only the values typed here, not those shown in grey."
			}
			return ""
		})
	}
}
