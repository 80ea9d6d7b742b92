package nodelink

import (
	"regexp"
	"slices"

	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/io/internal/foreign"
)

// Strings and comments are matched too, so that nothing inside them is.
var pythonNumber = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|//.*|/\*(?s:.*?)\*/|\bNaN\b|-?\bInfinity\b`)

// withoutPythonNumbers turns NaN, which JSON lacks, into null, and Infinity into text. It moves no line.
func withoutPythonNumbers(data []byte) (standard []byte, changed bool) {
	standard = pythonNumber.ReplaceAllFunc(data, func(match []byte) []byte {
		switch match[0] {
		case '"', '/':
			return match
		case 'N':
			changed = true
			return []byte("null")
		default:
			changed = true
			return slices.Concat([]byte(`"`), match, []byte(`"`))
		}
	})
	return standard, changed
}

// withoutEndlessLife gives a component whose mean time to failure is Infinity the model that says so: p is 1.
func withoutEndlessLife(attributes []foreign.Attribute) []foreign.Attribute {
	means := func(a foreign.Attribute, declared *attribute.Attribute) bool {
		key, _ := foreign.Meaning(a.Name)
		return string(key) == declared.Key
	}
	isEndless := func(a foreign.Attribute) bool { return a.Value == "Infinity" && means(a, attribute.MTTF) }
	if !slices.ContainsFunc(attributes, isEndless) {
		return attributes
	}
	attributes = slices.DeleteFunc(attributes, func(a foreign.Attribute) bool {
		return isEndless(a) || means(a, attribute.MTTR) || means(a, attribute.Shape)
	})
	return append(attributes, foreign.Attribute{Name: attribute.P.Key, Value: "1"})
}
