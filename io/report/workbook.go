package report

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/table"
	"github.com/netrel/netrel/solver"
)

// cell gives a number for a spreadsheet, which has no place for infinity or NaN.
func cell(x float64) any {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return nil
	}
	return x
}

// estimateCells gives the value, ends and method of an estimate that has been rounded to the digits that it earned.
func estimateCells(e solver.Estimate) []any {
	return []any{cell(e.Value), cell(e.Low), cell(e.High), string(e.Method)}
}

func chanceCells(e solver.Estimate) []any { return estimateCells(words.ChanceOf(e).Earned()) }

// intervalCells gives the value of such an estimate, and its ends unless it is exact.
func intervalCells(e solver.Estimate) []any {
	if e.Method == solver.Exact {
		return []any{cell(e.Value), nil, nil}
	}
	return []any{cell(e.Value), cell(e.Low), cell(e.High)}
}

// sheet is one sheet of the workbook. It has rows for every entry, under a first column that names the design.
type sheet struct {
	name string
	// headings that end in "?" are of columns that are left out if they are empty.
	headings []string
	rows     func(Entry) [][]any
}

// columnGroup is some neighbouring columns of the table of components.
type columnGroup struct {
	headings []string
	// cells prepares an entry. The function that it gives has a component's cells, or nil to leave them all empty.
	cells func(Entry) func(id string) []any
	// setCells, if not nil, gives the cells of a correlated set.
	setCells func(solver.SetImportance) []any
}

func (r *Report) page(s sheet) table.Page {
	page := table.Page{Name: s.name, HasHeader: true, Rows: [][]any{{"design"}}}
	for _, heading := range s.headings {
		page.Rows[0] = append(page.Rows[0], strings.TrimSuffix(heading, "?"))
	}
	for _, e := range r.Entries {
		for _, row := range s.rows(e) {
			page.Rows = append(page.Rows, append([]any{e.Name}, row...))
		}
	}
	for i, heading := range slices.Backward(s.headings) {
		column := i + 1
		isFilled := func(row []any) bool { return row[column] != nil }
		if strings.HasSuffix(heading, "?") && !slices.ContainsFunc(page.Rows[1:], isFilled) {
			for y, row := range page.Rows {
				page.Rows[y] = slices.Delete(row, column, column+1)
			}
		}
	}
	return page
}

func (r *Report) csv() ([]byte, error) {
	return table.Delimited(r.page(componentsSheet()).Rows, ','), nil
}

func (r *Report) xlsx() ([]byte, error) {
	sheets := []sheet{
		{"Summary", []string{"measure", "value", "low", "high", "method"}, summaryRows},
		componentsSheet(),
	}
	for _, s := range sectionsLedBy(delaySection, hopsSection, cutsSection, lifetimeSection) {
		if s.sheet != nil {
			sheets = append(sheets, *s.sheet)
		}
	}
	sheets = append(sheets,
		sheet{"Terminals", []string{"role", "group", "need", "member"}, terminalRows},
		sheet{"Requirements", []string{"requirement", "limit", "least probability", "outcome"}, checkRows},
		sheet{"About", []string{"note"}, r.aboutRows})
	var pages []table.Page
	for _, s := range sheets {
		if page := r.page(s); len(page.Rows) > 1 {
			pages = append(pages, page)
		}
	}
	return table.Pack(pages)
}

func summaryRows(e Entry) (rows [][]any) {
	for _, q := range append(e.quantities(), amount("Cost", words.Exactly(e.Design.Cost()), "")) {
		rows = append(rows, append([]any{q.name}, estimateCells(q.earned)...))
	}
	return rows
}

func terminalRows(e Entry) (rows [][]any) {
	for _, role := range []drawing.Role{drawing.Source, drawing.Target} {
		for i, g := range *e.Design.Groups(role) {
			for _, id := range g.Members {
				rows = append(rows, []any{string(role), cmp.Or(g.Name, fmt.Sprint(i+1)), g.Required(), id})
			}
		}
	}
	return rows
}

func (r *Report) aboutRows(e Entry) (rows [][]any) {
	for _, line := range append([]string{r.byline(), words.Requirement(e.Design)}, e.assumptions()...) {
		rows = append(rows, []any{line})
	}
	return rows
}

// componentsSheet has a row for each vertex, edge, risk and correlated set: what it is, its inputs, and its results.
func componentsSheet() sheet {
	headings := []string{"id", "type", "label", "from", "to", "directed", "p", "q"}
	// In place of p and q as they were given stand the probabilities that any failure model comes to.
	inputs := slices.DeleteFunc(attribute.All(attribute.Failure, attribute.Amount), func(a *attribute.Attribute) bool {
		return a == attribute.P || a == attribute.Q
	})
	for _, a := range inputs {
		headings = append(headings, a.Key)
	}
	var results []*columnGroup
	for _, s := range sections {
		if s.columns != nil {
			results = append(results, s.columns)
			headings = append(headings, s.columns.headings...)
		}
	}
	return sheet{"Components", headings, func(e Entry) [][]any { return componentRows(e, inputs, results) }}
}

func componentRows(e Entry, inputs []*attribute.Attribute, results []*columnGroup) (rows [][]any) {
	cellsOf := make([]func(id string) []any, len(results))
	for i, group := range results {
		cellsOf[i] = group.cells(e)
	}
	for _, c := range attribute.EachInForce(e.Design, attribute.Vertex|attribute.Edge|attribute.Risk) {
		id, what, values := identify(e.Design, c)
		up, down := scene.OwnChance(e.Design, values)
		row := slices.Concat([]any{id}, what, []any{cell(up), cell(down)})
		for _, a := range inputs {
			row = append(row, cell(a.InValues(&values).Or(math.NaN())))
		}
		for i, group := range results {
			cells := make([]any, len(group.headings))
			copy(cells, cellsOf[i](id))
			row = append(row, cells...)
		}
		rows = append(rows, row)
	}
	for _, set := range e.Result.CorrelatedSets {
		rows = append(rows, setRow(set, len(inputs), results))
	}
	return rows
}

// setRow gives a correlated set a row like a component's, with its members as its label.
func setRow(set solver.SetImportance, inputs int, results []*columnGroup) []any {
	row := []any{nil, "correlated set", strings.Join(set.Members, ", "), nil, nil, nil, nil, nil}
	row = append(row, make([]any, inputs)...)
	for _, group := range results {
		cells := make([]any, len(group.headings))
		if group.setCells != nil {
			copy(cells, group.setCells(set))
		}
		row = append(row, cells...)
	}
	return row
}

// identify gives a component's id, its cells from "type" to "directed", and its values.
func identify(d *drawing.Design, c attribute.Component) (id string, what []any, values drawing.Values) {
	switch {
	case c.Vertex != nil:
		return c.Vertex.ID, []any{"vertex", c.Vertex.Label, nil, nil, nil}, c.Vertex.Values
	case c.Edge != nil:
		return c.Edge.ID, []any{"edge", c.Edge.Label, c.Edge.From, c.Edge.To, d.IsDirected(c.Edge)}, c.Edge.Values
	default:
		return c.Risk.ID, []any{"risk", c.Risk.Label, nil, nil, nil}, c.Risk.Values
	}
}
