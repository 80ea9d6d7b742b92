package report

// table is a titled grid of text, which each format lays out in its own way.
type table struct {
	title string
	// note, under the table, says how to read it.
	note    string
	columns []column
	rows    [][]string
}

type column struct {
	heading string
	numeric bool
}

func textColumn(heading string) column   { return column{heading, false} }
func numberColumn(heading string) column { return column{heading, true} }

func (t *table) add(cells ...string) { t.rows = append(t.rows, cells) }
