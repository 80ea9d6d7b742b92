// Package field finds a struct's field by its key in the file, once, and then reaches it as fast as a selector does.
//
// Reflection, or an accessor function, would move each struct to the heap on every use,
// and the values in force are worked out for millions of edges at a time.
package field

import (
	"reflect"
	"strings"
	"unsafe"
)

// Field is a field of type F in a struct of type S. The zero value is no field.
type Field[S, F any] struct {
	offset uintptr
	found  bool
}

// ByKey finds the field of S, or of a struct embedded in S, that has the key in its json tag and the type F.
// A named string type counts as string.
func ByKey[S, F any](key string) Field[S, F] {
	offset, found := search(reflect.TypeFor[S](), reflect.TypeFor[F](), key)
	return Field[S, F]{offset, found}
}

func search(owner, wanted reflect.Type, key string) (offset uintptr, found bool) {
	for f := range owner.Fields() {
		if f.Anonymous && f.Type.Kind() == reflect.Struct {
			if inner, ok := search(f.Type, wanted, key); ok {
				return f.Offset + inner, true
			}
		}
		bothStrings := f.Type.Kind() == reflect.String && wanted.Kind() == reflect.String
		if Key(f) == key && (f.Type == wanted || bothStrings) {
			return f.Offset, true
		}
	}
	return 0, false
}

// Key gives the name in a field's json tag.
func Key(f reflect.StructField) string {
	key, _, _ := strings.Cut(f.Tag.Get("json"), ",")
	return key
}

// In gives the field within s. It gives nil if s is nil or has no such field.
func (f Field[S, F]) In(s *S) *F {
	if !f.found || s == nil {
		return nil
	}
	return (*F)(unsafe.Add(unsafe.Pointer(s), f.offset)) // ByKey has checked that an F lies there
}
