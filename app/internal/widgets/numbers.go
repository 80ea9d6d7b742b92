package widgets

import (
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// NumberText gives a number as a field shows it, and no text for no number.
func NumberText(n drawing.Number) string {
	if x, ok := n.Get(); ok {
		return words.Exact(x)
	}
	return ""
}

// ParseNumber reads a number as a user types it, and no number from no text.
func ParseNumber(text string) (drawing.Number, error) {
	if text == "" {
		return drawing.Number{}, nil
	}
	x, err := words.ParseNumber(text, words.CommasUnknown)
	return drawing.Some(x), err
}
