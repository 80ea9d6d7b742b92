package foreign

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/netrel/netrel/canvas/scene/words"
)

// checkSpellings warns of ids that are likely one name spelt two ways. Vertices with different labels are not.
func (b *Builder) checkSpellings() {
	vertices := b.design.Vertices
	unusual := map[string]int{} // by plain spelling, the first vertex that is spelt otherwise
	var pairs []string
	for i := range vertices {
		plain := plainSpelling(vertices[i].ID)
		if plain == vertices[i].ID {
			continue
		}
		twin, found := b.index[plain]
		if !found {
			twin, found = unusual[plain]
		}
		switch {
		case !found:
			unusual[plain] = i
		case vertices[i].Label == vertices[twin].Label || vertices[i].Label == "" || vertices[twin].Label == "":
			pairs = append(pairs, contrast(vertices[min(i, twin)].ID, vertices[max(i, twin)].ID))
		}
	}
	if len(pairs) > 0 {
		b.Warn("One name may be spelt in two ways, which makes two vertices of it: %s. If so, spell it one way.",
			words.List(pairs, 4))
	}
}

// checkNames warns of signs that the ends of edges were not cut out of the text as their author meant.
func (b *Builder) checkNames() {
	d := &b.design
	if len(d.Edges) > 2 && len(d.Vertices) == 2*len(d.Edges) && b.EdgesDeclareVertices {
		b.Warn("No two edges share a vertex. Check that their ends, such as %s, were read as they were meant.",
			contrast(d.Edges[0].From, d.Edges[0].To))
	}
	loops := 0
	for i := range d.Edges {
		if d.Edges[i].From == d.Edges[i].To {
			loops++
		}
	}
	if loops > 1 && 2*loops >= len(d.Edges) {
		b.Warn("%d of the %d edges join a vertex to itself. Check that their ends were read as they were meant.",
			loops, len(d.Edges))
	}
	isUnknown := func(name string) bool {
		_, known := b.index[strings.TrimSpace(name)]
		return !known
	}
	for i := range d.Vertices {
		id := d.Vertices[i].ID
		if !strings.ContainsAny(id, ",;|") {
			continue
		}
		parts := strings.FieldsFunc(id, func(r rune) bool { return strings.ContainsRune(",;|", r) })
		if len(parts) > 0 && !slices.ContainsFunc(parts, isUnknown) {
			b.Warn("%q was read as one vertex, but looks like a list of others. Give each edge a row of its own.",
				words.Shorten(id, 40))
			return
		}
	}
}

// contrast quotes two names, with escapes if they would otherwise look the same.
func contrast(first, second string) string {
	quote := strconv.Quote
	if norm.NFKC.String(first) == norm.NFKC.String(second) {
		quote = strconv.QuoteToASCII
	}
	return quote(words.Shorten(first, 40)) + " and " + quote(words.Shorten(second, 40))
}

var wholeNumber = regexp.MustCompile(`^0*(\d+?)(?:[.,]0+)?$`)

// plainSpelling takes from a name what its author may not have meant: letter case, accents, spaces other than
// those between digits, a final full stop, and zeros around a whole number.
func plainSpelling(name string) string {
	name = strings.TrimSuffix(name, ".")
	if strings.HasPrefix(name, "0") || strings.HasSuffix(name, "0") && strings.ContainsAny(name, ".,") {
		name = wholeNumber.ReplaceAllString(name, "$1")
	}
	if !strings.ContainsFunc(name, func(r rune) bool { return r > unicode.MaxASCII || r <= ' ' }) {
		return strings.ToLower(name)
	}
	var plain []rune
	afterSpace := false
	for _, r := range norm.NFKD.String(name) {
		isAccent := r >= 0x300 && r < 0x370 // the marks of other scripts make other letters
		switch {
		case unicode.IsSpace(r):
			afterSpace = true
			continue
		case isAccent || unicode.Is(unicode.Cf, r):
			continue
		case unicode.Is(unicode.Pd, r):
			r = '-'
		case r == '’':
			r = '\''
		case afterSpace && unicode.IsDigit(r) && len(plain) > 0 && unicode.IsDigit(plain[len(plain)-1]):
			plain = append(plain, ' ')
		}
		plain = append(plain, unicode.ToLower(r))
		afterSpace = false
	}
	return string(plain)
}

// opposites gives a warning if most two-way edges are also listed from their other end, and otherwise "".
// It takes time linear in the vertices and edges.
func (b *Builder) opposites(links []link) string {
	d := &b.design
	// The edges are chained by their lower end. An edge is known by its index plus one, so that 0 ends a chain.
	first, next := make([]int32, len(d.Vertices)), make([]int32, len(links)+1)
	total := 0
	for i, l := range links {
		if l[0] != l[1] && !d.IsDirected(&d.Edges[i]) {
			lower := min(l[0], l[1])
			next[i+1] = first[lower]
			first[lower] = int32(i + 1)
			total++
		}
	}
	paired := 0
	listings := make([][2]int, len(d.Vertices)) // by higher end: how often it is from, and how often to
	for lower := range first {
		for at := first[lower]; at != 0; at = next[at] {
			if l := links[at-1]; l[0] > l[1] {
				listings[l[0]][0]++
			} else {
				listings[l[1]][1]++
			}
		}
		for at := first[lower]; at != 0; at = next[at] {
			counts := &listings[max(links[at-1][0], links[at-1][1])]
			paired += 2 * min(counts[0], counts[1])
			*counts = [2]int{}
		}
	}
	const advice = " As they stand those are parallel links, which overstates reliability; " +
		"if they are not, merge the opposites (--merge-opposites)."
	switch {
	case paired > 0 && paired == total:
		return "Every link is listed in both directions." + advice
	case paired > 2 && 2*paired > total && b.settings == nil:
		share := fmt.Sprintf("%d of %d", paired/2, total-paired/2)
		return "Many links are listed in both directions: " + share + "." + advice
	}
	return ""
}

var aboutFailure = regexp.MustCompile(`(?i)avail|reliab|probab|uptime|mtbf|mttf|fail|lambda|` +
	`outage|downtime|packet.?loss|loss.?(?:rate|ratio)|^(?:rel|prr)$|` +
	`verfügbar|zuverläss|ausfall|disponib|fiabil|beschikbaar`)

// checkColumns warns of values that were likely read in the wrong unit, and of failure data that went unused.
func (b *Builder) checkColumns(sort Sort) {
	hasModel := b.hasFailureColumn(sort)
	for _, c := range b.order[sort] {
		switch {
		case c.key == "p" && c.largestPercentage > 0 && c.largestPercentage <= 0.01:
			b.Warn("%q is in percent, so its largest value was read as %.6g%%. "+
				"If the values are fractions of 1, take the %% out of its name.", c.name, 100*c.largestPercentage)
		case c.withUnit != "" && c.withoutUnit != "":
			b.Warn("%q has values with a unit, such as %q, and without, such as %q. Those without were read in %s; "+
				"if that is wrong, give them their unit.", c.name, c.withUnit, c.withoutUnit, c.readIn)
		case c.key == Way && c.unread != "":
			b.Warn(`The edge attribute %q has values that were not understood, such as %q, and so gave no direction. `+
				`For one-way edges, write "forward" or "reverse".`, c.name, c.unread)
		case c.key == "" && !hasModel && aboutFailure.MatchString(c.name):
			b.Warn(`The %s attribute %q looks like failure data, but was not used. To use it, name it "p", "q" `+
				`or "mttf", in the file or for a table with --columns.`, sorts[sort].one, c.name)
		}
	}
}
