package drawing

import (
	"slices"

	"github.com/netrel/netrel/canvas/drawing/internal/declared"
	"github.com/netrel/netrel/canvas/drawing/internal/field"
)

// declaredNumber is an attribute's declaration, with its field in S.
type declaredNumber[S any] struct {
	*declared.Attribute
	field.Field[S, Number]
}

// The declared numbers that are inherited, checked and pasted one by one.
var (
	amounts          = declaredIn[Values](declared.Amount)
	limitedValues    = declaredIn[Values](declared.Amount, declared.Scale)
	equipmentNumbers = declaredIn[Equipment](declared.Equipment)
	edgeExtents      = declaredIn[Edge](declared.Extent)
)

func declaredIn[S any](topics ...declared.Topic) (numbers []declaredNumber[S]) {
	for i := range declared.All {
		if a := &declared.All[i]; a.Type == declared.Number && slices.Contains(topics, a.Topic) {
			numbers = append(numbers, declaredNumber[S]{a, field.ByKey[S, Number](a.Key)})
		}
	}
	return numbers
}

// inheritEach gives own each of the numbers that it leaves out.
func inheritEach[S any](numbers []declaredNumber[S], own, defaults *S) {
	for _, a := range numbers {
		if n := a.In(own); !n.set {
			*n = *a.In(defaults)
		}
	}
}

// checkEach reports the first of the numbers that is outside its limits.
func checkEach[S any](numbers []declaredNumber[S], owner *S) error {
	for _, a := range numbers {
		if n := a.In(owner); n.set && !a.Limits.Allow(n.value) {
			return a.Limits.Check(a.Key, n.value)
		}
	}
	return nil
}
