// Package nodelink reads and writes the node-link JSON of NetworkX and D3.
package nodelink

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/text"
)

// scalar is a JSON value that is no list or object, as text.
type scalar struct {
	text     string
	isNumber bool
}

// item is a node or a link.
type item struct {
	id, source, target scalar
	attributes         []foreign.Attribute
	offset             int64
}

type file struct {
	in           *jsontext.Decoder
	nodes, links []item
	graph        item
	lists        int
}

// Resembles reports whether the start of a text looks like a JSON object.
func Resembles(start []byte) bool { return bytes.HasPrefix(start, []byte("{")) }

// Read adds the network in UTF-8 text to b.
func Read(data []byte, b *foreign.Builder) error {
	var f file
	data, notes, err := text.UnmarshalJSON(data, func(data []byte) error {
		f = file{in: jsontext.NewDecoder(bytes.NewBuffer(data))}
		return f.parse()
	})
	if errors.As(err, new(*jsontext.SyntacticError)) {
		return text.ExplainJSON(data, err)
	}
	if err != nil {
		return foreign.AtLine(text.Line(data, f.in.InputOffset()), err)
	}
	for _, note := range notes {
		b.Note("%s", note)
	}
	if offset, err := f.build(b); err != nil {
		return foreign.AtLine(text.Line(data, offset), err)
	}
	return nil
}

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

func (f *file) parse() error {
	if f.in.PeekKind() != '{' {
		return cmp.Or(f.in.SkipValue(), errNoNetwork)
	}
	if err := f.members(f.topLevel); err != nil {
		return err
	}
	if f.lists == 0 {
		return errNoNetwork
	}
	if f.in.PeekKind() != 0 {
		return errors.New("there is more text after the network")
	}
	return nil
}

var errNoNetwork = errors.New(
	`this JSON has neither the key "netrel" of a design, nor the "nodes" and "links" of a network`)

func (f *file) topLevel(key string) error {
	switch name, kind := strings.ToLower(strings.TrimSpace(key)), f.in.PeekKind(); {
	case (name == "nodes" || name == "vertices") && kind == '[':
		return f.list(&f.nodes)
	case (name == "links" || name == "edges") && kind == '[':
		return f.list(&f.links)
	case (name == "graph" || name == "elements") && kind == '{':
		return f.members(f.topLevel)
	case slices.Contains([]string{"nodes", "links", "edges", "adjacency"}, name) && (kind == '[' || kind == '{'):
		return fmt.Errorf("%q is not in the node-link form, which is a list of objects", key)
	default:
		return f.member(&f.graph, key)
	}
}

func (f *file) list(into *[]item) error {
	f.lists++
	_, err := f.in.ReadToken()
	for err == nil && f.in.PeekKind() != ']' {
		var it item
		switch f.in.PeekKind() {
		case '{':
			err = f.members(func(key string) error { return f.member(&it, key) })
		case '[':
			var ends []scalar
			ends, err = f.scalars()
			if len(ends) >= 2 {
				it.source, it.target = ends[0], ends[1]
			}
		default:
			it.id, err = f.scalar()
		}
		it.offset = f.in.InputOffset()
		*into = append(*into, it)
		if len(f.nodes)+len(f.links) > foreign.MaxComponents {
			return foreign.ErrTooLarge
		}
	}
	if err == nil {
		_, err = f.in.ReadToken()
	}
	return err
}

func (f *file) scalar() (scalar, error) {
	token, err := f.in.ReadToken()
	if err != nil || token.Kind() == 'n' {
		return scalar{}, err
	}
	return scalar{token.String(), token.Kind() == '0'}, nil
}

// scalars reads a list, and skips whatever is nested in it.
func (f *file) scalars() (all []scalar, err error) {
	for _, err = f.in.ReadToken(); err == nil && f.in.PeekKind() != ']'; {
		if kind := f.in.PeekKind(); kind == '[' || kind == '{' {
			err = f.in.SkipValue()
		} else {
			all = append(all, scalar{})
			all[len(all)-1], err = f.scalar()
		}
	}
	if err == nil {
		_, err = f.in.ReadToken()
	}
	return all, err
}

