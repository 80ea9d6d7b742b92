package native

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
	"github.com/go-json-experiment/json"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/canvas/drawing/format"
	"github.com/netrel/netrel/canvas/scene/words"
)

// synonyms are other names for our keys, besides the declared spellings of attributes. They serve only for hints.
var synonyms = map[string]string{
	"probability": "p", "mtbf": "mttf",
	"nodes": "vertices", "links": "edges", "name": "label", "source": "from", "target": "to",
}

// adoptAliases lets an edge name its ends as most other formats do.
func adoptAliases(d *drawing.Design) error {
	for i := range d.Edges {
		e := &d.Edges[i]
		adopt(e.Extra, "source", &e.From)
		adopt(e.Extra, "target", &e.To)
		if e.From == "" || e.To == "" {
			hints := hintFor("from", e.Extra) + hintFor("to", e.Extra)
			return fmt.Errorf(`edge %d needs both "from" and "to"%s`, i+1, hints)
		}
	}
	return nil
}

func adopt(extra drawing.Extra, alias string, end *string) {
	if raw, ok := extra[alias]; ok && *end == "" && json.Unmarshal(raw, end, json.WithUnmarshalers(lenient)) == nil {
		delete(extra, alias)
	}
}

// hintFor points out an unknown key that may be a misspelling of a missing one.
func hintFor(missing string, extra drawing.Extra) string {
	for _, key := range slices.Sorted(maps.Keys(extra)) {
		if likely(key, []string{missing}) != "" {
			return fmt.Sprintf("; is %q a misspelling of %q?", key, missing)
		}
	}
	return ""
}

// likely gives the known key that was probably meant, if any.
func likely(key string, known []string) string {
	key = strings.ToLower(strings.TrimSpace(key))
	if slices.Contains(known, synonyms[key]) {
		return synonyms[key]
	}
	for _, a := range attribute.All() {
		if slices.Contains(a.Spellings, key) && slices.Contains(known, a.Key) {
			return a.Key
		}
	}
	sorted := func(s string) string { return string(slices.Sorted(slices.Values([]byte(s)))) }
	best, nearest := "", min(len(key)/3, 2)+1
	for _, candidate := range known {
		if len(key) > len(candidate)+2 {
			continue
		}
		distance := levenshtein.ComputeDistance(key, candidate)
		if distance == 2 && sorted(key) == sorted(candidate) { // two letters swapped
			distance = 1
		}
		if distance < nearest {
			best, nearest = candidate, distance
		}
	}
	return best
}

const maxKeyNotes = 20

// unknownKeys gives a note for each key that was kept but not understood.
func unknownKeys(d *drawing.Design) []string {
	var notes []string
	seen := map[[2]string]bool{}
	eachExtra(reflect.ValueOf(d).Elem(), "the design", func(place string, owner reflect.Type, extra drawing.Extra) {
		for _, key := range slices.Sorted(maps.Keys(extra)) {
			if seen[[2]string{place, key}] || len(notes) == maxKeyNotes {
				continue
			}
			seen[[2]string{place, key}] = true
			const kept = "The key %q in %s is not known, so it is kept but not used."
			note := fmt.Sprintf(kept, words.Shorten(key, 60), place)
			notes = append(notes, note+adviceOn(key, owner))
		}
	})
	return notes
}

// adviceOn says what an unknown key may have been meant as.
func adviceOn(key string, owner reflect.Type) string {
	meant := likely(key, keysOf(owner))
	switch since := format.Since(owner, key); {
	case meant == "":
		return ""
	case since > format.First:
		return fmt.Sprintf(` It has a meaning only in a file with "netrel": %d.`, since)
	default:
		return fmt.Sprintf(" Did you mean %q?", meant)
	}
}

var extraType = reflect.TypeFor[drawing.Extra]()

// eachExtra visits each Extra within value that holds a key. place names the key that value lies under.
func eachExtra(value reflect.Value, place string, visit func(place string, owner reflect.Type, extra drawing.Extra)) {
	switch value.Kind() {
	case reflect.Pointer:
		eachExtra(value.Elem(), place, visit)
	case reflect.Slice, reflect.Map:
		if value.Type().Elem().Kind() != reflect.Struct {
			return
		}
		for _, element := range value.Seq2() {
			eachExtra(element, place, visit)
		}
	case reflect.Struct:
		// Extra is the last field of each type that has it; no other type holds such a type.
		last := value.Field(value.NumField() - 1)
		if last.Type() != extraType {
			return
		}
		if last.Len() > 0 {
			extra, _ := reflect.TypeAssert[drawing.Extra](last)
			visit(place, value.Type(), extra)
		}
		if value.Type() == reflect.TypeFor[drawing.Vertex]() || value.Type() == reflect.TypeFor[drawing.Edge]() {
			return // the bulk of a design, with nothing further inside
		}
		for field, inner := range value.Fields() {
			eachExtra(inner, fmt.Sprintf("%q", keyOf(field)), visit)
		}
	default:
	}
}

func keyOf(field reflect.StructField) string {
	key, _, _ := strings.Cut(field.Tag.Get("json"), ",")
	return key
}

func keysOf(owner reflect.Type) (keys []string) {
	for _, field := range reflect.VisibleFields(owner) {
		if key := keyOf(field); key != "" {
			keys = append(keys, key)
		}
	}
	return keys
}
