package solver

import (
	"reflect"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle"
)

// fill gives every field of a value something other than its zero.
func fill(v reflect.Value) {
	switch v.Kind() {
	case reflect.Struct:
		if v.Type() == reflect.TypeFor[Failure]() {
			v.Set(reflect.ValueOf(Weibull(1, 2)))
			return
		}
		for i := range v.NumField() {
			fill(v.Field(i))
		}
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		fill(v.Index(0))
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem())
	case reflect.Map:
		element := reflect.New(v.Type().Elem()).Elem()
		fill(element)
		v.Set(reflect.MakeMap(v.Type()))
		v.SetMapIndex(reflect.ValueOf("key"), element)
	case reflect.Bool:
		v.SetBool(true)
	default:
		v.Set(reflect.ValueOf(1).Convert(v.Type()))
	}
}

func TestEveryFieldOfAProblemReachesTheSolver(t *testing.T) {
	var p Problem
	fill(reflect.ValueOf(&p).Elem())
	got := p.internal()
	if want := oracle.As[model.Problem](p); !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}

func TestOfferedConstantsMatchTheSolversOwn(t *testing.T) {
	got := []any{model.Side(EachTarget), model.Certainty(Exact), model.Certainty(Bounded), model.Certainty(Sampled)}
	if want := []any{model.EachTarget, model.Exact, model.Bounded, model.Sampled}; !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if want := []Method{Auto, Frontier, Expansion, Bounds, Sample}; !reflect.DeepEqual(Methods(), want) {
		t.Errorf("the methods are %v, want %v", Methods(), want)
	}
}
