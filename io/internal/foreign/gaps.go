package foreign

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/canvas/scene/words"
)

// Gap is failure data that seems to be missing. Where the user gives its sort a default, the Fact is a routine note.
// Otherwise it is a warning, followed by the Advice.
type Gap struct {
	Sort         Sort
	Fact, Advice string
}

// findGaps points out blanks in a column of probabilities, which are easy to miss and overstate reliability.
func (b *Builder) findGaps() {
	d := &b.design
	var without [2][]string
	for i := range d.Vertices {
		if v := &d.Vertices[i]; d.VertexValues(v).Failure == (drawing.Failure{}) {
			without[Vertices] = append(without[Vertices], v.ID)
		}
	}
	for i, values := range d.EachEdgeValues() {
		if values.Failure == (drawing.Failure{}) {
			e := &d.Edges[i]
			without[Edges] = append(without[Edges], fmt.Sprint(e.From, "–", e.To))
		}
	}
	b.addGap(Vertices, without[Vertices], len(d.Vertices))
	b.addGap(Edges, without[Edges], len(d.Edges))
}

func (b *Builder) addGap(sort Sort, without []string, total int) {
	if len(without) == 0 || len(without) == total {
		return
	}
	noun := sorts[sort].one
	fact := fmt.Sprintf("No failure model is given for %s, so the default applies: %s.",
		words.Count(len(without), noun, sorts[sort].many), quoted(without))
	if sort == Vertices && 2*len(without) >= total { // often only a few vertices are meant to fail
		b.Note("%s", fact)
		return
	}
	const advice = "The default is never to fail, which may overstate reliability. " +
		"Fill in the values, or set the default %s (--%[1]s-p)."
	b.gaps = append(b.gaps, Gap{sort, fact, fmt.Sprintf(advice, noun)})
}

func (b *Builder) hasFailureColumn(sort Sort) bool {
	return slices.ContainsFunc(b.order[sort], func(c *column) bool {
		return c.used && c.declared != nil && c.declared.Topic == attribute.Failure
	})
}

// leastLikelyP parts chances of working from the many other fractions that edges have, such as impedances.
const leastLikelyP = 0.5

// checkProbability tests one value of a column whose name gives it no numeric meaning.
func (c *column) checkProbability(value string) {
	if c.otherValues || c.key != "" && c.key != Weight && c.key != Label || IsBlank(value) {
		return
	}
	number := value
	if isPercent(c.unit) {
		number = strings.TrimSuffix(value, "%") + "%"
	}
	switch p, err := words.ParseNumber(number, words.CommasDecimal); {
	case err != nil || p < leastLikelyP || p > 1:
		c.otherValues = true
	case p < 1:
		c.likelyP = cmp.Or(c.likelyP, value)
	}
}

var aboutDrawing = regexp.MustCompile(`(?i)width|size|thick|alpha|opacity`)

// findUnusedProbabilities points out the columns that could give edges the failure data which they lack.
func (b *Builder) findUnusedProbabilities() {
	if b.hasFailureColumn(Edges) {
		return
	}
	for _, c := range b.order[Edges] {
		isKnownByName := aboutFailure.MatchString(c.name) || aboutDrawing.MatchString(c.name)
		if c.likelyP == "" || c.otherValues || isKnownByName {
			continue
		}
		const fact = "The edge attribute %q was not used, but has values that look like probabilities, such as %q."
		const advice = `If they are, name it "p", in the file or for a table with --columns.`
		b.gaps = append(b.gaps, Gap{Edges, fmt.Sprintf(fact, c.name, c.likelyP), advice})
	}
}
