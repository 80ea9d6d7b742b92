package table

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/netrel/netrel/app/internal/form"
	"github.com/netrel/netrel/app/internal/selection"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

type column struct {
	title string
	width float32
	text  func(*row) string
	// number, if not nil, is what the column sorts by.
	number func(*row) float64
	// inherited, if not nil, says whether the value comes from the defaults.
	inherited func(*row) bool
	// editable is the sorts of row that can be edited, and bind ties a field to one of them.
	editable attribute.Sort
	bind     func(selection.Selection) form.Binding
}

func (c column) compare(a, b *row) int {
	if c.number != nil {
		return cmp.Compare(c.number(a), c.number(b))
	}
	return cmp.Compare(c.text(a), c.text(b))
}

var columns = slices.Concat(identityColumns, amountColumns(), importanceColumns)

func valuesOf(chosen selection.Selection) form.Values {
	return form.Values{Own: chosen.Values, Inherited: chosen.Inherited}
}

var identityColumns = []column{
	{title: "Id", width: 64, text: func(r *row) string { return r.id }},
	{
		title: attribute.Label.Title, width: 116,
		text:     func(r *row) string { return r.label },
		editable: attribute.Label.Applies,
		bind:     func(chosen selection.Selection) form.Binding { return form.Strings(chosen.Labels, "") },
	},
	{title: "What", width: 164, text: func(r *row) string { return r.what }},
	{
		title: "Works with p", width: 108,
		text:      func(r *row) string { return words.Probability(r.up, r.down, 4) },
		number:    func(r *row) float64 { return -r.down }, // up would lose the digits that differ
		inherited: func(r *row) bool { return r.own.Failure == drawing.Failure{} },
		editable:  attribute.P.Applies,
		bind:      func(chosen selection.Selection) form.Binding { return valuesOf(chosen).Probability(attribute.P) },
	},
}

// amountColumns gives a column to each amount that is declared for vertices or for edges.
func amountColumns() (found []column) {
	for _, a := range attribute.All(attribute.Amount) {
		if a.AppliesTo(attribute.Vertex) || a.AppliesTo(attribute.Edge) {
			found = append(found, amountColumn(a))
		}
	}
	return found
}

func amountColumn(a *attribute.Attribute) column {
	const leastWidth, widthOfLetter, widthOfArrow = 62, 7, 27
	return column{
		title: a.Title,
		width: max(leastWidth, float32(widthOfLetter*utf8.RuneCountInString(a.Title)+widthOfArrow)),
		text: func(r *row) string {
			if !a.AppliesTo(r.sort) {
				return ""
			}
			if x, ok := a.InValues(&r.inForce).Get(); ok {
				return words.Number(x, 6)
			}
			return a.Unset
		},
		number: func(r *row) float64 {
			if !a.AppliesTo(r.sort) {
				return math.NaN()
			}
			return a.InValues(&r.inForce).Or(a.Implied)
		},
		inherited: func(r *row) bool { return !a.InValues(&r.own).IsSet() },
		editable:  a.Applies,
		bind:      func(chosen selection.Selection) form.Binding { return valuesOf(chosen).Amount(a) },
	}
}

type importance = solver.ImportanceEstimates

var importanceColumns = []column{
	importanceColumn("Criticality", func(c importance) solver.Estimate { return c.Criticality }, words.Share),
	importanceColumn("Birnbaum", func(c importance) solver.Estimate { return c.Birnbaum }, fourDigits),
	importanceColumn("RAW", func(c importance) solver.Estimate { return c.RAW }, fourDigits),
	importanceColumn("RRW", func(c importance) solver.Estimate { return c.RRW }, fourDigits),
}

func fourDigits(e solver.Estimate) string { return words.Value(e, 4) }

func importanceColumn(title string, pick func(importance) solver.Estimate, show func(solver.Estimate) string) column {
	estimate := func(r *row) solver.Estimate {
		if r.importance == nil {
			return words.Exactly(math.NaN())
		}
		return pick(words.ImportanceOf(*r.importance))
	}
	number := func(r *row) float64 {
		e := estimate(r)
		if words.HasValue(e) {
			return e.Value
		}
		return e.Low
	}
	text := func(r *row) string { return strings.TrimPrefix(show(estimate(r)), words.Undefined) }
	return column{title: title, width: 88, number: number, text: text}
}
