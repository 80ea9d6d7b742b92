package files_test

import (
	"bytes"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/files"
)

// everyFeature is a design as the first release saved it. It must never be changed.
const everyFeature, schemaFile = "testdata/version1.netrel", "../../docs/netrel.schema.json"

func contentsOf(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestVersion1OpensWhole(t *testing.T) {
	opened, err := files.Open(t.Context(), everyFeature, files.Settings{})
	if err != nil {
		t.Fatal(err)
	}
	if len(opened.Notes) != 1 || !strings.Contains(opened.Notes[0], "owner") {
		t.Errorf("only the key \"owner\" should be unknown, but the notes are %q", opened.Notes)
	}
	saved, _, err := files.Encode(everyFeature, opened.Design)
	if err != nil || !bytes.Equal(saved, contentsOf(t, everyFeature)) {
		t.Errorf("saving gave %v and\n%s", err, saved)
	}
}

// keysOf lists the keys that a type has in a file, at any depth.
func keysOf(t reflect.Type) (keys []string) {
	for t.Kind() == reflect.Slice || t.Kind() == reflect.Pointer || t.Kind() == reflect.Map {
		t = t.Elem()
	}
	for i := 0; t.Kind() == reflect.Struct && i < t.NumField(); i++ {
		if key, _, _ := strings.Cut(t.Field(i).Tag.Get("json"), ","); key != "" {
			keys = append(keys, key)
		}
		keys = append(keys, keysOf(t.Field(i).Type)...)
	}
	return keys
}

func TestEveryKeyIsInTheSchemaAndInASavedDesign(t *testing.T) {
	paths, _ := filepath.Glob("testdata/version*.netrel")
	var saved []byte
	for _, path := range paths {
		saved = append(saved, contentsOf(t, path)...)
	}
	for _, key := range keysOf(reflect.TypeFor[drawing.Design]()) {
		quoted := []byte(`"` + key + `":`)
		if !bytes.Contains(saved, quoted) || !bytes.Contains(contentsOf(t, schemaFile), quoted) {
			t.Errorf("%q is missing from the schema or from the saved designs", key)
		}
	}
}

func TestSchemaAcceptsDesignsAndRefusesMistakes(t *testing.T) {
	schema, err := jsonschema.NewCompiler().Compile(schemaFile)
	if err != nil {
		t.Fatal(err)
	}
	validate := func(data []byte) error {
		value, err := jsonschema.UnmarshalJSON(bytes.NewReader(data))
		if err != nil {
			t.Fatal(err)
		}
		return schema.Validate(value)
	}
	examples, _ := filepath.Glob("../../assets/examples/*.netrel")
	for _, path := range append(examples, everyFeature) {
		if err := validate(contentsOf(t, path)); err != nil {
			t.Errorf("%s: %v", path, err)
		}
	}
	mistakes := []string{`{}`, `{"id": "a", "p": 2}`, `{"id": "a", "p": 1, "q": 0}`, `{"id": "a", "mttr": 1}`}
	for _, vertex := range mistakes {
		if validate([]byte(`{"netrel": 1, "vertices": [`+vertex+`]}`)) == nil {
			t.Errorf("the schema accepts the vertex %s", vertex)
		}
	}
}
