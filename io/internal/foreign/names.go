package foreign

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/width"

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
	// TwoWay is the opposite of Directed, and Way a direction in words or as an arrow.
	TwoWay Key = "bidirectional"
	Way    Key = "direction"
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
		Directed:  {"oneway", "isoneway", "isdirected", "unidirectional"},
		TwoWay:    {"twoway", "undirected", "isbidirectional"},
		Way:       nil, Weight: nil, Radio: nil, Time: nil, Name: nil, Type: nil,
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

// A name may end in its unit: "Delay (ms)", "availability [%]", "PDR %", "delay_ms" or "MTTR in hours".
// It may start with what it belongs to: "link availability".
var (
	unitInBrackets = regexp.MustCompile(`\s*(?:[(\[]\s*(?:in )?([^()\[\]]*?)\s*[)\]]|(?: in )?(%))$`)
	lastWord       = regexp.MustCompile(`^(.+?)(?:[ _]in)?[ _./,]+(\pL+)\.?$`)
	owner          = regexp.MustCompile(`^(?:link|edge|line|cable|node|vertex)[ _.-]?`)
)

// Meaning gives the key that a name stands for, in any letter case, and the unit that it names.
func Meaning(name string) (key Key, unit string) {
	name = strings.ToLower(strings.TrimSpace(width.Fold.String(name)))
	if match := unitInBrackets.FindStringSubmatch(name); match != nil {
		return keyOf(strings.TrimSuffix(name, match[0])), match[1] + match[2]
	}
	key = keyOf(name)
	if match := lastWord.FindStringSubmatch(name); key == "" && match != nil && IsUnit(match[2]) {
		if measured := keyOf(match[1]); isQuantity(measured) {
			return measured, match[2]
		}
	}
	return key, ""
}

func keyOf(name string) Key {
	if key, ok := keysByName[gaps.Replace(name)]; ok {
		return key
	}
	// One letter after a word is more likely something else, such as a line's reactance x or a node's power p.
	rest := gaps.Replace(owner.ReplaceAllString(name, ""))
	if key := keysByName[rest]; isQuantity(key) && len(rest) > 1 {
		return key
	}
	return ""
}

func isQuantity(key Key) bool {
	a := attribute.ByKey(string(key))
	return a != nil && a.Type == attribute.Number
}

var gaps = strings.NewReplacer(" ", "", "_", "", "-", "", "\u00a0", "", "\n", "", ".", "")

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
