package app

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/words"
)

// failureModel is a way to say how a component fails.
type failureModel int

const (
	modelMixed failureModel = iota - 1
	// modelP also stands for no model of one's own, since typing a p is the usual next step.
	modelP
	modelQ
	modelExponential
	modelWeibull
	modelRepairable
)

var modelNames = []string{"Works with p", "Fails with q", "Wears out (MTTF)", "Weibull life", "Repairable"}

func modelOf(f drawing.Failure) failureModel {
	switch {
	case f.Q.IsSet():
		return modelQ
	case f.Shape.IsSet():
		return modelWeibull
	case f.MTTR.IsSet():
		return modelRepairable
	case f.MTTF.IsSet():
		return modelExponential
	default:
		return modelP
	}
}

func modelOfAll(values []*drawing.Values) failureModel {
	if len(values) == 0 || slices.ContainsFunc(values, func(v *drawing.Values) bool { return modelOf(v.Failure) != modelOf(values[0].Failure) }) {
		return modelMixed
	}
	return modelOf(values[0].Failure)
}

// What a component starts with when it is first given a model that needs them, in hours.
const firstTime, firstMTTF, firstMTTR, firstShape = 8760.0, 100_000.0, 24.0, 2.0

// converted gives a failure model of another kind, keeping what carries over.
func converted(d *drawing.Design, from drawing.Failure, to failureModel) drawing.Failure {
	up, down := scene.OwnChance(d, drawing.Values{Failure: from})
	tidy := func(x float64) drawing.Number { return drawing.Some(words.Rounded(x, 12)) }
	mttf := cmp.Or(from.MTTF, drawing.Some(firstMTTF))
	return map[failureModel]drawing.Failure{
		modelP: {P: tidy(up)}, modelQ: {Q: tidy(down)}, modelExponential: {MTTF: mttf},
		modelWeibull: {MTTF: mttf, Shape: drawing.Some(firstShape)}, modelRepairable: {MTTF: mttf, MTTR: drawing.Some(firstMTTR)},
	}[to]
}

// valuesForm edits the failure model, delay and cost of one or many components.
type valuesForm struct {
	*form
	values func(*drawing.Design) []*drawing.Values
	// inherited gives what holds where the components leave a value out.
	inherited func(*drawing.Design) drawing.Values
}

func (f valuesForm) addFailure() {
	f.choice("Failure", modelNames, func(d *drawing.Design) int { return int(modelOfAll(f.values(d))) }, func(index int) change {
		return func(d *drawing.Design) {
			model, inherited := failureModel(index), f.inherited(d).Failure
			for _, v := range f.values(d) {
				v.Failure = converted(d, cmp.Or(v.Failure, inherited), model)
			}
			if (model == modelExponential || model == modelWeibull) && len(d.Phases) == 0 {
				d.Time = cmp.Or(d.Time, drawing.Some(firstTime))
			}
		}
	})
	mttfs := within(f.values, func(v *drawing.Values) *drawing.Number { return &v.MTTF })
	addMTTF := func() {
		f.text("MTTF (h)", required(hoursBinding(mttfs, always(""))))
		f.note(func(d *drawing.Design) string {
			mttf, _ := shared(mttfs(d))
			return strings.TrimSpace(words.Rate(mttf.Or(0)) + " Type 5 y, 90 d, 2e-6/h or 300 FIT.")
		})
	}
	switch modelOfAll(f.values(f.tab.Settled())) {
	case modelMixed, modelP:
		f.text("Probability p", f.sole(func(f *drawing.Failure) *drawing.Number { return &f.P }))
	case modelQ:
		f.text("Probability q", f.sole(func(f *drawing.Failure) *drawing.Number { return &f.Q }))
	case modelExponential:
		addMTTF()
	case modelWeibull:
		addMTTF()
		f.text("Shape", required(numberBinding(within(f.values, func(v *drawing.Values) *drawing.Number { return &v.Shape }), always(""))))
	case modelRepairable:
		addMTTF()
		f.text("MTTR (h)", required(hoursBinding(within(f.values, func(v *drawing.Values) *drawing.Number { return &v.MTTR }), always(""))))
	}
}

// sole binds a number that is a whole failure model. Clearing it returns to the default.
func (f valuesForm) sole(number func(*drawing.Failure) *drawing.Number) textBinding {
	failures := within(f.values, func(v *drawing.Values) *drawing.Failure { return &v.Failure })
	bind := numberBinding(within(failures, number), func(d *drawing.Design) string { return words.Failure(f.inherited(d).Failure) })
	bind.set = func(text string) (change, error) {
		var failure drawing.Failure
		n, err := parseOptional(text)
		if *number(&failure) = n; err == nil {
			_, err = failure.Model()
		}
		return setAll(failures, failure), err
	}
	return bind
}

func required(bind textBinding) textBinding {
	set := bind.set
	bind.set = func(text string) (change, error) {
		if text == "" {
			return nil, errors.New("this model needs a number here")
		}
		return set(text)
	}
	return bind
}

func (f valuesForm) optional(number func(*drawing.Values) *drawing.Number) textBinding {
	return numberBinding(within(f.values, number), func(d *drawing.Design) string {
		inherited := f.inherited(d)
		return words.Number(number(&inherited).Or(0), 6)
	})
}

func (f valuesForm) addDelay() {
	f.text("Delay"+words.InUnit(f.tab.Settled().Units.Delay), f.optional(func(v *drawing.Values) *drawing.Number { return &v.Delay }))
}

func (f valuesForm) addCost() {
	f.text("Cost", f.optional(func(v *drawing.Values) *drawing.Number { return &v.Cost }))
}

func (f valuesForm) addAll() {
	f.addFailure()
	f.addDelay()
	f.addCost()
}
