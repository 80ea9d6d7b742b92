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
	amounts          = declaredIn[Values](anySort, declared.Amount)
	limitedValues    = declaredIn[Values](anySort, declared.Amount, declared.Scale)
	equipmentNumbers = declaredIn[Equipment](declared.Vertex, declared.Equipment)
	edgeNumbers      = declaredIn[Edge](declared.Edge, declared.Extent, declared.Equipment)
)

const anySort = declared.Vertex | declared.Edge | declared.Risk

func declaredIn[S any](sort declared.Sort, topics ...declared.Topic) (numbers []declaredNumber[S]) {
	for i := range declared.All {
		a := &declared.All[i]
		if a.Type == declared.Number && a.Applies&sort != 0 && slices.Contains(topics, a.Topic) {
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
