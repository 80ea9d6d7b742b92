package report

import "slices"

// Table is a titled grid of text, which each format lays out in its own way.
type Table struct {
	Title string
	// note, under the table, says how to read it.
	Note    string
	Columns []Column
	Rows    [][]string
}

// Column is one column of a table.
type Column struct {
	Heading string
	Numeric bool
}

func textColumn(heading string) Column   { return Column{heading, false} }
func numberColumn(heading string) Column { return Column{heading, true} }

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
