package foreign

import (
	"slices"
	"strconv"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/native"
)

// ValueType is how a format should write an attribute.
type ValueType = attribute.Type

// The types.
const (
	Text   = attribute.Text
	Number = attribute.Number
	Flag   = attribute.Flag
)

var typesByName = func() map[string]ValueType {
	types := map[string]ValueType{string(Radio): Flag, string(Directed): Flag}
	for _, name := range []string{string(ID), ReverseAttribute, FromAttribute, ToAttribute} {
		types[name] = Text
	}
	for _, a := range exchanged {
		types[a.Key] = a.Type
	}
	return types
}()

// TypeOf gives the type of an exported attribute.
func TypeOf(name string) ValueType { return typesByName[name] }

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

// AllDirected reports whether there are edges, and all of them are one-way.
func (x *Exported) AllDirected() bool { return x.AnyDirected && !x.AnyUndirected }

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
	for own, inForce := range attribute.EachInForce(d, attribute.Vertex) {
		// Inherited ranges mean nothing to other tools, and come back with the settings.
		inForce.Vertex.Range, inForce.Vertex.Sensing = own.Vertex.Range, own.Vertex.Sensing
		x.add(Vertices, Item{ID: own.Vertex.ID, Attributes: attributesOf(inForce, attribute.Vertex)})
		unknownKeys = unknownKeys || len(own.Vertex.Extra) > 0
	}
	for own, inForce := range attribute.EachInForce(d, attribute.Edge) {
		e := own.Edge
		item := Item{e.ID, e.From, e.To, d.IsDirected(e), attributesOf(inForce, attribute.Edge)}
		if e.Radio {
			item.Attributes = append(item.Attributes, Attribute{string(Radio), "true"})
		}
		x.add(Edges, item)
		x.AnyDirected = x.AnyDirected || item.Directed
		x.AnyUndirected = x.AnyUndirected || !item.Directed
		unknownKeys = unknownKeys || len(e.Extra) > 0
		ownPer = ownPer || e.Per.IsSet()
	}
	if unknownKeys {
		x.Notes = append(x.Notes, "Keys of vertices and edges that netrel does not know were dropped.")
	}
	if slices.Contains(x.Names[Edges], "fading") {
		x.Notes = append(x.Notes, `An edge with "fading" is also down with that probability, `+
			"which another tool will not know to count.")
	}
	if len(d.Risks)+len(d.Correlations)+len(d.Phases) > 0 {
		x.Notes = append(x.Notes, "Another tool will not know of shared risks, correlations or phases, "+
			"so the reliability that it finds will differ.")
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
func (item Item) Value(name string) string { return ValueOf(item.Attributes, name) }

// attributesOf lists the attributes that a component has a value for.
func attributesOf(c attribute.Component, sort attribute.Sort) (list []Attribute) {
	for _, a := range exchanged {
		if !a.AppliesTo(sort) {
			continue
		}
		if value := textOf(a, c); value != "" {
			list = append(list, Attribute{a.Key, value})
		}
	}
	return list
}

func textOf(a *attribute.Attribute, c attribute.Component) string {
	switch a.Type {
	case Text:
		return *a.Text(c)
	case Flag:
		if flag, ok := a.Flag(c).Get(); ok {
			return strconv.FormatBool(flag)
		}
	case Number:
		if x, ok := a.Number(c).Get(); ok {
			return words.Exact(x)
		}
	}
	return ""
}
