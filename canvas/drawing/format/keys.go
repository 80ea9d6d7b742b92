package format

import (
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// reserved lists, by the name of the type that would hold them, the keys that version 2 defines and that have no
// field yet. Take a key out when it gets its field.
var reserved = map[string][]string{
	"Design":  {"walls", "route_factor", "repair"},
	"Radio":   {"weakest"},
	"Vertex":  {"lat", "lon", "load", "capacity", "copies", "need"},
	"Edge":    {"capacity", "copies", "need"},
	"Default": {"load", "capacity", "copies", "need"},
}

// key is one key of a struct in a file.
type key struct {
	name  string
	since int
	// field leads to the key's value. It is nil for a reserved key.
	field []int
}

// layout is what the versions have changed in one struct type.
type layout struct {
	// newer lists the struct's own keys that version 1 lacks, and nested those that have such keys further inside.
	newer, nested []key
}

var layouts sync.Map // by reflect.Type

// layoutOf describes a struct type, or the one that a pointer, list or map holds. The type must not hold itself.
func layoutOf(t reflect.Type) *layout {
	if known, ok := layouts.Load(t); ok {
		return known.(*layout)
	}
	l := &layout{}
	switch t.Kind() {
	case reflect.Pointer, reflect.Slice, reflect.Map:
		l = layoutOf(t.Elem())
	case reflect.Struct:
		for _, name := range reserved[t.Name()] {
			l.newer = append(l.newer, key{name: name, since: 2})
		}
		for _, field := range reflect.VisibleFields(t) {
			l.add(field)
		}
	default:
	}
	layouts.Store(t, l)
	return l
}

func (l *layout) add(field reflect.StructField) {
	name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
	if name == "" {
		return
	}
	since, _ := strconv.Atoi(field.Tag.Get("since")) // without the tag, a key is as old as the format
	k := key{name, since, field.Index}
	if since > First {
		l.newer = append(l.newer, k)
	}
	if !layoutOf(field.Type).isEmpty() {
		l.nested = append(l.nested, k)
	}
}

func (l *layout) isEmpty() bool { return l.newer == nil && l.nested == nil }

var separators = strings.NewReplacer("_", "", "-", "")

// find matches a name as the reader does: in any letter case, and without underscores or hyphens.
func find(keys []key, name string) (key, bool) {
	name = separators.Replace(name)
	at := slices.IndexFunc(keys, func(k key) bool { return strings.EqualFold(separators.Replace(k.name), name) })
	if at < 0 {
		return key{}, false
	}
	return keys[at], true
}

// eachPart visits each struct within value whose type has newer keys. It reports whether any visit did, and a visit
// reports whether it changed its part.
func eachPart(value reflect.Value, visit func(part reflect.Value, newer []key) bool) (changed bool) {
	switch value.Kind() {
	case reflect.Pointer:
		return eachPart(value.Elem(), visit)
	case reflect.Slice:
		for i := range value.Len() {
			changed = eachPart(value.Index(i), visit) || changed
		}
	case reflect.Map:
		for name, element := range value.Seq2() {
			settable := reflect.New(element.Type()).Elem()
			settable.Set(element)
			if eachPart(settable, visit) {
				value.SetMapIndex(name, settable)
				changed = true
			}
		}
	case reflect.Struct:
		l := layoutOf(value.Type())
		changed = l.newer != nil && visit(value, l.newer)
		for _, k := range l.nested {
			changed = eachPart(value.FieldByIndex(k.field), visit) || changed
		}
	default:
	}
	return changed
}

// extraOf gives a part's map of unknown keys, which is its last field.
func extraOf(part reflect.Value) reflect.Value { return part.Field(part.NumField() - 1) }

// renameUnknown gives each unknown key of a design the name that rename returns. It replaces the maps that it changes,
// since copies of a design share them.
func renameUnknown(design any, rename func(name string, newer []key) string) {
	eachPart(reflect.ValueOf(design), func(part reflect.Value, newer []key) (changed bool) {
		extra := extraOf(part)
		if extra.Len() == 0 {
			return false
		}
		renamed := reflect.MakeMap(extra.Type())
		for name, value := range extra.Seq2() {
			next := rename(name.String(), newer)
			for next != name.String() && isIn(extra, next) {
				next += "1"
			}
			changed = changed || next != name.String()
			renamed.SetMapIndex(reflect.ValueOf(next), value)
		}
		if changed {
			extra.Set(renamed)
		}
		return changed
	})
}

func isIn(extra reflect.Value, name string) bool {
	return extra.MapIndex(reflect.ValueOf(name)).IsValid()
}