// reference reads an id. NetworkX writes a tuple as a list, and D3 may leave a whole node in its place.
func (f *file) reference() (scalar, error) {
	switch f.in.PeekKind() {
	case '{':
		var node item
		err := f.members(func(key string) error { return f.member(&node, key) })
		return cmp.Or(node.id, scalar{text: foreign.ValueOf(node.attributes, "name")}), err
	case '[':
		parts, err := f.scalars()
		texts := make([]string, len(parts))
		for i, part := range parts {
			texts[i] = part.text
		}
		return scalar{text: strings.Join(texts, ",")}, err
	default:
		return f.scalar()
	}
}

func (f *file) member(it *item, key string) (err error) {
	switch name, kind := strings.ToLower(strings.TrimSpace(key)), f.in.PeekKind(); {
	case name == "id":
		it.id, err = f.reference()
	case name == "source" || name == "from":
		it.source, err = f.reference()
	case name == "target" || name == "to":
		it.target, err = f.reference()
	case kind == '{' && (name == "data" || name == "attributes" || name == "position"):
		return f.members(func(key string) error { return f.member(it, key) })
	case kind == '[' && name == "pos":
		return f.position(it)
	case kind == '{' || kind == '[':
		it.attributes = append(it.attributes, foreign.Attribute{Name: key, Value: "[…]"})
		return f.in.SkipValue()
	default:
		var value scalar
		value, err = f.scalar()
		it.attributes = append(it.attributes, foreign.Attribute{Name: key, Value: value.text})
	}
	return err
}

// position reads a list of x and y, in which y grows upwards as it does in a plot.
func (f *file) position(it *item) error {
	pos, err := f.scalars()
	if len(pos) >= 2 && pos[1].isNumber {
		x := foreign.Attribute{Name: "x", Value: pos[0].text}
		y := foreign.Attribute{Name: "y", Value: strings.TrimPrefix("-"+pos[1].text, "--")}
		it.attributes = foreign.WithFallbacks(it.attributes, x, y)
	}
	return err
}

// build adds the network to b. With an error it gives the offset of the item at fault.
func (f *file) build(b *foreign.Builder) (offset int64, err error) {
	directed := false
	for _, a := range f.graph.attributes {
		if strings.EqualFold(a.Name, "directed") {
			directed, err = words.ParseBool(a.Value)
		}
		if err := cmp.Or(err, b.Graph(a)); err != nil {
			return 0, err
		}
	}
	ids := f.nodeIDs()
	for i, node := range f.nodes {
		if err := b.Vertex(ids[i], node.attributes); err != nil {
			return node.offset, err
		}
	}
	positional := f.endsArePositions()
	if positional {
		b.Note("The ends of links were read as positions in the list of nodes, counting from 0.")
	}
	for _, link := range f.links {
		ends := [2]string{link.source.text, link.target.text}
		for i := 0; i < len(ends) && positional; i++ {
			at, err := strconv.Atoi(ends[i])
			if err != nil || at < 0 || at >= len(ids) {
				const outside = "a link ends at position %s, but the nodes run from 0 to %d"
				return link.offset, fmt.Errorf(outside, ends[i], len(ids)-1)
			}
			ends[i] = ids[at]
		}
		if err := b.Edge(link.id.text, ends[0], ends[1], directed, link.attributes); err != nil {
			return link.offset, err
		}
	}
	return 0, nil
}

// nodeIDs gives nodes with no id their names, if those are all different, and otherwise their positions.
func (f *file) nodeIDs() []string {
	ids, seen := make([]string, len(f.nodes)), map[string]bool{"": true}
	for i, node := range f.nodes {
		own := foreign.Item{Attributes: node.attributes}
		ids[i] = cmp.Or(node.id.text, own.Value("key"), own.Value("name"))
		seen[ids[i]] = true
	}
	for i := 0; i < len(ids) && len(seen) <= len(ids); i++ {
		ids[i] = cmp.Or(f.nodes[i].id.text, strconv.Itoa(i))
	}
	return ids
}

// endsArePositions reports whether the ends are numbers that cannot be ids: no node has a number for one.
func (f *file) endsArePositions() bool {
	hasNumber := func(node item) bool { return node.id.isNumber }
	hasName := func(link item) bool { return !link.source.isNumber || !link.target.isNumber }
	if len(f.nodes) == 0 || slices.ContainsFunc(f.nodes, hasNumber) || slices.ContainsFunc(f.links, hasName) {
		return false
	}
	ids := map[string]bool{}
	for _, node := range f.nodes {
		ids[node.id.text] = true
	}
	dangles := func(link item) bool { return !ids[link.source.text] || !ids[link.target.text] }
	return slices.ContainsFunc(f.links, dangles)
}
