package nodelink

import (
	"cmp"
	"strings"

	"github.com/netrel/netrel/io/internal/foreign"
)

// rank says how surely a key gives an id or an end. A link may have a "source" among its attributes too.
type rank uint8

const (
	nested rank = iota + 1
	alternative
	outer
)

// scalar is a JSON value that is no list or object, as text.
type scalar struct {
	text     string
	isNumber bool
	rank     rank
}

// offer replaces s, unless it is of higher rank.
func (s *scalar) offer(value scalar, r rank) {
	if value.text != "" && r >= s.rank {
		*s = scalar{value.text, value.isNumber, r}
	}
}

// item is a node or a link.
type item struct {
	id, source, target scalar
	attributes         []foreign.Attribute
	offset             int32 // a file is at most foreign.MaxBytes long
	arrows             arrows
}

func (f *file) item() (it item, err error) {
	switch f.in.PeekKind() {
	case '{':
		err = f.members(func(key string) error { return f.member(&it, key, outer) })
	case '[':
		var parts []scalar
		parts, err = f.scalars(&it)
		if len(parts) >= 2 {
			it.source, it.target = parts[0], parts[1]
		}
		if len(parts) > 2 {
			f.attribute(&it, "third value", parts[2].text)
		}
	default:
		it.id, err = f.scalar()
	}
	it.offset = int32(f.in.InputOffset())
	return it, err
}

func (f *file) attribute(it *item, key, value string) {
	name, known := f.keys[key]
	if !known {
		name = key
		f.keys[key] = key
	}
	it.attributes = append(it.attributes, foreign.Attribute{Name: name, Value: value})
}

func (f *file) scalar() (scalar, error) {
	token, err := f.in.ReadToken()
	if err != nil || token.Kind() == 'n' {
		return scalar{}, err
	}
	return scalar{text: token.String(), isNumber: token.Kind() == '0'}, nil
}

// scalars reads a list. An object in it gives attributes to owner, if that is not nil. A list in it is skipped.
func (f *file) scalars(owner *item) (all []scalar, err error) {
	err = f.elements(func() error {
		switch kind := f.in.PeekKind(); {
		case kind == '{' && owner != nil:
			return f.members(func(key string) error { return f.member(owner, key, nested) })
		case kind == '[' || kind == '{':
			return f.in.SkipValue()
		}
		value, err := f.scalar()
		all = append(all, value)
		return err
	})
	return all, err
}

// joined reads a list as one text.
func (f *file) joined(separator string) (string, error) {
	parts, err := f.scalars(nil)
	texts := make([]string, len(parts))
	for i, part := range parts {
		texts[i] = part.text
	}
	return strings.Join(texts, separator), err
}

// reference reads an id. NetworkX writes a tuple as a list, and D3 may leave a whole node in its place.
func (f *file) reference(into *scalar, r rank) (err error) {
	var value scalar
	switch f.in.PeekKind() {
	case '{':
		var node item
		node, err = f.item()
		value = cmp.Or(node.id, scalar{text: foreign.ValueOf(node.attributes, "name")})
	case '[':
		value.text, err = f.joined(",")
	default:
		value, err = f.scalar()
	}
	into.offer(value, r)
	return err
}

// member reads the value of a key, which is the item's own if r is outer.
func (f *file) member(it *item, key string, r rank) error {
	name, kind := normal(key), f.in.PeekKind()
	f.signs.notice(name, kind == '{')
	switch {
	case name == "id":
		return f.reference(&it.id, r)
	case name == "key" && r == outer:
		return f.reference(&it.id, alternative)
	case name == "source":
		return f.reference(&it.source, r)
	case name == "target":
		return f.reference(&it.target, r)
	case name == "from":
		return f.reference(&it.source, r-1)
	case name == "to":
		return f.reference(&it.target, r-1)
	case name == "arrows":
		return f.visArrows(&it.arrows)
	case name == "markerstart" || name == "markerend":
		return f.arrowShape(&it.arrows, key)
	case kind == '{' && holdsAttributes(name):
		return f.members(func(key string) error { return f.member(it, key, nested) })
	case kind == '{' && (name == "style" || name == "css"):
		f.attribute(it, key, unread)
		return f.members(func(key string) error { return f.arrowShape(&it.arrows, key) })
	case kind == '[' && name == "pos":
		return f.position(it)
	case kind == '[' && name == classesKey:
		classes, err := f.joined(" ")
		f.attribute(it, key, classes)
		return err
	case kind == '{' || kind == '[':
		f.attribute(it, key, unread)
		return f.in.SkipValue()
	default:
		value, err := f.scalar()
		f.attribute(it, key, value.text)
		return err
	}
}

// unread stands for a list or an object as the value of an attribute.
const unread = "[…]"

func holdsAttributes(name string) bool {
	switch name {
	case "data", "attributes", "position", "metadata", "properties":
		return true
	}
	return false
}

func (s *signs) notice(name string, isObject bool) {
	switch {
	case name == "key":
		s.key = true
	case name == "attributes" && isObject:
		s.attributes = true
	case name == "data" && isObject:
		s.data = true
	case name == "relation" || name == "metadata" && isObject:
		s.jgf = true
	}
}

// position reads a list of x and y, in which y grows upwards as it does in a plot.
func (f *file) position(it *item) error {
	pos, err := f.scalars(nil)
	if len(pos) >= 2 && pos[0].isNumber && pos[1].isNumber {
		it.attributes = foreign.WithFallbacks(it.attributes, foreign.PlotPosition(pos[0].text, pos[1].text)...)
	}
	return err
}
