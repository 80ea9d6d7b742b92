package drawing

import (
	"bytes"
	"fmt"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/netrel/netrel/canvas/drawing/format"
)

// Package encoding/json cannot put the keys in Extra beside a struct's own, so each type that has
// an Extra has these methods. Each converts to a type with the same fields and no methods, to end the recursion.

func marshal(value any) ([]byte, error) {
	return json.Marshal(value, json.Deterministic(true), jsontext.AllowInvalidUTF8(true))
}

func unmarshal(data []byte, into any) error {
	return json.Unmarshal(data, into, json.MatchCaseInsensitiveNames(true))
}

// MarshalJSON gives the value alone, or null where it is left out.
func (o Optional[T]) MarshalJSON() ([]byte, error) {
	if !o.set {
		return []byte("null"), nil
	}
	return marshal(o.value)
}

// UnmarshalJSON reads a value, or null for one that is left out.
func (o *Optional[T]) UnmarshalJSON(data []byte) error {
	if string(bytes.TrimSpace(data)) == "null" {
		*o = Optional[T]{}
		return nil
	}
	var value T
	if err := unmarshal(data, &value); err != nil {
		return err
	}
	*o = Some(value)
	return nil
}

type designFields Design

type versionedDesign struct {
	Version int `json:"netrel"`
	designFields
}

// MarshalJSON gives the design as a .netrel file, unknown keys included, in the oldest format version that holds it.
func (d Design) MarshalJSON() ([]byte, error) {
	version := format.Needed(&d)
	if len(format.Clashes(&d, version)) > 0 {
		d = *d.Clone()
		format.RenameClashes(&d, version)
	}
	return marshal(&versionedDesign{version, designFields(d)})
}

// UnmarshalJSON reads what MarshalJSON gives; the format version may be left out. It neither validates the
// design nor forgives what package io/files does in a file edited by hand, such as a number in quotes.
func (d *Design) UnmarshalJSON(data []byte) error {
	var top struct {
		Version int `json:"netrel"`
	}
	if err := unmarshal(data, &top); err != nil {
		return err
	}
	if top.Version > format.Newest {
		return fmt.Errorf("the design has format version %d, and the newest known is %d", top.Version, format.Newest)
	}
	if top.Version >= format.First {
		data = format.Hide(data, d, top.Version)
	}
	file := versionedDesign{designFields: designFields(*d)}
	if err := unmarshal(data, &file); err != nil {
		return err
	}
	read := Design(file.designFields)
	format.Reveal(&read)
	if err := format.CheckSupported(&read, top.Version); err != nil {
		return err
	}
	*d = read
	return nil
}

type defaultsFields Defaults

// MarshalJSON gives the keys of a .netrel file, unknown ones included.
func (d Defaults) MarshalJSON() ([]byte, error) { return marshal(defaultsFields(d)) }

// UnmarshalJSON reads what MarshalJSON gives.
func (d *Defaults) UnmarshalJSON(data []byte) error { return unmarshal(data, (*defaultsFields)(d)) }

type defaultFields Default

// MarshalJSON gives the keys of a .netrel file, unknown ones included.
func (d Default) MarshalJSON() ([]byte, error) { return marshal(defaultFields(d)) }

// UnmarshalJSON reads what MarshalJSON gives.
func (d *Default) UnmarshalJSON(data []byte) error { return unmarshal(data, (*defaultFields)(d)) }

type unitsFields Units

// MarshalJSON gives the keys of a .netrel file, unknown ones included.
func (u Units) MarshalJSON() ([]byte, error) { return marshal(unitsFields(u)) }

// UnmarshalJSON reads what MarshalJSON gives.
func (u *Units) UnmarshalJSON(data []byte) error { return unmarshal(data, (*unitsFields)(u)) }

type radioFields Radio

// MarshalJSON gives the keys of a .netrel file, unknown ones included.
func (r Radio) MarshalJSON() ([]byte, error) { return marshal(radioFields(r)) }

// UnmarshalJSON reads what MarshalJSON gives.
func (r *Radio) UnmarshalJSON(data []byte) error { return unmarshal(data, (*radioFields)(r)) }

type vertexFields Vertex

