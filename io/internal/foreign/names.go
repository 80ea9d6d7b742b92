package foreign

import (
	"regexp"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/drawing/attribute"
)

// Attribute is a named value, as text, from another tool's file.
type Attribute struct{ Name, Value string }

// ValueOf gives the first value with a name, or "".
func ValueOf(attributes []Attribute, name string) string {
	for _, a := range attributes {
		if a.Name == name {
			return a.Value
		}
	}
	return ""
}

// Key is what an attribute or column means to us: one of the constants, the key
// of a declared attribute, or "" for one that we do not use.
type Key string

// The keys that no declared attribute has.
const (
	ID        Key = "id"
	From      Key = "from"
	To        Key = "to"
	Directed  Key = "directed"
	Latitude  Key = "latitude"
	Longitude Key = "longitude"
	Weight    Key = "weight"
	Radio     Key = "radio"
	Time      Key = "time"
	// Name is a label where there is an id too, and Type a direction where it reads as one.
	Name Key = "name"
	Type Key = "type"
)

// The keys of the declared attributes by which a table's header is recognised.
var (
	Label = Key(attribute.Label.Key)
	X     = Key(attribute.X.Key)
	Y     = Key(attribute.Y.Key)
	Z     = Key(attribute.Z.Key)
)

// exchanged lists the attributes that other formats carry. They get values for whole edges, and so no scale.
var exchanged = slices.DeleteFunc(attribute.All(), func(a *attribute.Attribute) bool {
	return a.Topic == attribute.Scale
})

var keysByName = func() map[string]Key {
	spellings := map[Key][]string{
		ID:        {"nodeid"},
		From:      {"source", "src", "sourceid", "fromid", "sourcenode", "fromnode", "fromnodeid", "node1"},
		To:        {"target", "dst", "destination", "targetid", "toid", "targetnode", "tonode", "tonodeid", "node2"},
		Latitude:  {"lat"},
		Longitude: {"lon", "lng", "long"},
		Directed:  nil, Weight: nil, Radio: nil, Time: nil, Name: nil, Type: nil,
	}
	for _, a := range exchanged {
		spellings[Key(a.Key)] = a.Spellings
	}
	keys := map[string]Key{}
	for key, names := range spellings {
		keys[gaps.Replace(string(key))] = key
		for _, name := range names {
			keys[name] = key
		}
	}
	return keys
}()

// A name may end in its unit: "Delay (ms)", "availability [%]", "PDR %", or for a few units "delay_ms".
var (
	unitSuffix           = regexp.MustCompile(`\s*(?:[(\[]\s*([^()\[\]]*?)\s*[)\]]|(%))$`)
	unitsAfterUnderscore = []string{"ms", "us", "s", "h", "hours", "m", "km"}
)

// Meaning gives the key that a name stands for, in any letter case, and the unit that it names.
func Meaning(name string) (key Key, unit string) {
	name = strings.ToLower(strings.TrimSpace(name))
	if match := unitSuffix.FindStringSubmatch(name); match != nil {
		name = strings.TrimSuffix(name, match[0])
		unit = match[1] + match[2]
	}
	key = keysByName[gaps.Replace(name)]
	stem, suffix, _ := strings.Cut(name, "_")
	if key == "" && slices.Contains(unitsAfterUnderscore, suffix) {
		return keysByName[stem], suffix
	}
	return key, unit
}

var gaps = strings.NewReplacer(" ", "", "_", "", "-", "", "\u00a0", "", "\n", "")

// WithFallbacks adds to own each fallback that has a value, and a name that own lacks in any letter case.
func WithFallbacks(own []Attribute, fallbacks ...Attribute) []Attribute {
	for _, a := range fallbacks {
		sameName := func(o Attribute) bool { return strings.EqualFold(o.Name, a.Name) }
		if a.Value != "" && !slices.ContainsFunc(own, sameName) {
			own = append(own, a)
		}
	}
	return own
}

// ByArrows gives an edge as its author saw it: one-way if just one end has an arrowhead.
func ByArrows(source, target string, atSource, atTarget bool) (from, to string, directed bool) {
	if atSource && !atTarget {
		return target, source, true
	}
	return source, target, atSource != atTarget
}
