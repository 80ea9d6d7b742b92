package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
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

// How much of each long list a document shows. The workbook has them whole.
const weakestRows, cutRows, reachRows, delayRows = 15, 15, 10, 8

type contents struct {
	blocks []block
	width  float64
}

func (c *contents) add(b block) { c.blocks = append(c.blocks, b) }

func (c *contents) table(t Table) {
	if len(t.Rows) > 0 {
		c.add(block{Table: &t})
	}
}

func (c *contents) plot(title string, height float64, plots ...chart.Plot) {
	plots = slices.DeleteFunc(plots, func(p chart.Plot) bool { return len(p.Series) == 0 })
	if len(plots) == 0 {
		return
	}
	each := paint.Pt((c.width-20*float64(len(plots)-1))/float64(len(plots)), height)
	c.add(block{Heading: title})
	c.add(block{Figure: &figure{title, paint.Pt(c.width, height), func(on paint.Surface) {
		for i, plot := range plots {
			plot.Draw(paint.Shifted(on, paint.Pt(float64(i)*(each.X+20), 0)), each, palette)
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
	names := words.Names(e.Design)
	c.add(block{Verdict: e.verdict()})
	c.add(block{Figure: diagram})
	c.table(e.checksTable())
	measures := e.measuresTable(6, drawing.Number{})
	measures.Title = "Results"
	c.table(measures)
	c.plot("Over time", 190, chart.OverTime(e.Design, e.Result))
	c.table(e.phasesTable())
	c.plot("Delay distribution", 180, DelayPlot([]Entry{e}))
	c.table(distributionTable("", "Delay"+words.InUnit(e.Design.Units.Delay), e.Result.Delay, delayRows))
	c.table(e.weakestTable(names, weakestRows))
	c.table(e.cutsTable(names, cutRows))
	c.table(e.reachTable(names, reachRows))
	c.add(block{Heading: "Assumptions and method"})
	c.add(block{Bullets: e.assumptions()})
}

func (e Entry) verdict() *verdict {
	r := e.Result
	v := &verdict{Headline: "Reliability " + words.Reliability(r, 4), Lines: []string{words.Verdict(r) + " · " + words.ReliabilityTrust(r), words.Requirement(e.Design)}}
	if weakest := words.Weakest(r.Importance); len(weakest) > 0 {
		v.Lines = append(v.Lines, fmt.Sprintf("The weakest component is %s, which causes %s of failures.", words.Name(e.Design, weakest[0]), words.Percent(r.Importance[weakest[0]].Criticality)))
	}
	v.Lines = append(v.Lines, words.Overstatement(r))
	if n := len(r.SinglePoints); n > 0 {
		v.Lines = append(v.Lines, words.Count(n, "component stops the network by itself.", "components each stop the network by themselves."))
	}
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
	lines := []string{
		independence,
		"A path works when every vertex and edge on it does, both ends included. Messages take the quickest paths that work; capacity and queueing are not modelled.",
		"Expected delay and percentiles are taken over the states in which the network works.",
		"Reliability was found by " + e.Result.Algorithm + ". An exact value has only rounding error; a bounded one is certainly inside its interval; a sampled one is inside it with 99% confidence.",
	}
	if hours, ok := d.Time.Get(); ok && len(d.Phases) == 0 {
		lines = append(lines, "Components that age are judged after "+words.Hours(hours)+", having all worked at the start.")
	}
	if len(d.Phases) > 0 {
		lines[2] = "The mission succeeds when the network works in every phase. A component counts in a step of a phase only if it works throughout it, and carries its state onwards."
	}
	return append(append(lines, e.Result.Notes...), "The design's SHA-256 checksum, as a .netrel file, is "+e.checksum+".")
}

// changesTable lists how each design differs from the baseline.
func changesTable(entries []Entry) Table {
	t := Table{Title: "Changes from the baseline", Columns: []Column{textColumn("Design"), textColumn("Change"), textColumn("Components")}}
	for _, e := range entries[1:] {
		shown, marks := scene.Difference(entries[0].Design, e.Design)
		names := words.Names(shown)
		for i, mark := range []scene.Mark{scene.Added, scene.Removed, scene.Changed} {
			var listed []string
			for _, id := range shown.IDs() {
				if marks[id] == mark {
					listed = append(listed, names[id])
				}
			}
			if len(listed) > 0 {
				t.add(e.title(), []string{"added", "removed", "changed"}[i], words.List(listed, 12))
			}
		}
	}
	return t
}

func (e Entry) checks() []drawing.Check { return e.Design.Requirements.Judge(e.Result) }

func (e Entry) outcome() string {
	if len(e.checks()) == 0 {
		return "none set"
	}
	return strings.ToUpper(string(drawing.Overall(e.checks())))
}

func (e Entry) checksTable() Table {
	t := Table{Title: "Requirements", Columns: []Column{textColumn("Requirement"), textColumn("Achieved"), textColumn("Method and interval"), textColumn("Outcome")}}
	for _, check := range e.checks() {
		achieved, trust := words.Undefined, "not computed"
		if check.Achieved != nil {
			achieved, trust = words.Chance(*check.Achieved, 4), words.ChanceTrust(*check.Achieved)
		}
		t.add(words.Demand(e.Design, check), achieved, trust, strings.ToUpper(string(check.Outcome)))
	}
	return t
}