// MarshalJSON gives the keys of a .netrel file, unknown ones included.
func (v Vertex) MarshalJSON() ([]byte, error) { return marshal(vertexFields(v)) }

// UnmarshalJSON reads what MarshalJSON gives.
func (v *Vertex) UnmarshalJSON(data []byte) error { return unmarshal(data, (*vertexFields)(v)) }

type edgeFields Edge

// MarshalJSON gives the keys of a .netrel file, unknown ones included.
func (e Edge) MarshalJSON() ([]byte, error) { return marshal(edgeFields(e)) }

// UnmarshalJSON reads what MarshalJSON gives.
func (e *Edge) UnmarshalJSON(data []byte) error { return unmarshal(data, (*edgeFields)(e)) }

type groupFields Group

// MarshalJSON gives the keys of a .netrel file, unknown ones included.
func (g Group) MarshalJSON() ([]byte, error) { return marshal(groupFields(g)) }

// UnmarshalJSON reads what MarshalJSON gives.
func (g *Group) UnmarshalJSON(data []byte) error { return unmarshal(data, (*groupFields)(g)) }

type areaFields Area

// MarshalJSON gives the keys of a .netrel file, unknown ones included.
func (a Area) MarshalJSON() ([]byte, error) { return marshal(areaFields(a)) }

// UnmarshalJSON reads what MarshalJSON gives.
func (a *Area) UnmarshalJSON(data []byte) error { return unmarshal(data, (*areaFields)(a)) }

type riskFields Risk

// MarshalJSON gives the keys of a .netrel file, unknown ones included.
func (r Risk) MarshalJSON() ([]byte, error) { return marshal(riskFields(r)) }

// UnmarshalJSON reads what MarshalJSON gives.
func (r *Risk) UnmarshalJSON(data []byte) error { return unmarshal(data, (*riskFields)(r)) }

type correlationFields Correlation

// MarshalJSON gives the keys of a .netrel file, unknown ones included.
func (c Correlation) MarshalJSON() ([]byte, error) { return marshal(correlationFields(c)) }

// UnmarshalJSON reads what MarshalJSON gives.
func (c *Correlation) UnmarshalJSON(data []byte) error {
	return unmarshal(data, (*correlationFields)(c))
}

type phaseFields Phase

// MarshalJSON gives the keys of a .netrel file, unknown ones included.
func (p Phase) MarshalJSON() ([]byte, error) { return marshal(phaseFields(p)) }

// UnmarshalJSON reads what MarshalJSON gives.
func (p *Phase) UnmarshalJSON(data []byte) error { return unmarshal(data, (*phaseFields)(p)) }

type overrideFields Override

// MarshalJSON gives the keys of a .netrel file, unknown ones included.
func (o Override) MarshalJSON() ([]byte, error) { return marshal(overrideFields(o)) }

// UnmarshalJSON reads what MarshalJSON gives.
func (o *Override) UnmarshalJSON(data []byte) error { return unmarshal(data, (*overrideFields)(o)) }

type requirementsFields Requirements

// MarshalJSON gives the keys of a .netrel file, unknown ones included.
func (r Requirements) MarshalJSON() ([]byte, error) { return marshal(requirementsFields(r)) }

// UnmarshalJSON reads what MarshalJSON gives.
func (r *Requirements) UnmarshalJSON(data []byte) error {
	return unmarshal(data, (*requirementsFields)(r))
}

type noteFields Note

// MarshalJSON gives the keys of a .netrel file, unknown ones included.
func (n Note) MarshalJSON() ([]byte, error) { return marshal(noteFields(n)) }

// UnmarshalJSON reads what MarshalJSON gives.
func (n *Note) UnmarshalJSON(data []byte) error { return unmarshal(data, (*noteFields)(n)) }

type backgroundFields Background

// MarshalJSON gives the keys of a .netrel file, unknown ones included.
func (b Background) MarshalJSON() ([]byte, error) { return marshal(backgroundFields(b)) }

// UnmarshalJSON reads what MarshalJSON gives.
func (b *Background) UnmarshalJSON(data []byte) error { return unmarshal(data, (*backgroundFields)(b)) }
