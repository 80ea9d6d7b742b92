package table

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/netrel/netrel/io/internal/foreign"
)

func keyOf(name string) foreign.Key {
	key, _ := foreign.Meaning(name)
	return key
}

func keysOf(names []string) []foreign.Key {
	keys := make([]foreign.Key, len(names))
	for i, name := range names {
		keys[i] = keyOf(name)
	}
	return keys
}

// ends is a pair of columns that may hold the two ends of edges.
type ends struct {
	from, to int
	naming   naming
}

// naming says how surely two headings name the ends of edges. The surest comes first.
type naming int

const (
	plainly    naming = iota // "from" and "to", "source" and "target"
	asVertices               // "From Bus" and "To Bus", "u" and "v"
	asDevices                // "Device A" and "Device B"
	asPlaces                 // "Site A" and "Site Z"
	asAPair                  // "Port A" and "Port B": a pair, but of what?
)

// sides are the words by which the headings of two ends differ.
var sides = [][2]string{
	{"from", "to"}, {"source", "target"}, {"source", "destination"}, {"source", "dest"}, {"source", "sink"},
	{"src", "dst"}, {"src", "dest"}, {"src", "tgt"}, {"origin", "destination"}, {"origin", "dest"},
	{"start", "end"}, {"start", "finish"}, {"begin", "end"}, {"sender", "receiver"}, {"sender", "recipient"},
	{"transmitter", "receiver"}, {"tx", "rx"}, {"tail", "head"}, {"parent", "child"}, {"upstream", "downstream"},
	{"local", "remote"}, {"near", "far"}, {"hv", "lv"}, {"fr", "to"},
	{"von", "nach"}, {"von", "bis"}, {"quelle", "ziel"}, {"start", "ziel"}, {"van", "naar"}, {"de", "à"},
	{"de", "vers"}, {"origine", "destination"}, {"départ", "arrivée"}, {"origen", "destino"}, {"origem", "destino"},
	{"desde", "hasta"},
	{"a", "b"}, {"a", "z"}, {"u", "v"}, {"i", "j"}, {"f", "t"}, {"0", "1"}, {"1", "2"},
}

// stems match what is left of a heading without its side, for each naming.
var stems = map[naming]*regexp.Regexp{
	asVertices: stem(`|(?:node|vertex|v|bus|junction|endpoint|point|knoten|nœud|noeud|nodo|extrémité)(?:name)?`),
	asDevices:  stem(`(?:device|router|switch|host|mote|sensor|(?:sub)?station|mac|ip|addr(?:ess)?)(?:name)?`),
	// A bare "name" may be that of a port.
	asPlaces: stem(`name|(?:site|location|city|town|pop|place|building|airport|standort)(?:name)?`),
}

func stem(nouns string) *regexp.Regexp {
	return regexp.MustCompile(`^(?:side|end|id)?(?:` + nouns + `)(?:side|end)?(?:id|number|num|no|nr|code)?$`)
}

// squeezed gives only the letters and digits of a heading, in lower case.
func squeezed(heading string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, heading)
}

// No heading is looked for beyond maxHeadings columns, or in a cell of more than maxHeading bytes.
const maxHeadings, maxHeading = 200, 60

// namedEnds lists the pairs of headings that may name the ends of edges, surest first. Such headings
// differ only by their side.
func namedEnds(headings []string) (pairs []ends) {
	headings = headings[:min(len(headings), maxHeadings)]
	columns := map[string]int{}
	for i, heading := range slices.Backward(headings) {
		columns[squeezed(heading)] = i
	}
	keys := keysOf(headings)
	from, to := slices.Index(keys, foreign.From), slices.Index(keys, foreign.To)
	if from >= 0 && to >= 0 && !strings.HasSuffix(headings[from], "1") { // a vertex may well be called node1
		pairs = append(pairs, ends{from, to, plainly})
	}
	for from, heading := range headings {
		name := squeezed(heading)
		for i := 0; i < len(sides) && len(name) <= maxHeading; i++ {
			for at := range name {
				after, found := strings.CutPrefix(name[at:], sides[i][0])
				if !found {
					continue
				}
				if to, paired := columns[name[:at]+sides[i][1]+after]; paired {
					pairs = append(pairs, ends{from, to, namingOf(name[:at] + after)})
				}
			}
		}
	}
	slices.SortStableFunc(pairs, func(a, b ends) int { return cmp.Compare(a.naming, b.naming) })
	return pairs
}

func namingOf(stem string) naming {
	for n := asVertices; n < asAPair; n++ {
		if stems[n].MatchString(stem) {
			return n
		}
	}
	return asAPair
}

// hasPositions reports whether there are columns for both coordinates of a place.
func hasPositions(keys []foreign.Key) bool {
	has := func(key foreign.Key) bool { return slices.Contains(keys, key) }
	return has(foreign.X) && has(foreign.Y) || has(foreign.Latitude) && has(foreign.Longitude)
}

func isIdentity(key foreign.Key) bool {
	return key == foreign.ID || key == foreign.Label || key == foreign.Name
}

func isEnd(key foreign.Key) bool { return key == foreign.From || key == foreign.To }
