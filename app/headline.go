package app

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// headline is the reliability, in digits, nines and odds.
type headline struct {
	object                         *fyne.Container
	method, value, change, verdict *widget.Label
	interval, requirement, checks  *widget.Label
}

func newHeadline() *headline {
	h := &headline{
		method:  &widget.Label{SizeName: theme.SizeNameCaptionText, TextStyle: fyne.TextStyle{Bold: true}},
		value:   &widget.Label{SizeName: theme.SizeNameHeadingText, TextStyle: fyne.TextStyle{Bold: true}},
		change:  &widget.Label{SizeName: theme.SizeNameCaptionText, Alignment: fyne.TextAlignTrailing, Truncation: fyne.TextTruncateClip},
		verdict: paragraph(""), interval: caption(""), requirement: caption(""), checks: caption(""),
	}
	h.object = column(-9,
		container.NewBorder(nil, nil, nil, h.method, heading("Reliability")),
		container.NewBorder(nil, nil, h.value, nil, container.NewBorder(nil, padded(2, 0, h.change), nil, nil)),
		h.verdict, h.interval, h.checks, h.requirement)
	return h
}

// tint sets a label's text and colour.
func tint(label *widget.Label, text string, importance widget.Importance) {
	if label.Text != text || label.Importance != importance {
		label.Text, label.Importance = text, importance
		label.Refresh()
	}
}

// certaintyTints lets exact, bounded and sampled values be told apart at a glance.
var certaintyTints = map[solver.Certainty]widget.Importance{
	solver.Exact: widget.SuccessImportance, solver.Bounded: widget.HighImportance, solver.Sampled: widget.WarningImportance,
}

var certaintyNames = map[solver.Certainty]string{solver.Exact: "● exact", solver.Bounded: "[ bounded ]", solver.Sampled: "≈ sampled"}

// valueTint greys a value that is out of date, and colours one that is not exact.
func valueTint(e solver.Estimate, stale bool) widget.Importance {
	switch {
	case stale:
		return widget.LowImportance
	case e.Method == solver.Exact:
		return widget.MediumImportance
	default:
		return certaintyTints[e.Method]
	}
}

func (h *headline) show(d *drawing.Design, analysis document.Analysis) {
	defer relayout(append(h.object.Objects[:2:2], h.object)...)
	say(h.requirement, words.Shorten(words.Requirement(d), 160))
	r := analysis.Result
	switch {
	case analysis.Stale:
		tint(h.method, "solving…", widget.LowImportance)
	case r == nil:
		tint(h.method, "", widget.LowImportance)
	default:
		tint(h.method, certaintyNames[r.Reliability.Method], certaintyTints[r.Reliability.Method])
	}
	h.showChange(analysis)
	h.showChecks(d, analysis)
	verdict, interval := "", ""
	if r == nil {
		tint(h.value, words.Undefined, widget.LowImportance)
	} else {
		tint(h.value, words.Reliability(r, 4), valueTint(r.Reliability, analysis.Stale))
		if verdict = words.Verdict(r); r.Reliability.Method != solver.Exact {
			interval = words.ReliabilityTrust(r)
		}
	}
	if r != nil && r.IfIndependent != nil {
		interval = strings.TrimSpace(interval + "\n" + words.Overstatement(r))
	}
	say(h.verdict, verdict)
	say(h.interval, interval)
}

// showChange says which way the last edit went, where the intervals leave no doubt.
func (h *headline) showChange(analysis document.Analysis) {
	const rounding = 1 + 1e-9
	now, before := analysis.Result, analysis.Before
	switch {
	case now == nil || before == nil || analysis.Stale:
		tint(h.change, "", widget.LowImportance)
	case now.Unreliability.High*rounding < before.Unreliability.Low:
		tint(h.change, fmt.Sprint("▲ from ", words.Reliability(before, 3)), widget.SuccessImportance)
	case now.Unreliability.Low > before.Unreliability.High*rounding:
		tint(h.change, fmt.Sprint("▼ from ", words.Reliability(before, 3)), widget.DangerImportance)
	default:
		tint(h.change, "", widget.LowImportance)
	}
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
	tints := map[drawing.Outcome]widget.Importance{drawing.Pass: widget.SuccessImportance, drawing.Fail: widget.DangerImportance, drawing.Undecided: widget.WarningImportance}
	tint(h.checks, strings.Join(lines, "\n"), tints[drawing.Overall(checks)])
	showIf(h.checks, len(checks) > 0)
}
