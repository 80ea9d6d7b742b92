package form

import (
	"errors"

	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// Binding ties a field to the design.
type Binding struct {
	Get func(*drawing.Design) (text, placeholder string)
	// Set gives the edit that some text asks for, or says what is wrong with the text.
	Set func(text string) (Edit, error)
}

// Placeholder says what holds while a value is left out.
type Placeholder = func(*drawing.Design) string

// Always gives the same text for every design.
func Always(text string) Placeholder {
	return func(*drawing.Design) string { return text }
}

// mixedText stands in for values that disagree.
const mixedText = "mixed"

func bind[T comparable](places Places[T], hint Placeholder, show func(T) string, read func(string) (T, error)) Binding {
	return Binding{
		Get: func(d *drawing.Design) (string, string) {
			if value, agree := Common(places(d)); agree {
				return show(value), hint(d)
			}
			return "", mixedText
		},
		Set: func(text string) (Edit, error) {
			value, err := read(text)
			return SetAll(places, value), err
		},
	}
}

// Strings binds texts.
func Strings(places Places[string], placeholder string) Binding {
	show := func(text string) string { return text }
	read := func(text string) (string, error) { return text, nil }
	return bind(places, Always(placeholder), show, read)
}

// Numbers binds optional numbers.
func Numbers(places Places[drawing.Number], placeholder Placeholder) Binding {
	return bind(places, placeholder, widgets.NumberText, widgets.ParseNumber)
}

// Hours binds optional times, which may be typed in other units or as rates.
func Hours(places Places[drawing.Number], placeholder Placeholder) Binding {
	return bind(places, placeholder, widgets.NumberText, ParseHours)
}

// ParseHours reads a time, and no time from no text.
func ParseHours(text string) (drawing.Number, error) {
	if text == "" {
		return drawing.Number{}, nil
	}
	hours, err := words.ParseHours(text)
	return drawing.Some(hours), err
}

// Required makes a binding refuse empty text.
func Required(b Binding) Binding {
	return Binding{Get: b.Get, Set: func(text string) (Edit, error) {
		if text == "" {
			return nil, errors.New("this model needs a number here")
		}
		return b.Set(text)
	}}
}
