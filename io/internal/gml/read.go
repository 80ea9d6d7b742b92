// Package gml reads and writes the Graph Modelling Language, as loosely as real tools use it.
package gml

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/foreign"
)

// Other tools want GML's ids to be numbers, and its labels to differ. These attributes hold our own.
const idAttribute, labelAttribute = "netrel_id", "netrel_label"

// DOT has "graph [" too, but only after a brace that is outside quotes and comments.
var graphStart = regexp.MustCompile(`(?im)\A(?:[^{"#]|"[^"]*"|#.*$)*?^\s*graph\s*\[`)

// Resembles reports whether the start of a text looks like GML.
func Resembles(start []byte) bool { return graphStart.Match(start) }

// Read adds the first graph of UTF-8 text to b.
func Read(data []byte, b *foreign.Builder) error {
	r := reader{scanner: scanner{data, 1}, builder: b}
	graphs := 0
	err := r.list(end, func(key, text string) error {
		r.byYEd = r.byYEd || strings.EqualFold(key, "creator") && strings.HasPrefix(text, "yFiles")
		return nil
	}, func(key string) error {
		if strings.EqualFold(key, "graph") {
			graphs++
			if graphs == 1 {
				return r.graph()
			}
		}
		return r.skip(key)
	})
	if err != nil {
		return foreign.AtLine(r.line, err)
	}
	return b.CountGraphs(graphs, "GML graph [ … ]")
}

type reader struct {
	scanner
	builder *foreign.Builder
	depth   int
	// byYEd is set for a file from yEd, in which an edge with no arrow listed shows none.
	byYEd bool
}

// list reads pairs up to a closer. nested must read the list that it is told of.
func (r *reader) list(closer tokenKind, value func(key, text string) error, nested func(key string) error) error {
	r.depth++
	if r.depth > foreign.MaxNesting {
		return foreign.ErrTooDeep
	}
	defer func() { r.depth-- }()
	for {
		kind, key, err := r.next()
		switch {
		case err != nil || kind == closer:
			return err
		case kind == end:
			return errors.New("the file ends before its last ]")
		case kind != word && kind != quoted:
			return fmt.Errorf("found %s where a key should be", key)
		}
		kind, text, err := r.next()
		switch {
		case err != nil:
		case kind == opening:
			err = nested(key)
		case kind == word && r.depth == 1: // Creator and the like, which some write without quotes
			r.skipLineBefore("graph")
		case kind == word || kind == quoted:
			err = value(key, text)
		default:
			err = fmt.Errorf("the key %q has no value", words.Shorten(key, 40))
		}
		if err != nil {
			return err
		}
	}
}

// skipLineBefore skips the words left on a line, but stops at a keyword.
func (r *reader) skipLineBefore(keyword string) {
	for line := r.line; ; {
		before := r.scanner
		kind, text, _ := r.next()
		if kind != word || r.line != line || strings.EqualFold(text, keyword) {
			r.scanner = before
			return
		}
	}
}

func (r *reader) skip(string) error {
	return r.list(closing, func(string, string) error { return nil }, r.skip)
}

// item is a node or an edge.
type item struct {
	id, ownID, source, target string
	attributes                []foreign.Attribute
	isGroup                   bool
	line                      int
	// These come from its graphics. Where it is drawn, its arrows decide its direction.
	position                     []foreign.Attribute
	drawn                        bool
	arrowAtSource, arrowAtTarget bool
}

func (r *reader) graph() error {
	var nodes, edges []item
	directed := false
	err := r.list(closing, func(key, text string) (err error) {
		if strings.EqualFold(key, "directed") {
			directed, err = words.ParseBool(text)
			return err
		}
		return r.builder.Graph(foreign.Attribute{Name: key, Value: text})
	}, func(key string) error {
		var into *[]item
		switch {
		case strings.EqualFold(key, "node"):
			into = &nodes
		case strings.EqualFold(key, "edge"):
			into = &edges
		default:
			return r.skip(key)
		}
		*into = append(*into, item{line: r.line})
		if len(nodes)+len(edges) > foreign.MaxComponents {
			return foreign.ErrTooLarge
		}
		return r.item(&(*into)[len(*into)-1])
	})
	if err != nil {
		return err
	}
	return r.build(nodes, edges, directed)
}

func (r *reader) item(it *item) error {
	err := r.list(closing, it.set, func(key string) error {
		if !strings.EqualFold(key, "graphics") {
			if !strings.EqualFold(key, "LabelGraphics") { // so that it is listed as ignored
				it.attributes = append(it.attributes, foreign.Attribute{Name: key + " list"})
			}
			return r.skip(key)
		}
		return r.list(closing, func(key, text string) error {
			it.setGraphic(strings.ToLower(key), text, r.byYEd)
			return nil
		}, r.skip)
	})
	if label := foreign.ValueOf(it.attributes, labelAttribute); label != "" {
		isOwnLabel := func(a foreign.Attribute) bool { return a.Name == labelAttribute }
		it.attributes = slices.DeleteFunc(it.attributes, isOwnLabel)
		it.attributes = append(it.attributes, foreign.Attribute{Name: "label", Value: label})
	}
	it.attributes = foreign.WithFallbacks(it.attributes, it.position...)
	return err
}

func (it *item) set(key, text string) error {
	switch strings.ToLower(key) {
	case "id":
		it.id = text
	case idAttribute:
		it.ownID = text
	case "source", "from":
		it.source = text
	case "target", "to":
		it.target = text
	case "isgroup":
		it.isGroup = text == "1"
	default:
		it.attributes = append(it.attributes, foreign.Attribute{Name: key, Value: text})
	}
	return nil
}

func (it *item) setGraphic(key, text string, byYEd bool) {
	switch key {
	case "x", "y":
		it.position = append(it.position, foreign.Attribute{Name: key, Value: text})
	case "sourcearrow", "source_arrow": // as yEd and Cytoscape name them
		it.drawn = true
		it.arrowAtSource = text != "none" && text != "0"
	case "targetarrow", "target_arrow":
		it.drawn = true
		it.arrowAtTarget = text != "none" && text != "0"
	case "arrow":
		it.drawn = true
		it.arrowAtSource = text == "first" || text == "both"
		it.arrowAtTarget = text == "last" || text == "both"
	case "fill":
		it.drawn = it.drawn || byYEd
	}
}

func (r *reader) build(nodes, edges []item, directed bool) error {
	r.builder.ExpectVertices(len(nodes))
	r.builder.Expect(len(edges))
	ids, linked := make(map[string]string, len(nodes)), map[string]bool{}
	for i := 0; i < len(edges) && r.byYEd; i++ {
		linked[edges[i].source], linked[edges[i].target] = true, true
	}
	for _, node := range nodes {
		if node.isGroup && r.byYEd && !linked[node.id] {
			r.builder.SkipBox()
			continue
		}
		id := cmp.Or(node.ownID, node.id, foreign.ValueOf(node.attributes, "label"))
		if err := r.builder.Vertex(id, node.attributes); err != nil {
			return foreign.AtLine(node.line, err)
		}
		ids[node.id] = id
	}
	delete(ids, "")
	for _, edge := range edges {
		from, to := cmp.Or(ids[edge.source], edge.source), cmp.Or(ids[edge.target], edge.target)
		oneWay := directed
		if edge.drawn {
			from, to, oneWay = foreign.ByArrows(from, to, edge.arrowAtSource, edge.arrowAtTarget)
		}
		if err := r.builder.Edge(cmp.Or(edge.ownID, edge.id), from, to, oneWay, edge.attributes); err != nil {
			return foreign.AtLine(edge.line, err)
		}
	}
	return nil
}
