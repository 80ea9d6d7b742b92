package report

import (
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

func (e Entry) checks() []drawing.Check { return e.Design.Requirements.Judge(e.Result) }

func (e Entry) outcome() string {
	if len(e.checks()) == 0 {
		return "none set"
	}
	return strings.ToUpper(string(drawing.Overall(e.checks())))
}

func (e Entry) checksTable() Table {
	t := Table{Title: "Requirements", Columns: textColumns("Requirement", "Achieved", trustHeading, "Outcome")}
	for _, check := range e.checks() {
		achieved, trust := words.Undefined, "not computed"
		if check.Achieved != nil {
			figure := words.Achieved(e.Design, e.Result, check)
			achieved = figure.Value(4)
			trust = figure.Trust()
		}
		t.add(words.Demand(e.Design, check), achieved, trust, strings.ToUpper(string(check.Outcome)))
	}
	return t
}

func checkRows(e Entry) (rows [][]any) {
	for _, check := range e.checks() {
		var limit any
		if check.Limit != nil {
			limit = cell(*check.Limit)
		}
		rows = append(rows, []any{check.Requirement, limit, check.Least, string(check.Outcome)})
	}
	return rows
}
