package files

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/table"
)

// tables is the understood contents of one file: a sheet, or a workbook.
type tables struct {
	// main is the table of edges, or failing that of vertices.
	main        *table.Sheet
	hasVertices bool
	addTo       func(*foreign.Builder) error
}

func workbookTables(data []byte, options table.Options) (tables, error) {
	book, err := table.ReadWorkbook(data, options)
	if err != nil {
		return tables{}, err
	}
	return tables{cmp.Or(book.Edges, book.Vertices), book.Vertices != nil, book.AddTo}, nil
}

func textTables(data []byte, options table.Options) (tables, error) {
	sheet, err := table.Split(data)
	if err != nil {
		return tables{}, err
	}
	sheet.Understand(options)
	return tables{sheet, !sheet.ListsEdges(), sheet.AddTo}, nil
}

func readTables(_ context.Context, in *input) (foreign.Imported, error) {
	positions := in.settings.Range.IsSet() && in.settings.Nodes == ""
	own, err := in.format.tables(in.data, table.Options{Positions: positions, Columns: in.settings.Columns})
	if err != nil {
		return foreign.Imported{}, err
	}
	b := foreign.NewBuilder()
	b.EdgesDeclareVertices = !own.hasVertices && in.settings.Nodes == ""
	if in.nodes != nil {
		if err := in.nodes.addTo(b); err != nil {
			return foreign.Imported{}, fmt.Errorf("the table of vertices %s: %w", in.settings.Nodes, err)
		}
	}
	if err := own.addTo(b); err != nil {
		return foreign.Imported{}, err
	}
	return b.Finish()
}

var errNoTable = errors.New("the file is not a table")

func openTables(path string, positions bool) (tables, []string, error) {
	data, err := readFile(path)
	if err != nil {
		return tables{}, nil, err
	}
	in, err := identify(path, data)
	if err != nil {
		return tables{}, nil, err
	}
	if in.format.tables == nil {
		return tables{}, nil, errNoTable
	}
	found, err := in.format.tables(in.data, table.Options{Positions: positions})
	return found, in.notes, err
}

// openNodes reads the table of vertices that goes with the input, if the settings name one.
func (in *input) openNodes() error {
	if in.settings.Nodes == "" {
		return nil
	}
	if in.format.tables == nil {
		return fmt.Errorf("a table of vertices goes only with a table of edges, and this is %s", in.format.name)
	}
	nodes, notes, err := openTables(in.settings.Nodes, true)
	if err == nil && nodes.main.ListsEdges() {
		err = errors.New("it lists edges")
	}
	if err != nil {
		return fmt.Errorf("the table of vertices %s: %w", in.settings.Nodes, err)
	}
	in.nodes = &nodes
	in.notes = append(in.notes, notes...)
	return nil
}

func writeTable(d *drawing.Design, extension string) ([]byte, []string, error) {
	separator := cmp.Or(map[string]rune{".csv": ',', ".tsv": '\t'}[extension], ' ')
	write := func(x *foreign.Exported) ([]byte, error) { return table.WriteText(x, separator), nil }
	return exporting(write)(d, extension)
}

// Table is the beginning of a table, for a user to check before it is read.
type Table struct {
	// Header is nil where the table has none.
	Header []string
	Rows   [][]string
	// Total counts all the rows under the header.
	Total int
	// Columns gives each column's likeliest meaning: a key of the design file such as
	// "from" or "p", or "latitude" or "longitude", or "" for none. Pass it, changed or not, in [Settings].
	Columns []string
	// Warnings say what is in doubt about this reading.
	Warnings []string
}

// PreviewTable gives the first rows of a file's table of edges, or failing that of vertices.
func PreviewTable(path string, rows int) (*Table, error) {
	found, _, err := openTables(path, false)
	if err == nil && found.main.LooksLikePositions() {
		found, _, err = openTables(path, true)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	sheet := found.main
	t := &Table{Header: sheet.Header, Total: len(sheet.Body), Warnings: sheet.Warnings}
	for _, row := range sheet.Body[:min(len(sheet.Body), rows)] {
		t.Rows = append(t.Rows, row.Cells)
	}
	for _, key := range sheet.Keys {
		t.Columns = append(t.Columns, string(key))
	}
	return t, nil
}
