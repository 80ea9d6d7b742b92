// Package nodelink reads and writes node-link JSON. It reads the dialects of NetworkX, D3, Cytoscape, graphology,
// sigma, vis.js and the JSON Graph Format (JGF).
package nodelink

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/text"
)

// file is what has been found in a text, before any of it is interpreted.
type file struct {
	data         []byte
	in           *jsontext.Decoder
	nodes, links []item
	graph        item
	// keys holds one copy of each key, for all the attributes that bear it.
	keys          map[string]string
	lists, graphs int
	// firstLinks is the text of the first list of links, and linkLists counts the different ones that are not empty.
	firstLinks []byte
	linkLists  int
	styles     []style
	signs      signs
}

// signs are the features that tell one dialect from another.
type signs struct {
	// D3 calls its list "links", graphology has "key" and "attributes", and Cytoscape keeps ids under "data".
	links, key, attributes, data bool
	// JGF puts the lists in a "graph", and has "metadata", "relation", or an object for its nodes.
	wrapped, jgf bool
}

// Resembles reports whether the start of a text looks like a JSON object, or Cytoscape's list of elements.
func Resembles(start []byte) bool {
	inList, isList := bytes.CutPrefix(start, []byte("["))
	if isList {
		start = bytes.TrimSpace(inList)
	}
	return bytes.HasPrefix(start, []byte("{"))
}

// Read adds the network in UTF-8 text to b.
func Read(data []byte, b *foreign.Builder) error {
	var f file
	parse := func(data []byte) error {
		f = file{data: data, in: jsontext.NewDecoder(bytes.NewBuffer(data)), keys: map[string]string{}}
		return f.parse()
	}
	used, notes, err := text.UnmarshalJSON(data, parse)
	if errors.As(err, new(*jsontext.SyntacticError)) {
		if standard, changed := withoutPythonNumbers(data); changed {
			used, notes, err = text.UnmarshalJSON(standard, parse)
			notes = append(notes, "The file has NaN or Infinity, as Python writes them. NaN was read as no value.")
		}
	}
	if errors.As(err, new(*jsontext.SyntacticError)) {
		return text.ExplainJSON(used, err)
	}
	if err != nil {
		return foreign.AtLine(f.lineAt(f.in.InputOffset()), err)
	}
	for _, note := range notes {
		b.Note("%s", note)
	}
	return f.build(b)
}

func (f *file) lineAt(offset int64) int { return text.Line(f.data, offset) }

// members calls visit with each key of the object that comes next. visit must read the key's value.
func (f *file) members(visit func(key string) error) error {
	if f.in.StackDepth() > foreign.MaxNesting {
		return foreign.ErrTooDeep
	}
	_, err := f.in.ReadToken()
	for err == nil && f.in.PeekKind() != '}' {
		var key jsontext.Token
		key, err = f.in.ReadToken()
		if err == nil {
			err = visit(key.String())
		}
	}
	if err == nil {
		_, err = f.in.ReadToken()
	}
	return err
}

// elements calls visit for each value of the list that comes next. visit must read the value.
func (f *file) elements(visit func() error) error {
	_, err := f.in.ReadToken()
	for err == nil && f.in.PeekKind() != ']' {
		err = visit()
	}
	if err == nil {
		_, err = f.in.ReadToken()
	}
	return err
}

func (f *file) parse() (err error) {
	switch f.in.PeekKind() {
	case '{':
		err = f.members(f.topLevel)
	case '[':
		err = f.mixedList()
	default:
		err = f.in.SkipValue()
	}
	switch {
	case err != nil:
		return err
	case f.lists == 0:
		return errNoNetwork
	case f.in.PeekKind() != 0:
		return errors.New("there is more text after the network")
	}
	return nil
}

var errNoNetwork = errors.New(
	`this JSON has neither the key "netrel" of a design, nor the "nodes" and "links" of a network`)

func normal(key string) string { return strings.ToLower(strings.TrimSpace(key)) }

func (f *file) topLevel(key string) error {
	name, kind := normal(key), f.in.PeekKind()
	isCollection := kind == '[' || kind == '{'
	switch {
	case (name == "nodes" || name == "vertices") && isCollection:
		return f.list(key, &f.nodes)
	case (name == "links" || name == "edges") && isCollection:
		f.signs.links = f.signs.links || name == "links"
		return f.linkList(key)
	case name == "adjacency" && isCollection:
		return notNodeLink(key)
	case name == "elements" && kind == '[':
		return f.mixedList()
	case name == "graph" && kind == '{':
		return f.innerGraph()
	case name == "graphs" && kind == '[':
		f.signs.jgf = true
		return f.elements(f.oneOfSeveral)
	case (name == "elements" || name == "data") && kind == '{':
		return f.members(f.topLevel)
	case (name == "options" || name == "settings") && kind == '{':
		return f.members(f.option)
	case name == "style" && kind == '[':
		return f.elements(f.style)
	default:
		return f.member(&f.graph, key, outer)
	}
}

func notNodeLink(key string) error {
	return fmt.Errorf("%q is not in the node-link form, which is a list of objects", key)
}

func (f *file) innerGraph() error {
	before := f.lists
	err := f.members(f.topLevel)
	f.signs.wrapped = f.signs.wrapped || f.lists > before
	return err
}

func (f *file) oneOfSeveral() error {
	f.graphs++
	if f.graphs > 1 || f.in.PeekKind() != '{' {
		return f.in.SkipValue()
	}
	return f.innerGraph()
}

// linkList skips a copy of the first list, such as our own files have for the sake of older NetworkX.
func (f *file) linkList(key string) error {
	start := len(f.data) - len(bytes.TrimLeft(f.data[f.in.InputOffset():], ": \t\n\r"))
	if f.firstLinks != nil && bytes.HasPrefix(f.data[start:], f.firstLinks) {
		return f.in.SkipValue()
	}
	before := len(f.links)
	if err := f.list(key, &f.links); err != nil || len(f.links) == before {
		return err
	}
	f.linkLists++
	f.firstLinks = f.data[start:f.in.InputOffset()]
	return nil
}

// list reads a list of items, or an object that holds each under its id.
func (f *file) list(key string, into *[]item) error {
	f.lists++
	if f.in.PeekKind() == '[' {
		return f.elements(func() error {
			it, err := f.item()
			return cmp.Or(err, f.add(it, into))
		})
	}
	f.signs.jgf = true
	return f.members(func(id string) error {
		if f.in.PeekKind() != '{' {
			return notNodeLink(key)
		}
		it, err := f.item()
		it.id.offer(scalar{text: id}, outer)
		return cmp.Or(err, f.add(it, into))
	})
}

// mixedList reads Cytoscape's list of both nodes and edges, or a bare list of links.
func (f *file) mixedList() error {
	return f.elements(func() error {
		if f.in.PeekKind() != '{' {
			return f.in.SkipValue()
		}
		it, err := f.item()
		into := &f.nodes
		if it.source.text != "" || it.target.text != "" {
			into = &f.links
		}
		if into == &f.links || it.id.text != "" {
			f.lists++
		}
		return cmp.Or(err, f.add(it, into))
	})
}

func (f *file) add(it item, into *[]item) error {
	*into = append(*into, it)
	if len(f.nodes)+len(f.links) > foreign.MaxComponents {
		return foreign.ErrTooLarge
	}
	return nil
}
