// Package format keeps the versions of the .netrel format apart. It is the program's own, and may change.
//
// A field of a design that version 1 lacks has the tag since:"2". All else follows from that tag: a design is saved in
// the oldest version that holds it, and in an older file the key is an unknown key like any other.
//
// Each function takes a *drawing.Design, by reflection, so that package drawing can use it too.
package format

import (
	"bytes"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/go-json-experiment/json/jsontext"
)

// The versions that this program reads and writes.
const (
	First  = 1
	Newest = 2
)

// Needed gives the oldest version that has every key that a design uses.
func Needed(design any) int {
	return newestAmong(design, func(v reflect.Value) bool { return !v.IsZero() && !isEmptyList(v) })
}

func isEmptyList(v reflect.Value) bool { return v.Kind() == reflect.Slice && v.Len() == 0 }

func newestAmong(design any, counts func(reflect.Value) bool) int {
	version := First
	eachPart(reflect.ValueOf(design), func(part reflect.Value, newer []key) bool {
		for _, k := range newer {
			if k.since > version && k.field != nil && counts(part.FieldByIndex(k.field)) {
				version = k.since
			}
		}
		return false
	})
	return version
}

// Since gives the version that brought a key to a type of part, or First if no later one did.
func Since(part reflect.Type, name string) int {
	k, _ := find(layoutOf(part).newer, name)
	return max(k.since, First)
}

// Clashes lists the unknown keys of a design to which a version gives a meaning, sorted and once each.
func Clashes(design any, version int) []string {
	names := map[string]bool{}
	eachPart(reflect.ValueOf(design), func(part reflect.Value, newer []key) bool {
		for name := range extraOf(part).Seq() {
			if k, found := find(newer, name.String()); found && k.since <= version {
				names[name.String()] = true
			}
		}
		return false
	})
	return slices.Sorted(maps.Keys(names))
}

// ClashSuffix ends the name of an unknown key that RenameClashes has renamed.
const ClashSuffix = "_v1"

// RenameClashes renames what Clashes lists, so that those keys still mean nothing once saved in that version.
func RenameClashes(design any, version int) {
	renameUnknown(design, func(name string, newer []key) string {
		if k, found := find(newer, name); found && k.since <= version {
			return name + ClashSuffix
		}
		return name
	})
}

// CheckSupported refuses a design just read whose version gives a meaning to a key that this program would ignore.
func CheckSupported(design any, version int) error {
	if names := Clashes(design, version); len(names) > 0 {
		const unsupported = "the file uses %q of format version %d, which this netrel lacks; use a newer netrel"
		return fmt.Errorf(unsupported, names[0], version)
	}
	return nil
}

// Outgrows reports whether decoding has filled a field of a design that the file's version does not have.
func Outgrows(design any, version int) bool {
	return newestAmong(design, func(v reflect.Value) bool { return !v.IsZero() }) > version
}

// A hidden key starts with a character that no field's name has: hidingMark, which JSON writes as escapedMark.
const hidingMark, escapedMark = "\x00", `\u0000`

// Hide gives a file's JSON with every key that is newer than its version disguised, so that it decodes as an unknown
// key. Lines keep their numbers. Call Reveal on the decoded design. Of design, only the type matters.
func Hide(data []byte, design any, version int) []byte {
	h := hider{in: jsontext.NewDecoder(bytes.NewBuffer(data)), data: data, version: version}
	_ = h.value(reflect.TypeOf(design)) // decoding will report a syntax error
	return append(h.out, data[h.copied:]...)
}

// Reveal gives the unknown keys that Hide disguised their own names again.
func Reveal(design any) {
	renameUnknown(design, func(name string, _ []key) string { return strings.TrimPrefix(name, hidingMark) })
}

type hider struct {
	in      *jsontext.Decoder
	data    []byte
	version int
	// out is the result for the bytes of data that are copied so far.
	out    []byte
	copied int
}

// value passes over the next value, which decodes into the given type.
func (h *hider) value(t reflect.Type) error {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	opening := jsontext.Kind('{')
	if t.Kind() == reflect.Slice {
		opening = '['
	}
	if layoutOf(t).isEmpty() || h.in.PeekKind() != opening {
		return h.in.SkipValue()
	}
	_, err := h.in.ReadToken()
	for err == nil && h.in.PeekKind() != '}' && h.in.PeekKind() != ']' {
		if opening == '[' {
			err = h.value(t.Elem())
		} else {
			err = h.member(t)
		}
	}
	if err == nil {
		_, err = h.in.ReadToken()
	}
	return err
}

// member passes over a name and its value in a struct or map.
func (h *hider) member(owner reflect.Type) error {
	quoted, err := h.in.ReadValue()
	if err != nil {
		return err
	}
	if owner.Kind() == reflect.Map {
		return h.value(owner.Elem())
	}
	name, _ := jsontext.AppendUnquote(nil, quoted) // ReadValue has checked it
	l := layoutOf(owner)
	if k, found := find(l.newer, string(name)); found && k.since > h.version {
		afterQuote := int(h.in.InputOffset()) - len(quoted) + 1
		h.out = append(h.out, h.data[h.copied:afterQuote]...)
		h.out = append(h.out, escapedMark...)
		h.copied = afterQuote
		return h.in.SkipValue()
	}
	if k, found := find(l.nested, string(name)); found {
		return h.value(owner.FieldByIndex(k.field).Type)
	}
	return h.in.SkipValue()
}
