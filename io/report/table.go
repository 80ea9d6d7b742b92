package report

import "slices"

// Table is a titled grid of text, which each format lays out in its own way.
type Table struct {
	Title string
	// Caveat, above the table, says why it may mislead. It is shown even where there are no rows.
	Caveat string
	// Note, under the table, says how to read it.
	Note    string
	Columns []Column
	Rows    [][]string
}

// Column is one column of a table.
type Column struct {
	Heading string
	Numeric bool
}

// trustHeading is over a column that says how far the values beside it can be trusted.
const trustHeading = "Method and interval"

func textColumn(heading string) Column   { return Column{heading, false} }
func numberColumn(heading string) Column { return Column{heading, true} }

func textColumns(headings ...string) []Column   { return columnsOf(headings, textColumn) }
func numberColumns(headings ...string) []Column { return columnsOf(headings, numberColumn) }

func columnsOf(headings []string, column func(heading string) Column) (columns []Column) {
	for _, heading := range headings {
		columns = append(columns, column(heading))
	}
	return columns
}

func (t Table) isEmpty() bool { return len(t.Rows) == 0 && t.Caveat == "" }

func (t Table) headings() []string {
	headings := make([]string, len(t.Columns))
	for i, c := range t.Columns {
		headings[i] = c.Heading
	}
	return headings
}

func (t *Table) add(cells ...string) { t.Rows = append(t.Rows, cells) }

func (t Table) withoutEmptyColumns() Table {
	for i := len(t.Columns) - 1; i >= 0; i-- {
		if !slices.ContainsFunc(t.Rows, func(row []string) bool { return row[i] != "" }) {
			t.Columns = slices.Delete(t.Columns, i, i+1)
			for r, row := range t.Rows {
				t.Rows[r] = slices.Delete(row, i, i+1)
			}
		}
	}
	return t
}
