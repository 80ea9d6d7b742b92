package drawing_test

import (
	"encoding/json"
	"reflect"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
)

func TestJSONHasTheKeysOfAFile(t *testing.T) {
	const text = `{"netrel":1,"defaults":{"edge":{"p":0.9}},"vertices":[{"id":"a","x":0,"relays":false,"owner":[1]}],` +
		`"sources":[{"members":["a"],"need":1}],"site":{"b":2}}`
	var d drawing.Design
	if err := json.Unmarshal([]byte(text), &d); err != nil {
		t.Fatal(err)
	}
	if d.Defaults.Edge.P != drawing.Some(0.9) || d.Vertices[0].X != drawing.Some(0.0) || len(d.Extra) != 1 {
		t.Errorf("read %+v", d)
	}
	is(t, d, text)
	is(t, &d, text)
}

// partsOf lists the struct types within a type that keep unknown keys.
func partsOf(t reflect.Type) (parts []reflect.Type) {
	switch t.Kind() {
	case reflect.Slice, reflect.Pointer, reflect.Map:
		return partsOf(t.Elem())
	case reflect.Struct:
		for field := range t.Fields() {
			parts = append(parts, partsOf(field.Type)...)
			if field.Name == "Extra" {
				parts = append(parts, t)
			}
		}
	default:
	}
	return parts
}

func TestEveryPartAloneKeepsUnknownKeys(t *testing.T) {
	for _, part := range partsOf(reflect.TypeFor[drawing.Design]()) {
		value := reflect.New(part)
		if err := json.Unmarshal([]byte(`{"unheard_of": [1]}`), value.Interface()); err != nil {
			t.Fatal(err)
		}
		data, _ := json.Marshal(value.Elem().Interface())
		var keys map[string]json.RawMessage
		if err := json.Unmarshal(data, &keys); err != nil || string(keys["unheard_of"]) != "[1]" {
			t.Errorf("%v came back as %s", part, data)
		}
	}
}

func TestAnOptionalIsItsValueOrNull(t *testing.T) {
	numbers := []drawing.Number{{}, drawing.Some(5.0)}
	if err := json.Unmarshal([]byte(`[0, null]`), &numbers); err != nil {
		t.Fatal(err)
	}
	if numbers[0] != drawing.Some(0.0) || numbers[1] != (drawing.Number{}) {
		t.Errorf("read %v", numbers)
	}
	is(t, numbers, "[0,null]")
	is(t, drawing.Some("a"), `"a"`)
}

func TestBadJSONIsRefused(t *testing.T) {
	says(t, json.Unmarshal([]byte(`{"netrel": 3, "vertices": 3}`), new(drawing.Design)), "format version 3")
	says(t, json.Unmarshal([]byte(`{"edges": [{"p": "high"}]}`), new(drawing.Design)), "float64")
}
