// Package unused finds the keys of a valid design that have no effect where they stand, so that the user can be told.
// It is the program's own, and may change.
package unused

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
)

// Warnings gives a sentence or two for each kind of key without effect: where it is, why, and the cure.
func Warnings(d *drawing.Design) []string {
	var f findings
	f.inDefaults(&d.Defaults)
	for i := range d.Vertices {
		if v := &d.Vertices[i]; v.Per.IsSet() {
			f.add(perWithoutLength, component("vertex", v.ID))
		}
	}
	for i := range d.Edges {
		if e := &d.Edges[i]; IsLonePer(&e.Values) {
			f.add(lonePer, component("edge", e.ID))
		}
	}
	for i := range d.Risks {
		f.inRisk(&d.Risks[i])
	}
	f.inSettings(d)
	return f.sentences()
}

// fault is a key that has no effect, with the reason and the cure.
type fault struct{ key, why string }

var (
	lonePer = fault{"per", "it scales only the failure model, delay and cost beside it, and there are none. " +
		`Put "per" and the values that it is meant for together, on the edge or on the default edge`}
	perWithoutLength = fault{"per", "only an edge has a length. Remove it, and give the values for the whole component"}
	delayOfRisk      = fault{"delay", "no message passes through a risk. Give the delay to its members"}
	emptyRisk        = fault{"members", "the list is empty, so the risk takes nothing down. List its members"}
	directedVertex   = fault{"directed", "only an edge has a direction. Move it to the default edge"}
	loneExponent     = fault{"exponent", `it counts only with "shadowing". Give that too, or remove it`}
	loneShadowing    = fault{"shadowing", `no vertex has a radio. Give a "range" too, or remove it`}
	loneIdle         = fault{"idle", `there are no "phases" to be absent from. Add them, or remove it`}
	loneOnTime       = fault{"on_time", `there is no limit to keep to. Give a "deadline" or "hops" too, or remove it`}
)

// IsLonePer reports whether values have a "per" and nothing for it to scale.
func IsLonePer(v *drawing.Values) bool {
	if !v.Per.IsSet() || v.Failure != (drawing.Failure{}) {
		return false
	}
	scaled := func(a *attribute.Attribute) bool { return a.GrowsWithLength && a.InValues(v).IsSet() }
	return !slices.ContainsFunc(attribute.All(attribute.Amount), scaled)
}

func component(sort, id string) string { return sort + " " + strconv.Quote(id) }

// findings gathers the places of each fault, in the order in which they are found.
type findings struct {
	faults []fault
	places map[fault][]string
}

func (f *findings) add(found fault, place string) {
	if f.places == nil {
		f.places = map[fault][]string{}
	}
	if f.places[found] == nil {
		f.faults = append(f.faults, found)
	}
	f.places[found] = append(f.places[found], place)
}

func (f *findings) addIf(present bool, found fault, place string) {
	if present {
		f.add(found, place)
	}
}

func (f *findings) inDefaults(defaults *drawing.Defaults) {
	const edge = "the default edge"
	f.addIf(IsLonePer(&defaults.Edge.Values), lonePer, edge)
	const onlyVertices = "only a vertex has it. Move it to the default vertex"
	f.addIf(defaults.Edge.Relays.IsSet(), fault{"relays", onlyVertices}, edge)
	f.addIf(defaults.Edge.Range.IsSet(), fault{"range", onlyVertices}, edge)
	f.addIf(defaults.Edge.Sensing.IsSet(), fault{"sensing", onlyVertices}, edge)
	for _, kind := range []drawing.Kind{"vertex", drawing.Sensor, drawing.Relay, drawing.Gateway} {
		place := "the default " + string(kind)
		f.addIf(defaults.Of(kind).Per.IsSet(), perWithoutLength, place)
		f.addIf(defaults.Of(kind).Directed.IsSet(), directedVertex, place)
	}
}

func (f *findings) inRisk(risk *drawing.Risk) {
	place := component("risk", risk.ID)
	f.addIf(risk.Per.IsSet(), perWithoutLength, place)
	f.addIf(risk.Delay.IsSet(), delayOfRisk, place)
	f.addIf(len(risk.Members) == 0, emptyRisk, place)
}

func (f *findings) inSettings(d *drawing.Design) {
	radio := &d.Radio
	f.addIf(radio.Exponent.IsSet() && !radio.Shadowing.IsSet(), loneExponent, `"radio"`)
	f.addIf(radio.Shadowing.IsSet() && !hasRange(d), loneShadowing, `"radio"`)
	f.addIf(d.Idle == drawing.Rests && len(d.Phases) == 0, loneIdle, "the design")
	needs := &d.Requirements
	f.addIf(needs.OnTime.IsSet() && !needs.Deadline.IsSet() && !needs.Hops.IsSet(), loneOnTime, `"requirements"`)
}

func hasRange(d *drawing.Design) bool {
	equipped := func(v drawing.Vertex) bool { return d.VertexEquipment(&v).Range.IsSet() }
	return d.Radio.Range.IsSet() || slices.ContainsFunc(d.Vertices, equipped)
}

func (f *findings) sentences() (sentences []string) {
	const mostNamed = 3
	for _, found := range f.faults {
		places := f.places[found]
		named := strings.Join(places[:min(len(places), mostNamed)], ", ")
		if len(places) > mostNamed {
			named += fmt.Sprintf(" and %d more", len(places)-mostNamed)
		}
		sentences = append(sentences, fmt.Sprintf("The key %q of %s has no effect: %s.", found.key, named, found.why))
	}
	return sentences
}
