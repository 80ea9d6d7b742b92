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

// version2 uses every key that format version 2 has so far.
const version2 = "testdata/version2.netrel"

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

func TestVersion2OpensWhole(t *testing.T) {
	opened, err := files.Open(t.Context(), version2, files.Settings{})
	if err != nil || len(opened.Notes) > 0 {
		t.Fatal(opened, err)
	}
	if saved := encode(t, version2, opened.Design); saved != string(contentsOf(t, version2)) {
		t.Errorf("saving gave\n%s", saved)
	}
	for _, name := range []string{"x.graphml", "x.gml", "x.json", "x.xlsx"} {
		back := read(t, name, encode(t, name, opened.Design)).Design
		if !reflect.DeepEqual(back.Edges, opened.Design.Edges) {
			t.Errorf("through %s the edges became %+v", name, back.Edges)
		}
	}
}

func TestAKeyOfVersion2MeansNothingInVersion1(t *testing.T) {
	for _, value := range []string{`0.5`, `{"kind": "Rayleigh"}`} {
		opened := read(t, "old.netrel", `{"netrel": 1, "vertices": [{"id": "a", "load": 3}], // typed by hand
			"edges": [{"from": "a", "to": "a", "fading": `+value+`}, {"from": "a", "to": "a"}]}`)
		d := opened.Design
		noted(t, opened.Notes, `only in a file with "netrel": 2`)
		saved := encode(t, "x.netrel", d)
		if d.CanFail() || !strings.Contains(saved, `"netrel": 1`) || !strings.Contains(saved, `"fading": `+value) {
			t.Errorf("the key has a meaning, or was lost:\n%s", saved)
		}

		d.Edges[1].Fading = drawing.Some(0.25)
		data, notes, _ := files.Encode("x.netrel", d)
		noted(t, notes, `"load" was saved as "load_v1"`)
		back := read(t, "x.netrel", string(data)).Design.Edges
		if back[0].Fading.IsSet() || back[0].Extra["fading_v1"] == nil || back[1].Fading.Or(0) != 0.25 {
			t.Errorf("as version 2 it is\n%s", data)
		}
		if d.Edges[0].Extra["fading"] == nil {
			t.Error("saving changed the design")
		}
	}
}

func TestAKeyOfVersion2ThatWouldBeIgnoredIsRefused(t *testing.T) {
	const design = `{"netrel": 2, "vertices": [], "walls": []}`
	_, err := files.Read(t.Context(), "x.netrel", []byte(design), files.Settings{})
	says(t, err, `uses "walls" of format version 2`)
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
	for _, path := range append(examples, everyFeature, version2) {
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
