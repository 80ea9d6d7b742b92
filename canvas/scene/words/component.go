package words

import (
	"fmt"
	"math"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
)

// Failure describes a failure model by its keys.
func Failure(f drawing.Failure) string {
	var parts []string
	add := func(format string, value drawing.Number, digits int) {
		if x, ok := value.Get(); ok {
			parts = append(parts, fmt.Sprintf(format, Number(x, belowOne(x, digits))))
		}
	}
	const digits = 6
	pDigits := digits
	if p := f.P.Or(0); p > 0.9 && p < 1 { // its leading nines, and four or five digits after them
		pDigits = min(4-int(math.Floor(math.Log10(1-p))), 16)
	}
	add("p = %s", f.P, pDigits)
	add("q = %s", f.Q, digits)
	add("MTTF %s h", f.MTTF, digits)
	add("shape %s", f.Shape, digits)
	add("MTTR %s h", f.MTTR, digits)
	if len(parts) == 0 {
		return "never fails"
	}
	return strings.Join(parts, ", ")
}

// FailureInForce describes how a component with these values in force fails: by its model, and by a link's fading.
func FailureInForce(v drawing.Values) string {
	whole, _ := v.Model()
	unfaded, _ := v.Failure.Model()
	switch {
	case whole == unfaded:
		return Failure(v.Failure)
	case v.Failure == drawing.Failure{}:
		return "fading only"
	default:
		return Failure(v.Failure) + ", and fading"
	}
}

// Describe gives the lines that tell of a vertex, an edge or a risk while the pointer is on it:
// its name, its failure model and the values in force. It gives nil for any other id.
func Describe(d *drawing.Design, id string) []string {
	c := attribute.Component{Vertex: d.Vertex(id), Edge: d.Edge(id), Risk: d.Risk(id)}
	title := Name(d, id)
	var failure string
	var remarks []string
	c = c.InForce(d)
	switch {
	case c.Vertex != nil:
		failure = Failure(c.Vertex.Failure)
		if c.Vertex.Kind != "" {
			title += " (" + string(c.Vertex.Kind) + ")"
		}
		if !c.Vertex.Relays.Or(true) {
			remarks = []string{"Does not relay for others"}
		}
	case c.Edge != nil:
		failure = FailureInForce(c.Edge.Values)
		if d.Units.Length != "" {
			remarks = []string{"Length " + Length(d, d.Length(c.Edge))}
		}
	case c.Risk != nil:
		failure = Failure(c.Risk.Failure)
		remarks = []string{"Takes down " + Count(len(c.Risk.Members), "component", "components")}
	default:
		return nil
	}
	lines := append([]string{title, failure}, numbersOf(d, c)...)
	return append(lines, remarks...)
}

// numbersOf gives a line for each number that a component has, but for its cost and the ranges that the picture shows.
func numbersOf(d *drawing.Design, c attribute.Component) (lines []string) {
	for _, a := range attribute.All(attribute.Amount, attribute.Equipment) {
		if a == attribute.Cost || a == attribute.Range || a == attribute.Sensing {
			continue
		}
		if n := a.Number(c); n != nil && n.IsSet() {
			lines = append(lines, a.Title+" "+Number(n.Or(0), 6)+afterNumber(a.UnitIn(d)))
		}
	}
	return lines
}
