package form

import (
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
)

// Places finds some values in a design, such as the delays of the selected edges. It is a
// function because every edit makes a new design, in which they must be found again.
type Places[T any] = func(*drawing.Design) []*T

// One gives the places of something that a design has once.
func One[T any](place func(*drawing.Design) *T) Places[T] {
	return func(d *drawing.Design) []*T { return []*T{place(d)} }
}

// Within narrows each of some places to a part of it.
func Within[T, U any](places Places[T], part func(*T) *U) Places[U] {
	return func(d *drawing.Design) (parts []*U) {
		for _, place := range places(d) {
			parts = append(parts, part(place))
		}
		return parts
	}
}

// Common gives the value that all the places hold, if there are any and they agree.
func Common[T comparable](places []*T) (value T, agree bool) {
	if len(places) == 0 || slices.ContainsFunc(places, func(p *T) bool { return *p != *places[0] }) {
		return value, false
	}
	return *places[0], true
}

// SetAll is the edit that puts one value in all the places.
func SetAll[T any](places Places[T], value T) Edit {
	return func(d *drawing.Design) {
		for _, place := range places(d) {
			*place = value
		}
	}
}
