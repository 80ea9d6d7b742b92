package foreign

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// Attribute is a named value, as text, from another tool's file.
type Attribute struct{ Name, Value string }

// Key is what an attribute or column means to us. It is empty for one that we do not use.
type Key string

// The keys that are not numbers in a drawing.Values.
const (
	ID        Key = "id"
	Label     Key = "label"
	From      Key = "from"
	To        Key = "to"
	Directed  Key = "directed"
	X         Key = "x"
	Y         Key = "y"
	Z         Key = "z"
	Latitude  Key = "latitude"
	Longitude Key = "longitude"
	Weight    Key = "weight"
	Kind      Key = "kind"
	Relays    Key = "relays"
	Range     Key = "range"
	Sensing   Key = "sensing"
	Length    Key = "length"
	Radio     Key = "radio"
	Time      Key = "time"
	// Name is a label where there is an id too, and Type a direction where it reads as one.
	Name Key = "name"
	Type Key = "type"
)

// numberKeys are the keys of a drawing.Values, in the order in which they are written.
var numberKeys = []Key{"p", "q", "mttf", "shape", "mttr", "delay", "cost"}

func numberIn(v *drawing.Values, key Key) *drawing.Number {
	switch key {
	case "p":
		return &v.P
	case "q":
		return &v.Q
	case "mttf":
		return &v.MTTF
	case "shape":
		return &v.Shape
	case "mttr":
		return &v.MTTR
	case "delay":
		return &v.Delay
	case "cost":
		return &v.Cost
	default:
		return nil
	}
}

var keysByName = func() map[string]Key {
	keys := map[string]Key{
		"reliability": "p", "availability": "p", "pdr": "p", "latency": "delay", "source": From, "target": To,
		"lat": Latitude, "lon": Longitude, "lng": Longitude, "long": Longitude, "edgelabel": Label,
		"src": From, "dst": To, "destination": To, "sourceid": From, "targetid": To, "fromid": From, "toid": To,
		"sourcenode": From, "targetnode": To, "fromnode": From, "tonode": To, "fromnodeid": From, "tonodeid": To, "node1": From, "node2": To, "nodeid": ID,
	}
	for _, key := range append([]Key{ID, Label, From, To, Directed, X, Y, Z, Latitude, Longitude, Weight, Name, Type, Kind, Relays, Range, Sensing, Length, Radio, Time}, numberKeys...) {
		keys[string(key)] = key
	}
	return keys
}()

// A name may end in its unit: "Delay (ms)", "availability [%]", "PDR %".
var unitSuffix = regexp.MustCompile(`\s*(?:[(\[]\s*([^()\[\]]*?)\s*[)\]]|(%))$`)

// hoursIn gives the length of the units that a mean time may come in.
var hoursIn = map[string]float64{
	"": 1, "h": 1, "hr": 1, "hrs": 1, "hour": 1, "hours": 1, "s": 1.0 / 3600, "min": 1.0 / 60, "minutes": 1.0 / 60,
	"d": 24, "day": 24, "days": 24, "y": 8766, "yr": 8766, "year": 8766, "years": 8766,
}

// Meaning gives the key that a name stands for, in any letter case, and the unit that it names.
func Meaning(name string) (key Key, unit string) {
	name = strings.ToLower(strings.TrimSpace(name))
	if match := unitSuffix.FindStringSubmatch(name); match != nil {
		name, unit = name[:len(name)-len(match[0])], match[1]+match[2]
	}
	if key = keysByName[gaps.Replace(name)]; key == "" { // "delay_ms"
		if stem, suffix, _ := strings.Cut(name, "_"); slices.Contains([]string{"ms", "us", "s", "h", "hours", "m", "km"}, suffix) {
			return keysByName[stem], suffix
		}
	}
	return key, unit
}

var gaps = strings.NewReplacer(" ", "", "_", "", "-", "", "\u00a0", "", "\n", "")

// Under adds to own the attributes of a component's look, but for those that it has of its own.
func Under(own []Attribute, look ...Attribute) []Attribute {
	for _, a := range look {
		if a.Value != "" && !slices.ContainsFunc(own, func(o Attribute) bool { return strings.EqualFold(o.Name, a.Name) }) {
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

// isBlank spots the ways in which tools write a missing value.
func isBlank(value string) bool {
	if len(value) > 4 || value != "" && value[0] >= '0' && value[0] <= '9' {
		return false
	}
	switch strings.ToLower(value) {
	case "", "nan", "none", "null", "na", "n/a", "-", "–", "—":
		return true
	}
	return false
}

// column is what has been learnt about one attribute name.
type column struct {
	name string
	key  Key
	unit string
	used bool
}

// setNumber reads a value into target. Two attributes with one meaning must agree.
func (c *column) setNumber(target *drawing.Number, value string, commas words.Commas) error {
	if isBlank(value) {
		return nil
	}
	if c.unit == "%" && !strings.HasSuffix(value, "%") {
		value += "%"
	}
	x, err := words.ParseNumber(value, commas)
	if err != nil {
		return fmt.Errorf("%q: %w", c.name, err)
	}
	if c.key == "mttf" || c.key == "mttr" {
		hours, known := hoursIn[c.unit]
		if !known {
			return fmt.Errorf("%q: the unit %q is not known; give it in hours", c.name, c.unit)
		}
		x *= hours
	}
	if earlier, set := target.Get(); set && earlier != x {
		return fmt.Errorf("%q gives %q as %v, but another attribute gives it as %v; keep one", c.name, c.key, x, earlier)
	}
	*target, c.used = drawing.Some(x), true
	return nil
}

// setIfLength and setIfTruth serve keys whose names other tools use for other
// things. A value that does not fit is left unused, and so is listed as ignored.
func (c *column) setIfLength(target *drawing.Number, value string, commas words.Commas) {
	if x, err := words.ParseNumber(value, commas); err == nil && x >= 0 {
		*target, c.used = drawing.Some(x), true
	}
}

func (c *column) setIfTruth(target *drawing.Optional[bool], value string) {
	if truth, err := words.ParseBool(value); err == nil {
		*target, c.used = drawing.Some(truth), true
	}
}
