package results

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// headline is the reliability, in digits, nines and odds.
type headline struct {
	object, titleRow, valueRow        *fyne.Container
	certainty, value, change, verdict *widget.Label
	interval, requirement, checks     *widget.Label
}

func newHeadline() *headline {
	bold := fyne.TextStyle{Bold: true}
	h := &headline{
		certainty: &widget.Label{SizeName: theme.SizeNameCaptionText, TextStyle: bold},
		value:     &widget.Label{SizeName: theme.SizeNameHeadingText, TextStyle: bold},
		change: &widget.Label{
			SizeName: theme.SizeNameCaptionText, Alignment: fyne.TextAlignTrailing, Truncation: fyne.TextTruncateClip,
		},
		verdict:     widgets.Paragraph(""),
		interval:    widgets.Caption(""),
		requirement: widgets.Caption(""),
		checks:      widgets.Caption(""),
	}
	change := container.NewBorder(nil, widgets.Padded(2, 0, h.change), nil, nil)
	h.titleRow = container.NewBorder(nil, nil, nil, h.certainty, widgets.Heading("Reliability"))
	h.valueRow = container.NewBorder(nil, nil, h.value, nil, change)
	h.object = widgets.Column(-9, h.titleRow, h.valueRow, h.verdict, h.interval, h.checks, h.requirement)
	return h
}

// badges let exact, bounded and sampled values be told apart at a glance.
var badges = map[solver.Certainty]struct {
	text string
	tint widget.Importance
}{
	solver.Exact:   {"● exact", widget.SuccessImportance},
	solver.Bounded: {"[ bounded ]", widget.HighImportance},
	solver.Sampled: {"≈ sampled", widget.WarningImportance},
}

// valueTint greys a value that is out of date, and colours one that is not exact.
func valueTint(e solver.Estimate, stale bool) widget.Importance {
	switch {
	case stale:
		return widget.LowImportance
	case e.Method == solver.Exact:
		return widget.MediumImportance
	default:
		return badges[e.Method].tint
	}
}

func (h *headline) show(d *drawing.Design, analysis document.Analysis) {
	widgets.Say(h.requirement, words.Shorten(words.Requirement(d), 160))
	h.showCertainty(analysis)
	h.showChange(analysis)
	h.showChecks(d, analysis)
	h.showValue(d, analysis)
	widgets.Relayout(h.titleRow, h.valueRow, h.object)
}

func (h *headline) showCertainty(analysis document.Analysis) {
	switch {
	case analysis.Stale:
		widgets.Tint(h.certainty, "solving…", widget.LowImportance)
	case analysis.Result == nil:
		widgets.Tint(h.certainty, "", widget.LowImportance)
	default:
		badge := badges[analysis.Result.Reliability.Method]
		widgets.Tint(h.certainty, badge.text, badge.tint)
	}
}

func (h *headline) showValue(d *drawing.Design, analysis document.Analysis) {
	r := analysis.Result
	if r == nil {
		widgets.Tint(h.value, words.Undefined, widget.LowImportance)
		widgets.Say(h.verdict, "")
		widgets.Say(h.interval, "")
		return
	}
	reliability := words.ReliabilityOf(d, r)
	var caveats []string
	if r.Reliability.Method != solver.Exact {
		caveats = append(caveats, reliability.Trust())
	}
	if r.IfIndependent != nil {
		caveats = append(caveats, words.Overstatement(r))
	}
	widgets.Tint(h.value, reliability.Value(4), valueTint(r.Reliability, analysis.Stale))
	widgets.Say(h.verdict, reliability.Verdict())
	widgets.Say(h.interval, strings.TrimSpace(strings.Join(caveats, "\n")))
}

// showChange says which way the last edit went, where the intervals leave no doubt.
func (h *headline) showChange(analysis document.Analysis) {
	const rounding = 1 + 1e-9
	now, before := analysis.Result, analysis.Before
	switch {
	case now == nil || before == nil || analysis.Stale:
		widgets.Tint(h.change, "", widget.LowImportance)
	case now.Unreliability.High*rounding < before.Unreliability.Low:
		widgets.Tint(h.change, "▲ from "+words.Reliability(before, 3), widget.SuccessImportance)
	case now.Unreliability.Low > before.Unreliability.High*rounding:
		widgets.Tint(h.change, "▼ from "+words.Reliability(before, 3), widget.DangerImportance)
	default:
		widgets.Tint(h.change, "", widget.LowImportance)
	}
}

var outcomeTints = map[drawing.Outcome]widget.Importance{
	drawing.Pass:      widget.SuccessImportance,
	drawing.Fail:      widget.DangerImportance,
	drawing.Undecided: widget.WarningImportance,
}

// showChecks says whether the design's requirements are met.
func (h *headline) showChecks(d *drawing.Design, analysis document.Analysis) {
	var checks []drawing.Check
	if analysis.Result != nil {
		checks = d.Requirements.Judge(analysis.Result)
	}
	lines := make([]string, len(checks))
	for i := range checks {
		if analysis.Stale {
			checks[i].Outcome = drawing.Undecided
		}
		lines[i] = strings.ToUpper(string(checks[i].Outcome)) + "  " + words.Demand(d, checks[i])
	}
	widgets.Tint(h.checks, strings.Join(lines, "\n"), outcomeTints[drawing.Overall(checks)])
	widgets.ShowIf(h.checks, len(checks) > 0)
}
