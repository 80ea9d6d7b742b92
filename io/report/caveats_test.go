package report_test

import (
	"strings"
	"testing"

	"github.com/netrel/netrel/io/report"
	"github.com/netrel/netrel/solver"
)

func TestCaveatsStandAboveTheirLists(t *testing.T) {
	e := solved(t, ring(4))
	e.Result.CutsIncomplete = true
	e.Result.Importance = nil
	noise := solver.Estimate{Value: 0.2, High: 0.6, Method: solver.Sampled}
	e.Result.CorrelatedSets = []solver.SetImportance{{Members: []string{"e1", "e2"}, Criticality: noise}}
	var text strings.Builder
	if err := report.WriteText(&text, e); err != nil {
		t.Fatal(err)
	}
	const cuts = "Likelier cut sets than these may be missing."
	const shares = "None of them causes more than 60% of failures."
	wantAll(t, text.String(), "Likeliest minimal cut sets\n"+cuts+"\n  Probability", shares+"\n\n")
	page := string(written(t, reportOf(e), ".html"))
	wantAll(t, page, cuts+"</strong></p>\n<div class=\"wide\"><table>", shares+"</strong></p>\n<h3>")
	if strings.Contains(page, "The weakest") {
		t.Error("the verdict blames noise")
	}
}
