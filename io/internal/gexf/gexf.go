// Package gexf reads GEXF, the format of Gephi, from version 1.0 to 1.3.
package gexf

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"fmt"
	"strings"

	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/xmlwalk"
)

// Resembles reports whether the start of a text looks like GEXF.
func Resembles(start []byte) bool {
	return bytes.HasPrefix(start, []byte("<")) && bytes.Contains(start, []byte("<gexf"))
}

// Read adds the first graph of UTF-8 text to b.
func Read(data []byte, b *foreign.Builder) error {
	r := reader{Walker: xmlwalk.New(data), builder: b, titles: [2]map[string]string{{}, {}}, groups: map[string]bool{}}
	r.linked = map[string]bool{}
	if err := r.Document(r.outer); err != nil {
		return err
	}
	if r.timedLine > 0 {
		b.Warn("The network changes over time (first at line %d). Everything that exists at any time was read as "+
			"one network, each attribute with its last value. To study one moment, export just that.", r.timedLine)
	}
	return b.CountGraphs(r.graphs, "GEXF <graph>")
}

type reader struct {
	*xmlwalk.Walker
	builder *foreign.Builder
	graphs  int
	titles  [2]map[string]string // of attributes, by sort and id
	// edgeType is the graph's default, and untyped counts the edges that have neither that nor their own.
	edgeType string
	untyped  int
	// Vertices wait until the edges are known, since a group counts only if it has some.
	waiting        []*element
	groups, linked map[string]bool
	// timedLine is the first line that gives a time, or 0.
	timedLine int
}

// element is a node or an edge.
type element struct {
	id         string
	line       int
	attributes []foreign.Attribute
	// position is where it is drawn, which counts only if it has no attributes for that.
	position []foreign.Attribute
}

func (r *reader) outer(start xml.StartElement) error {
	switch start.Name.Local {
	case "gexf":
		return r.Each(r.outer)
	case "graph":
		r.graphs++
		if r.graphs == 1 {
			return r.graph(start)
		}
	}
	return r.Skip(start)
}

func (r *reader) graph(start xml.StartElement) error {
	r.edgeType = xmlwalk.Attribute(start, "defaultedgetype")
	for _, a := range start.Attr {
		if err := r.builder.Graph(foreign.Attribute{Name: a.Name.Local, Value: a.Value}); err != nil {
			return err
		}
	}
	if err := r.Each(r.part); err != nil {
		return err
	}
	if r.untyped > 0 {
		r.builder.Note(`The graph has no "defaultedgetype", so edges with no "type" were taken to be undirected.`)
	}
	r.builder.ExpectVertices(len(r.waiting))
	for _, node := range r.waiting {
		if r.groups[node.id] && !r.linked[node.id] {
			r.builder.SkipBox()
			continue
		}
		if err := r.builder.Vertex(node.id, foreign.WithFallbacks(node.attributes, node.position...)); err != nil {
			return foreign.AtLine(node.line, err)
		}
	}
	return nil
}

// part reads an element of a graph, or of the graph inside a node.
func (r *reader) part(start xml.StartElement) error {
	switch start.Name.Local {
	case "attributes":
		return r.declarations(start)
	case "nodes", "edges":
		return r.Each(r.part)
	case "node":
		return r.node(start)
	case "edge":
		return r.edge(start)
	default:
		return r.Skip(start)
	}
}

func (r *reader) declarations(start xml.StartElement) error {
	sort, known := map[string]foreign.Sort{"node": foreign.Vertices, "edge": foreign.Edges}[word(start, "class")]
	if !known {
		return r.Skip(start)
	}
	return r.Each(func(declared xml.StartElement) error {
		id := xmlwalk.Attribute(declared, "id")
		title := cmp.Or(xmlwalk.Attribute(declared, "title"), id)
		r.titles[sort][id] = title
		return r.Each(func(inner xml.StartElement) error {
			value, err := r.Text(r.Skip)
			if err != nil || inner.Name.Local != "default" {
				return err
			}
			return r.builder.Default(sort, foreign.Attribute{Name: title, Value: value})
		})
	})
}

func word(start xml.StartElement, name string) string {
	return strings.ToLower(strings.TrimSpace(xmlwalk.Attribute(start, name)))
}

func (r *reader) node(start xml.StartElement) error {
	node := &element{id: xmlwalk.Attribute(start, "id"), line: r.Line()}
	r.waiting = append(r.waiting, node)
	if len(r.waiting) > foreign.MaxComponents {
		return foreign.ErrTooLarge
	}
	if parent := xmlwalk.Attribute(start, "pid"); parent != "" {
		r.groups[parent] = true
	}
	return r.contents(start, foreign.Vertices, node)
}

func (r *reader) edge(start xml.StartElement) error {
	edge := element{line: r.Line()}
	kind := cmp.Or(word(start, "type"), strings.ToLower(strings.TrimSpace(r.edgeType)))
	switch kind {
	case "":
		r.untyped++
	case "directed", "undirected", "mutual":
	default:
		return fmt.Errorf(`the edge type %q is not "directed", "undirected" or "mutual"`, kind)
	}
	if err := r.contents(start, foreign.Edges, &edge); err != nil {
		return err
	}
	from, to := xmlwalk.Attribute(start, "source"), xmlwalk.Attribute(start, "target")
	r.linked[from], r.linked[to] = true, true
	err := r.builder.Edge(xmlwalk.Attribute(start, "id"), from, to, kind == "directed", edge.attributes)
	return foreign.AtLine(edge.line, err)
}

// contents reads the values of a node or edge, and whatever is nested in it.
func (r *reader) contents(start xml.StartElement, sort foreign.Sort, e *element) error {
	r.isTimed(start)
	var visit xmlwalk.Visitor
	visit = func(inner xml.StartElement) error {
		timed := r.isTimed(inner)
		switch inner.Name.Local {
		case "attvalues", "spells", "slices", "parents":
			return r.Each(visit)
		case "attvalue":
			id := cmp.Or(xmlwalk.Attribute(inner, "for"), xmlwalk.Attribute(inner, "id"))
			e.set(cmp.Or(r.titles[sort][id], id), xmlwalk.Attribute(inner, "value"), timed)
		case "position":
			e.position = foreign.PlotPosition(xmlwalk.Attribute(inner, "x"), xmlwalk.Attribute(inner, "y"))
		case "parent":
			r.groups[xmlwalk.Attribute(inner, "for")] = true
		case "nodes", "edges":
			before := len(r.waiting)
			err := r.part(inner)
			r.groups[e.id] = r.groups[e.id] || len(r.waiting) > before
			return err
		}
		return r.Skip(inner)
	}
	err := r.Each(visit)
	e.attributes = foreign.WithFallbacks(e.attributes,
		foreign.Attribute{Name: "label", Value: xmlwalk.Attribute(start, "label")},
		foreign.Attribute{Name: "weight", Value: xmlwalk.Attribute(start, "weight")},
	)
	return err
}

// set adds a value. One that holds only for a time replaces the one just before it, if that has its name.
func (e *element) set(name, value string, timed bool) {
	if last := len(e.attributes) - 1; timed && last >= 0 && e.attributes[last].Name == name {
		e.attributes = e.attributes[:last]
	}
	e.attributes = append(e.attributes, foreign.Attribute{Name: name, Value: value})
}

// isTimed reports whether an element holds only for a time, and remembers the first that does.
func (r *reader) isTimed(start xml.StartElement) bool {
	for _, a := range start.Attr {
		switch a.Name.Local {
		case "start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals":
			r.timedLine = cmp.Or(r.timedLine, r.Line())
			return true
		}
	}
	return false
}
