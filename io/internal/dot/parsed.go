package dot

import (
	"fmt"
	"strconv"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/netrel/netrel/io/internal/foreign"
)

// parsed is Graphviz's dot_json: a file with its defaults, chains and subgraphs resolved.
type parsed struct {
	own object
	// objects holds the subgraphs, and then the nodes.
	objects, edges []object
}

// object lists its keys in order, since an attribute may have the name of a built-in key, which comes first.
type object []foreign.Attribute

// take removes the first value with a name.
func (o *object) take(name string) string {
	for i, a := range *o {
		if a.Name == name {
			*o = append((*o)[:i], (*o)[i+1:]...)
			return a.Value
		}
	}
	return ""
}

func (o *object) takeNumber(name string) int {
	n, _ := strconv.Atoi(o.take(name)) // Graphviz wrote it; a missing count is 0
	return n
}

// read takes an object's values that are not empty. lists reads any that are lists.
func (o *object) read(in *jsontext.Decoder, lists func(name string) error) error {
	_, err := in.ReadToken()
	for err == nil && in.PeekKind() != '}' {
		var name string
		if err := json.UnmarshalDecode(in, &name); err != nil {
			return err
		}
		if in.PeekKind() == '[' {
			err = lists(name)
			continue
		}
		var value jsontext.Token
		value, err = in.ReadToken()
		if err == nil && value.String() != "" {
			*o = append(*o, foreign.Attribute{Name: name, Value: value.String()})
		}
	}
	if err == nil {
		_, err = in.ReadToken()
	}
	return err
}

// UnmarshalJSONFrom implements json.UnmarshalerFrom.
func (o *object) UnmarshalJSONFrom(in *jsontext.Decoder) error {
	return o.read(in, func(string) error { return in.SkipValue() })
}

// UnmarshalJSONFrom implements json.UnmarshalerFrom.
func (p *parsed) UnmarshalJSONFrom(in *jsontext.Decoder) error {
	return p.own.read(in, func(name string) error {
		if into, ok := map[string]*[]object{"objects": &p.objects, "edges": &p.edges}[name]; ok {
			return json.UnmarshalDecode(in, into)
		}
		return in.SkipValue()
	})
}

func parse(output []byte) (*parsed, error) {
	// Graphviz does not escape most control characters, as JSON requires, so they become spaces.
	for i, c := range output {
		output[i] = max(c, ' ')
	}
	var p parsed
	err := json.Unmarshal(output, &p, jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true))
	if err != nil {
		return nil, fmt.Errorf("the answer from Graphviz cannot be read: %w", err)
	}
	return &p, nil
}
