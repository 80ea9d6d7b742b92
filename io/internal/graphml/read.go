// Package graphml reads and writes GraphML, with yEd's additions.
package graphml

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/netrel/netrel/io/internal/foreign"
)

var declaration = regexp.MustCompile(`^\s*<\?xml[^>]*?(?:encoding\s*=\s*["']([^"']*)["'][^>]*)?\?>`)

// DeclaredEncoding gives the encoding that a file's first line names, if any.
func DeclaredEncoding(data []byte) string {
	if match := declaration.FindSubmatch(data[:min(len(data), 400)]); match != nil {
		return string(match[1])
	}
	return ""
}

// Resembles reports whether the start of a text looks like GraphML.
func Resembles(start []byte) bool {
	return bytes.HasPrefix(start, []byte("<")) && bytes.Contains(start, []byte("graphml"))
}

// Read adds the first graph of UTF-8 text to b.
func Read(data []byte, b *foreign.Builder) error {
	// The declaration has been dealt with, and the decoder would refuse an encoding or version that it names.
	head := declaration.Find(data[:min(len(data), 400)])
	blank := strings.NewReader(strings.Repeat("\n", bytes.Count(head, []byte("\n"))))
	in := xml.NewDecoder(io.MultiReader(blank, bytes.NewReader(data[len(head):])))
	r := reader{builder: b, in: in, keys: map[string]string{}, linked: map[string]bool{}}
	r.in.Entity = xml.HTMLEntity // no entity that the file defines is expanded, so none can explode
	err := r.document()
	var syntax *xml.SyntaxError
	switch line, _ := r.in.InputPos(); {
	case err == nil:
		return nil
	case errors.As(err, &syntax):
		return fmt.Errorf("line %d: %s", syntax.Line, syntax.Msg)
	default:
		return foreign.AtLine(line, err)
	}
}

type reader struct {
	builder *foreign.Builder
	in      *xml.Decoder
	keys    map[string]string // attribute names by key id; empty for yEd's graphics
	depth   int
	// Vertices wait until the edges are known, since a yEd group box counts only if it has some.
	waiting []*element
	linked  map[string]bool
}

// element is a node or an edge.
type element struct {
	id         string
	attributes []foreign.Attribute
	isBox      bool
	line       int
	graphics   graphics
}

func attribute(start xml.StartElement, name string) string {
	for _, a := range start.Attr {
		if strings.EqualFold(a.Name.Local, name) {
			return a.Value
		}
	}
	return ""
}

// children calls visit for each element inside the current one, and gives the text between them.
// visit must read to its element's end, as skip does.
func (r *reader) children(visit func(start xml.StartElement) error) (string, error) {
	r.depth++
	if r.depth > foreign.MaxNesting {
		return "", foreign.ErrTooDeep
	}
	defer func() { r.depth-- }()
	var text []byte
	for {
		token, err := r.in.Token()
		if err != nil {
			return "", err
		}
		switch token := token.(type) {
		case xml.StartElement:
			if err := visit(token); err != nil {
				return "", err
			}
		case xml.CharData:
			if len(text) > 0 || len(bytes.TrimSpace(token)) > 0 {
				text = append(text, token...)
			}
		case xml.EndElement:
			return string(text), nil
		}
	}
}

func (r *reader) each(visit func(start xml.StartElement) error) error {
	_, err := r.children(visit)
	return err
}

func (r *reader) skip(xml.StartElement) error { return r.each(r.skip) }

func (r *reader) document() error {
	graphs := 0
	var visit func(start xml.StartElement) error
	visit = func(start xml.StartElement) error {
		switch start.Name.Local {
		case "graphml":
			return r.each(visit)
		case "key":
			return r.key(start)
		case "graph":
			graphs++
			if graphs == 1 {
				return r.graph(start, false, true)
			}
		}
		return r.skip(start)
	}
	if err := r.each(visit); !errors.Is(err, io.EOF) {
		return err
	}
	return r.builder.CountGraphs(graphs, "GraphML <graph>")
}

func (r *reader) key(start xml.StartElement) error {
	id, domain := attribute(start, "id"), cmp.Or(attribute(start, "for"), "all")
	name := cmp.Or(attribute(start, "attr.name"), id)
	if attribute(start, "yfiles.type") != "" {
		name = ""
	}
	r.keys[id] = name
	return r.each(func(inner xml.StartElement) error {
		value, err := r.children(r.skip)
		for sort, served := range []string{foreign.Vertices: "node", foreign.Edges: "edge"} {
			if err == nil && inner.Name.Local == "default" && name != "" && (domain == served || domain == "all") {
				err = r.builder.Default(foreign.Sort(sort), foreign.Attribute{Name: name, Value: value})
			}
		}
		return err
	})
}

func (r *reader) graph(start xml.StartElement, directed, top bool) error {
	if kind := attribute(start, "edgedefault"); kind != "" {
		directed = strings.EqualFold(strings.TrimSpace(kind), "directed")
	} else if top {
		r.builder.Note(`The graph has no "edgedefault", so its edges were taken to be undirected.`)
	}
	var own element
	err := r.each(func(inner xml.StartElement) error {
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
			return r.skip(inner)
		}
	})
	if err != nil || !top {
		return err
	}
	for _, a := range own.attributes {
		if err := r.builder.Graph(a); err != nil {
			return err
		}
	}
	return r.addVertices()
}

// contents reads the inside of a node or edge.
func (r *reader) contents(e *element, directed bool) error {
	return r.each(func(inner xml.StartElement) error {
		switch inner.Name.Local {
		case "data":
			return r.data(inner, e)
		case "graph":
			e.isBox = e.isBox || e.graphics.drawn
			return r.graph(inner, directed, false)
		default:
			return r.skip(inner)
		}
	})
}

func (r *reader) data(start xml.StartElement, e *element) error {
	key := attribute(start, "key")
	name, declared := r.keys[key]
	if !declared {
		name = key
	}
	value, err := r.children(func(inner xml.StartElement) error { return r.readGraphics(inner, &e.graphics) })
	if name != "" && value != "" {
		e.attributes = append(e.attributes, foreign.Attribute{Name: name, Value: value})
	}
	return err
}

func (r *reader) node(start xml.StartElement, directed bool) error {
	e := &element{id: attribute(start, "id"), isBox: attribute(start, "yfiles.foldertype") != ""}
	e.line, _ = r.in.InputPos()
	r.waiting = append(r.waiting, e)
	if len(r.waiting) > foreign.MaxComponents {
		return foreign.ErrTooLarge
	}
	return r.contents(e, directed)
}

func (r *reader) addVertices() error {
	for _, e := range r.waiting {
		if e.isBox && !r.linked[e.id] {
			r.builder.SkipBox()
			continue
		}
		if err := r.builder.Vertex(e.id, e.graphics.addTo(e.attributes)); err != nil {
			return foreign.AtLine(e.line, err)
		}
	}
	return nil
}

func (r *reader) edge(start xml.StartElement, directed bool) error {
	from, to := attribute(start, "source"), attribute(start, "target")
	var e element
	if own := attribute(start, "directed"); own != "" {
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
	return r.builder.Edge(attribute(start, "id"), from, to, directed, e.graphics.addTo(e.attributes))
}
