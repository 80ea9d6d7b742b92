package report

import (
	"fmt"
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
)

// block is one part of a document. Just one of its fields is set. PDF and HTML lay out the same blocks.
type block struct {
	// Chapter begins a new page.
	Chapter, Heading string
	Bullets          []string
	Verdict          *verdict
	Table            *Table
	Figure           *figure
}

// verdict is the answer, in a box at the top.
type verdict struct {
	Headline string
	Lines    []string
	// Outcome is empty where there are no requirements.
	Outcome drawing.Outcome
}

// contents gathers the blocks of a document of some width.
type contents struct {
	blocks []block
	width  float64
}

func (c *contents) add(b block) { c.blocks = append(c.blocks, b) }

// table adds a table, unless it has no rows.
func (c *contents) table(t Table) {
	if !t.isEmpty() {
		c.add(block{Table: &t})
	}
}

// plot adds the plots that are not empty, side by side under a heading.
func (c *contents) plot(title string, height float64, plots ...chart.Plot) {
	const gap = 20
	plots = slices.DeleteFunc(plots, func(p chart.Plot) bool { return len(p.Series) == 0 })
	if len(plots) == 0 {
		return
	}
	each := paint.Pt((c.width-gap*float64(len(plots)-1))/float64(len(plots)), height)
	c.add(block{Heading: title})
	c.add(block{Figure: &figure{title, paint.Pt(c.width, height), func(on paint.Surface) {
		for i, plot := range plots {
			plot.Draw(paint.Shifted(on, paint.Pt(float64(i)*(each.X+gap), 0)), each, palette)
		}
	}}})
}

func (r *Report) title() string {
	if len(r.Entries) > 1 {
		return "Comparison of " + words.Count(len(r.Entries), "design", "designs")
	}
	return r.Entries[0].title()
}

func (r *Report) byline() string {
	return fmt.Sprintf("Network reliability report · %s · netrel %s", r.Date.Format("2 January 2006"), r.Version)
}

func (r *Report) contents(width float64) []block {
	c := &contents{width: width}
	diagrams := r.diagrams(width, 0.8*width)
	if len(r.Entries) > 1 {
		c.add(block{Verdict: &verdict{Headline: Winner(r.Entries)}})
		c.table(Comparison(r.Entries))
		c.plot("Delay, and cost against reliability", 220, DelayPlot(r.Entries), ParetoPlot(r.Entries))
		c.table(changesTable(r.Entries))
	}
	for i, e := range r.Entries {
		if len(r.Entries) > 1 {
			c.add(block{Chapter: e.title()})
		}
		c.results(e, &diagrams[i])
		c.inputs(e)
	}
	return c.blocks
}

func (c *contents) results(e Entry, diagram *figure) {
	c.add(block{Verdict: e.verdict()})
	c.add(block{Figure: diagram})
	c.table(e.checksTable())
	summary := e.summaryTable(6)
	summary.Title = "Results"
	c.table(summary)
	named := e.withNames()
	for _, s := range sections {
		if s.document != nil {
			s.document(c, named)
		}
	}
	c.add(block{Heading: "Assumptions and method"})
	c.add(block{Bullets: e.assumptions()})
}

func (e Entry) verdict() *verdict {
	r := e.Result
	reliability := e.reliability()
	named := e.withNames()
	v := &verdict{
		Headline: "Reliability " + reliability.Value(4),
		Lines:    []string{reliability.Verdict() + " · " + reliability.Trust(), words.Requirement(e.Design)},
	}
	v.Lines = append(v.Lines, named.weakestLine(), words.Overstatement(r))
	v.Lines = append(v.Lines, named.singlePointLines()...)
	if checks := e.checks(); len(checks) > 0 {
		v.Outcome = drawing.Overall(checks)
	}
	v.Lines = slices.DeleteFunc(v.Lines, func(line string) bool { return line == "" })
	return v
}

func (e Entry) assumptions() []string {
	d := e.Design
	independence := "Components fail independently of each other."
	if len(d.Risks)+len(d.Correlations) > 0 {
		independence = "Components fail independently, but for the shared risks and correlations listed below."
	}
	states := "Expected delay and percentiles are taken over the states in which the network works."
	if len(d.Phases) > 0 {
		states = "The mission succeeds when the network works in every phase. " +
			"A component counts in a step of a phase only if it works throughout it, and carries its state onwards."
	}
	lines := []string{
		independence,
		"A path works when every vertex and edge on it does, both ends included. " +
			"Messages take the quickest paths that work; capacity and queueing are not modelled.",
		states,
		"Reliability was found by " + e.Result.Algorithm + ". An exact value has only rounding error; " +
			"a bounded one is certainly inside its interval; a sampled one is inside it with 99% confidence.",
	}
	if hours, ok := d.Time.Get(); ok && len(d.Phases) == 0 {
		lines = append(lines,
			"Components that age are judged after "+words.Hours(hours)+", having all worked at the start.")
	}
	lines = append(lines, e.Result.Notes...)
	return append(lines, "The design's SHA-256 checksum, as a .netrel file, is "+e.checksum+".")
}
