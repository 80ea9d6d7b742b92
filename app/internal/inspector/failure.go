package inspector

import (
	"cmp"
	"slices"

	"github.com/netrel/netrel/app/internal/form"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/words"
)

// failureModel is a way to say how a component fails, and its place in modelNames.
type failureModel int

const modelMixed failureModel = form.Mixed

const (
	// modelP also stands for no model of one's own, since typing a p is the usual next step.
	modelP failureModel = iota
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

func commonModel(values []*drawing.Values) failureModel {
	if len(values) == 0 {
		return modelMixed
	}
	first := modelOf(values[0].Failure)
	if slices.ContainsFunc(values, func(v *drawing.Values) bool { return modelOf(v.Failure) != first }) {
		return modelMixed
	}
	return first
}

// What a design or component starts with when it is first given a model that needs it. Times are in hours.
const (
	initialTime  = 8760.0
	initialMTTF  = 100_000.0
	initialMTTR  = 24.0
	initialShape = 2.0
)

// converted gives a failure model of another kind, keeping what carries over.
func converted(d *drawing.Design, from drawing.Values, to failureModel) drawing.Failure {
	up, down := scene.OwnChance(d, from)
	mttf := cmp.Or(from.MTTF, drawing.Some(initialMTTF))
	switch to {
	case modelQ:
		return drawing.Failure{Q: drawing.Some(words.Rounded(down, 12))}
	case modelExponential:
		return drawing.Failure{MTTF: mttf}
	case modelWeibull:
		return drawing.Failure{MTTF: mttf, Shape: drawing.Some(initialShape)}
	case modelRepairable:
		return drawing.Failure{MTTF: mttf, MTTR: drawing.Some(initialMTTR)}
	default:
		return drawing.Failure{P: drawing.Some(words.Rounded(up, 12))}
	}
}

// convertAll is the edit that gives values another model. A design that now needs a time gets one.
func convertAll(values form.Values, to failureModel) form.Edit {
	return func(d *drawing.Design) {
		inherited := values.Inherited(d)
		for _, v := range values.Own(d) {
			from := *v
			if !v.P.IsSet() && !v.Q.IsSet() {
				from = inherited // with a link's fading, which a new p or q takes the place of
				from.Failure = cmp.Or(v.Failure, inherited.Failure)
			}
			v.Failure = converted(d, from, to)
		}
		if (to == modelExponential || to == modelWeibull) && len(d.Phases) == 0 {
			d.Time = cmp.Or(d.Time, drawing.Some(initialTime))
		}
	}
}
