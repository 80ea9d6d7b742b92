// Package graphml reads and writes GraphML, with yEd's additions.
package graphml

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/xmlwalk"
)

// DeclaredEncoding gives the encoding that a file's first line names, if any.
func DeclaredEncoding(data []byte) string { return xmlwalk.DeclaredEncoding(data) }

// Resembles reports whether the start of a text looks like GraphML.
func Resembles(start []byte) bool {
	return bytes.HasPrefix(start, []byte("<")) && bytes.Contains(start, []byte("graphml")) &&
		!bytes.Contains(start, []byte("<gexf")) // whose title may name the file that it was made from
}

// Read adds the first graph of UTF-8 text to b.
func Read(data []byte, b *foreign.Builder) error {
	r := reader{Walker: xmlwalk.New(data), builder: b, keys: map[string]string{}, linked: map[string]bool{}}
	if err := r.Document(r.outer); err != nil {
		return err
	}
	return b.CountGraphs(r.graphs, "GraphML <graph>")
}

type reader struct {
	*xmlwalk.Walker
	builder *foreign.Builder
	keys    map[string]string // attribute names by key id; empty for yEd's graphics
	graphs  int
	// whole holds the data of the whole document, and the defaults of the keys for graphs.
	whole element
	// Vertices wait until the edges are known, since a yEd group box counts only if it has some.
	waiting []*element
	linked  map[string]bool
}

// element is a node or an edge.
type element struct {
	id         string
	attributes []foreign.Attribute
	isBox      bool
	holdsGraph bool
	line       int
	graphics   graphics
}

func (r *reader) outer(start xml.StartElement) error {
	switch start.Name.Local {
	case "graphml":
		return r.Each(r.outer)
	case "key":
		return r.key(start)
	case "data":
		return r.data(start, &r.whole)
	case "graph":
		r.graphs++
		if r.graphs == 1 {
			return r.graph(start, false, true)
		}
	}
	return r.Skip(start)
}

func (r *reader) key(start xml.StartElement) error {
	id, domain := xmlwalk.Attribute(start, "id"), cmp.Or(xmlwalk.Attribute(start, "for"), "all")
	name := cmp.Or(xmlwalk.Attribute(start, "attr.name"), id)
	if xmlwalk.Attribute(start, "yfiles.type") != "" {
		name = ""
	}
	r.keys[id] = name
	return r.Each(func(inner xml.StartElement) error {
		value, err := r.Text(r.Skip)
		if err != nil || inner.Name.Local != "default" || name == "" {
			return err
		}
		return r.takeDefault(domain, foreign.Attribute{Name: name, Value: value})
	})
}

func (r *reader) takeDefault(domain string, a foreign.Attribute) error {
	if domain == "graph" {
		r.whole.attributes = append(r.whole.attributes, a)
	}
	for sort, served := range elements {
		if domain != served && domain != "all" {
			continue
		}
		if err := r.builder.Default(foreign.Sort(sort), a); err != nil {
			return err
		}
	}
	return nil
}

func (r *reader) graph(start xml.StartElement, directed, top bool) error {
	switch kind := strings.ToLower(strings.TrimSpace(xmlwalk.Attribute(start, "edgedefault"))); {
	case kind == "directed" || kind == "undirected":
		directed = kind == "directed"
	case kind != "":
		return fmt.Errorf(`"edgedefault" is %q, but must be "directed" or "undirected"`, kind)
	case top:
		r.builder.Note(`The graph has no "edgedefault", so its edges were taken to be undirected.`)
	}
	var own element
	err := r.Each(func(inner xml.StartElement) error {
		switch inner.Name.Local {
		case "node":
			return r.node(inner, directed)
		case "edge":
			return r.edge(inner, directed)
		case "data":
			return r.data(inner, &own)
		case "hyperedge":
			return errors.New("a <hyperedge> cannot be read; draw it as a vertex linked to each of its ends")
		default:
			return r.Skip(inner)
		}
	})
	if err != nil || !top {
		return err
	}
	for _, a := range foreign.WithFallbacks(own.attributes, r.whole.attributes...) {
		if err := r.builder.Graph(a); err != nil {
			return err
		}
	}
	return r.addVertices()
}

// contents reads the inside of a node or edge.
func (r *reader) contents(e *element, directed bool) error {
	return r.Each(func(inner xml.StartElement) error {
		switch inner.Name.Local {
		case "data":
			return r.data(inner, e)
		case "graph":
			e.holdsGraph = true
			e.isBox = e.isBox || e.graphics.drawn
			return r.graph(inner, directed, false)
		default:
			return r.Skip(inner)
		}
	})
}

func (r *reader) data(start xml.StartElement, e *element) error {
	key := xmlwalk.Attribute(start, "key")
	name, declared := r.keys[key]
	if !declared {
		name = key
	}
	value, err := r.Text(func(inner xml.StartElement) error { return r.readGraphics(inner, &e.graphics) })
	if name != "" && value != "" {
		e.attributes = append(e.attributes, foreign.Attribute{Name: name, Value: value})
	}
	return err
}

func (r *reader) node(start xml.StartElement, directed bool) error {
	e := &element{id: xmlwalk.Attribute(start, "id"), isBox: xmlwalk.Attribute(start, "yfiles.foldertype") != ""}
	e.line = r.Line()
	r.waiting = append(r.waiting, e)
	if len(r.waiting) > foreign.MaxComponents {
		return foreign.ErrTooLarge
	}
	return r.contents(e, directed)
}

func (r *reader) addVertices() error {
	r.builder.ExpectVertices(len(r.waiting))
	var containers []string
	for _, e := range r.waiting {
		if e.isBox && !r.linked[e.id] {
			r.builder.SkipBox()
			continue
		}
		if e.holdsGraph && !r.linked[e.id] {
			containers = append(containers, strconv.Quote(e.id))
		}
		if err := r.builder.Vertex(e.id, e.graphics.addTo(e.attributes)); err != nil {
			return foreign.AtLine(e.line, err)
		}
	}
	if len(containers) > 0 {
		r.builder.Warn("These vertices hold a graph and have no edges, so nothing reaches them: %s. "+
			"If they are only groups, delete them.", words.List(containers, 8))
	}
	return nil
}

func (r *reader) edge(start xml.StartElement, directed bool) error {
	from, to := xmlwalk.Attribute(start, "source"), xmlwalk.Attribute(start, "target")
	e := element{line: r.Line()}
	if own := xmlwalk.Attribute(start, "directed"); own != "" {
		e.attributes = append(e.attributes, foreign.Attribute{Name: "directed", Value: own})
	}
	if err := r.contents(&e, directed); err != nil {
		return err
	}
	if e.graphics.arrows != nil {
		from, to, directed = foreign.ByArrows(from, to, e.graphics.arrows.atSource, e.graphics.arrows.atTarget)
		e.attributes = append(e.attributes, foreign.Attribute{Name: "directed", Value: fmt.Sprint(directed)})
	}
	r.linked[from], r.linked[to] = true, true
	err := r.builder.Edge(xmlwalk.Attribute(start, "id"), from, to, directed, e.graphics.addTo(e.attributes))
	return foreign.AtLine(e.line, err)
}
