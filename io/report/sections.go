package report

import (
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/solver"
)

// section is all that the outputs say about one measure, or one other side of a result.
// Any part may be left out, and each must give nothing for a result that lacks the measure.
type section struct {
	// measure is what the solver must be asked for, if anything.
	measure solver.Measure
	// when says, for help texts, which designs have the measure. It is empty unless [drawing.Design.Measures]
	// lists the measure for some networks and not for others.
	when string
	// onRequest keeps the measure out of a terminal's text unless the user asks for it.
	onRequest bool

	// quantities are its single numbers, for the table of results in every output.
	quantities func(e Entry) []quantity
	// text is its table for a terminal.
	text func(namedEntry) Table
	// document adds its blocks to a PDF file or a web page.
	document func(*contents, namedEntry)
	// sheet is its own sheet of the workbook, and columns its part of the table of components.
	sheet   *sheet
	columns *columnGroup
	// criteria are its rows in a comparison.
	criteria func([]Entry) []criterion
}

// sections is the one list of what reports, comparisons and the commands' text say about a result.
// To show a new measure, write its section in a file of its own, and add it here.
var sections = []*section{
	missionSection,
	lifetimeSection,
	delaySection,
	hopsSection,
	correlationSection,
	importanceSection,
	cutsSection,
	reachSection,
	polynomialSection,
	costSection,
}

// sectionsLedBy gives every section, with some moved to the front, for an output that has an order of its own.
func sectionsLedBy(first ...*section) []*section {
	rest := slices.DeleteFunc(slices.Clone(sections), func(s *section) bool { return slices.Contains(first, s) })
	return slices.Concat(first, rest)
}

// measuresOf lists the measures of the sections that are wanted.
func measuresOf(wanted func(*section) bool) (measures []solver.Measure) {
	for _, s := range sections {
		if s.measure != "" && wanted(s) {
			measures = append(measures, s.measure)
		}
	}
	return measures
}

// generalMeasures are in the full account of any network.
func generalMeasures() []solver.Measure { return new(drawing.Design).Measures() }

// ComparisonMeasures are what a comparison shows of any designs, besides reliability.
func ComparisonMeasures() []solver.Measure {
	return measuresOf(func(s *section) bool { return s.criteria != nil && s.when == "" })
}

// WithDesignMeasures adds, to the measures of a report or a comparison, those that this design has and others may not,
// such as a lifetime. It leaves alone the measures of a picture, which has no place for more.
func WithDesignMeasures(measures []solver.Measure, d *drawing.Design) []solver.Measure {
	fitsPicture := func(o scene.Overlay) bool { return slices.Equal(measures, o.Needs()) }
	if slices.ContainsFunc(scene.Overlays(), fitsPicture) {
		return measures
	}
	has := d.Measures()
	own := measuresOf(func(s *section) bool { return s.when != "" && slices.Contains(has, s.measure) })
	return slices.Concat(measures, own)
}

// TextMeasures are what a terminal's text shows of a design, unless the user names the measures.
func TextMeasures(d *drawing.Design) []solver.Measure {
	has := d.Measures()
	return measuresOf(func(s *section) bool { return !s.onRequest && slices.Contains(has, s.measure) })
}

// TextMeasuresHelp says in a phrase what [TextMeasures] gives.
func TextMeasuresHelp() string {
	var general []string
	for _, measure := range TextMeasures(new(drawing.Design)) {
		general = append(general, string(measure))
	}
	phrase := strings.Join(general, ", ")
	for _, s := range sections {
		if s.when != "" && !s.onRequest {
			phrase += " and, " + s.when + ", " + string(s.measure)
		}
	}
	return phrase
}
