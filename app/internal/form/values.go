package form

import (
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/canvas/scene/words"
)

// Values are the values of one or many components, or of a default.
type Values struct {
	Own Places[drawing.Values]
	// Inherited gives what holds where they leave a value out.
	Inherited func(*drawing.Design) drawing.Values
}

// Places finds one attribute among the values.
func (v Values) Places(a *attribute.Attribute) Places[drawing.Number] {
	return Within(v.Own, a.InValues)
}

// Amount binds a number that is inherited by itself, such as a delay or a cost.
func (v Values) Amount(a *attribute.Attribute) Binding {
	return OfUnit(a)(v.Places(a), func(d *drawing.Design) string {
		inherited := v.Inherited(d)
		if x, ok := a.InValues(&inherited).Get(); ok {
			return words.Number(x, 6)
		}
		return a.Unset
	})
}

// Probability binds p or q, either of which is a whole failure model: setting it replaces any other
// model, and clearing it returns to the inherited one.
func (v Values) Probability(a *attribute.Attribute) Binding {
	failures := Within(v.Own, func(own *drawing.Values) *drawing.Failure { return &own.Failure })
	b := Numbers(v.Places(a), func(d *drawing.Design) string { return words.FailureInForce(v.Inherited(d)) })
	b.Set = func(text string) (Edit, error) {
		n, err := widgets.ParseNumber(text)
		if err != nil {
			return nil, err
		}
		var alone drawing.Values
		*a.InValues(&alone) = n
		_, err = alone.Model()
		return SetAll(failures, alone.Failure), err
	}
	return b
}

// OfUnit gives [Hours] for an attribute that is a time, and otherwise [Numbers].
func OfUnit(a *attribute.Attribute) func(Places[drawing.Number], Placeholder) Binding {
	if a.Unit == attribute.Hours {
		return Hours
	}
	return Numbers
}
