package oracle

import "reflect"

// As copies a value to a type that has the same fields, such as a model.Problem to a solver.Problem. It panics where
// the two types differ. This package cannot name the second, since the solver's own packages use it in their tests.
func As[T any](value any) *T {
	to := new(T)
	copyFields(reflect.ValueOf(to).Elem(), reflect.Indirect(reflect.ValueOf(value)))
	return to
}

func copyFields(to, from reflect.Value) {
	switch {
	case from.CanConvert(to.Type()):
		to.Set(from.Convert(to.Type()))
	case from.IsZero():
	case to.Kind() == reflect.Slice:
		to.Set(reflect.MakeSlice(to.Type(), from.Len(), from.Len()))
		for i := range from.Len() {
			copyFields(to.Index(i), from.Index(i))
		}
	case to.Kind() == reflect.Map:
		to.Set(reflect.MakeMap(to.Type()))
		for key, element := range from.Seq2() {
			to.SetMapIndex(key, element.Convert(to.Type().Elem()))
		}
	default:
		for i := range from.NumField() {
			copyFields(to.FieldByName(from.Type().Field(i).Name), from.Field(i))
		}
	}
}
