package foreign

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/native"
)

// SettingsAttribute is the attribute of a whole graph that holds the rest of a
// design, terminals included, as a .netrel file with no vertices or edges.
const SettingsAttribute = "netrel_design"

// ValueType is how a format should write an attribute.
type ValueType int

// The types.
const (
	Text ValueType = iota
	Number
	Truth
)

// TypeOf gives the type of an exported attribute.
func TypeOf(name string) ValueType {
	switch Key(name) {
	case Label, Kind:
		return Text
	case Relays, Radio:
		return Truth
	default:
		return Number
	}
}

// Item is a vertex or an edge as other formats see it.
type Item struct {
	ID, From, To string
	Directed     bool
	Attributes   []Attribute
}

// Exported is a design made ready for another format. Components carry the
// values in force for them, since other tools know nothing of our defaults.
type Exported struct {
	Name     string
	Settings string
	Items    [2][]Item
	// Names lists the attributes in use, for each sort.
	Names [2][]string
	// AnyDirected and AnyUndirected say which edges there are.
	AnyDirected, AnyUndirected bool
	Notes                      []string
}

// Export flattens a valid design.
func Export(d *drawing.Design) (*Exported, error) {
	rest := *d
	rest.Vertices, rest.Edges = nil, nil
	settings, err := native.Compact(&rest)
	if err != nil {
		return nil, err
	}
	x := &Exported{Name: d.Name, Settings: string(settings)}
	var unknownKeys, ownPer bool
	for i := range d.Vertices {
		v := &d.Vertices[i]
		equipment := v.Equipment
		equipment.Relays = d.VertexEquipment(v).Relays
		a := attributes{}.text(Label, v.Label).text(Kind, string(v.Kind)).number(X, v.X).number(Y, v.Y).number(Z, v.Z).values(d.VertexValues(v))
		x.add(Vertices, Item{ID: v.ID, Attributes: a.truth(Relays, equipment.Relays).number(Range, equipment.Range).number(Sensing, equipment.Sensing)})
		unknownKeys = unknownKeys || len(v.Extra) > 0
	}
	for i, values := range d.EachEdgeValues() {
		e := &d.Edges[i]
		a := attributes{}.text(Label, e.Label).values(values).number(Length, e.Length)
		if e.Radio {
			a = a.truth(Radio, drawing.Some(true))
		}
		x.add(Edges, Item{e.ID, e.From, e.To, d.IsDirected(e), a})
		x.AnyDirected, x.AnyUndirected = x.AnyDirected || d.IsDirected(e), x.AnyUndirected || !d.IsDirected(e)
		unknownKeys, ownPer = unknownKeys || len(e.Extra) > 0, ownPer || e.Per.IsSet()
	}
	if unknownKeys {
		x.Notes = append(x.Notes, "Keys of vertices and edges that netrel does not know were dropped.")
	}
	if ownPer {
		x.Notes = append(x.Notes, `An edge's own values "per" length were written as values for the whole edge.`)
	}
	return x, nil
}

func (x *Exported) add(sort Sort, item Item) {
	x.Items[sort] = append(x.Items[sort], item)
	for _, a := range item.Attributes {
		if !slices.Contains(x.Names[sort], a.Name) {
			x.Names[sort] = append(x.Names[sort], a.Name)
		}
	}
}

// Value gives an attribute of the item, or "".
func (item Item) Value(name string) string {
	for _, a := range item.Attributes {
		if a.Name == name {
			return a.Value
		}
	}
	return ""
}

type attributes []Attribute

func (a attributes) text(key Key, value string) attributes {
	if value == "" {
		return a
	}
	return append(a, Attribute{string(key), value})
}

func (a attributes) number(key Key, n drawing.Number) attributes {
	if x, ok := n.Get(); ok {
		return a.text(key, words.Exact(x))
	}
	return a
}

func (a attributes) truth(key Key, o drawing.Optional[bool]) attributes {
	if truth, ok := o.Get(); ok {
		return a.text(key, strconv.FormatBool(truth))
	}
	return a
}

func (a attributes) values(v drawing.Values) attributes {
	for _, key := range numberKeys {
		a = a.number(key, *numberIn(&v, key))
	}
	return a
}

// takeSettings reads back what Export put in SettingsAttribute.
func (b *Builder) takeSettings(text string) error {
	settings, _, err := native.Read([]byte(text))
	if err != nil {
		return fmt.Errorf("the attribute %q: %w", SettingsAttribute, err)
	}
	b.settings = settings
	return nil
}

// applySettings restores the rest of an exported design, and lets components
// follow its defaults again wherever they still have the same values.
func (b *Builder) applySettings() {
	if b.settings == nil {
		return
	}
	d, bare := &b.design, b.settings
	vertices, edges := d.Vertices, d.Edges
	*d = *bare
	d.Vertices, d.Edges = vertices, edges
	bare.Vertices, bare.Edges = vertices, slices.Clone(edges)
	for i := range vertices {
		v, like := &vertices[i], &drawing.Vertex{Kind: vertices[i].Kind}
		if unpin(&v.Values, d.VertexValues(like)); v.Relays == d.VertexEquipment(like).Relays {
			v.Relays = drawing.Optional[bool]{}
		}
	}
	for i := range edges {
		bare.Edges[i].Values = drawing.Values{}
		d.SetDirected(&edges[i], edges[i].Directed.Or(false))
	}
	for i, inherited := range bare.EachEdgeValues() {
		unpin(&edges[i].Values, inherited)
	}
}

// unpin clears what would be inherited anyway. A workbook keeps only 15 digits, so that is as near as it looks.
func unpin(own *drawing.Values, inherited drawing.Values) {
	same := func(keys ...Key) bool {
		return !slices.ContainsFunc(keys, func(key Key) bool {
			a, b := *numberIn(own, key), *numberIn(&inherited, key)
			return a.IsSet() != b.IsSet() || math.Abs(a.Or(0)-b.Or(0)) > 1e-14*a.Or(0)
		})
	}
	if same("p", "q", "mttf", "shape", "mttr") {
		own.Failure = drawing.Failure{}
	}
	if same("delay") {
		own.Delay = drawing.Number{}
	}
	if same("cost") {
		own.Cost = drawing.Number{}
	}
}
