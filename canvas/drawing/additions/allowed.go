package additions

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
)

// AllowedLink is a link that may be added, between two vertices named by their ids.
type AllowedLink struct {
	From, To string
	// Cost and Length, where given, replace what the link would otherwise have.
	Cost, Length drawing.Number
}

// columnNames gives the meaning of each heading that a table of allowed links may have.
var columnNames = map[string]string{
	"from": "from", "source": "from", "to": "to", "target": "to", "cost": "cost", "length": "length",
}

// ReadAllowed reads a table of allowed links for a design. Its cells are parted by commas, semicolons or tabs. The
// columns are from and to, which hold ids or unique labels, and optionally cost and length, which need a header.
func ReadAllowed(text string, d *drawing.Design) ([]AllowedLink, error) {
	rows, lines, err := rowsOf(text)
	if err != nil {
		return nil, err
	}
	columns := []string{"from", "to"}
	if len(rows) > 0 && isHeader(rows[0]) {
		columns, err = columnsOf(rows[0])
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", lines[0], err)
		}
		rows, lines = rows[1:], lines[1:]
	}
	if len(rows) == 0 {
		return nil, errors.New("the table lists no links")
	}
	links := make([]AllowedLink, len(rows))
	var names []string
	for i, row := range rows {
		if err := links[i].read(row, columns); err != nil {
			return nil, fmt.Errorf("line %d: %w", lines[i], err)
		}
		names = append(names, links[i].From, links[i].To)
	}
	ids, err := d.FindVertices(names...)
	if err != nil {
		at := sort.Search(len(names), func(i int) bool {
			_, err := d.FindVertices(names[:i+1]...)
			return err != nil
		})
		return nil, fmt.Errorf("line %d: %w", lines[at/2], err)
	}
	for i := range links {
		links[i].From, links[i].To = ids[2*i], ids[2*i+1]
		if links[i].From == links[i].To {
			return nil, fmt.Errorf("line %d: both ends are %q", lines[i], links[i].From)
		}
	}
	return links, nil
}

// rowsOf splits a table into trimmed cells, and gives the line of each row. It leaves out empty rows, and empty cells
// at the end of a row.
func rowsOf(text string) (rows [][]string, lines []int, err error) {
	text = strings.TrimPrefix(text, "\ufeff")
	reader := csv.NewReader(strings.NewReader(text))
	reader.FieldsPerRecord = -1
	firstLine, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
	for _, separator := range ";\t" {
		if strings.ContainsRune(firstLine, separator) {
			reader.Comma = separator
		}
	}
	reader.TrimLeadingSpace = reader.Comma != '\t'
	for {
		row, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return rows, lines, nil
		}
		if err != nil {
			return nil, nil, err
		}
		for i := range row {
			row[i] = strings.TrimSpace(row[i])
		}
		for len(row) > 0 && row[len(row)-1] == "" {
			row = row[:len(row)-1]
		}
		if len(row) > 0 {
			line, _ := reader.FieldPos(0)
			rows = append(rows, row)
			lines = append(lines, line)
		}
	}
}

func isHeader(row []string) bool {
	has := func(column string) bool {
		return slices.ContainsFunc(row, func(cell string) bool { return columnNames[strings.ToLower(cell)] == column })
	}
	return has("from") && has("to")
}

func columnsOf(header []string) (columns []string, err error) {
	for _, heading := range header {
		column, known := columnNames[strings.ToLower(heading)]
		if !known {
			return nil, fmt.Errorf("the column %q is none of from, to, cost and length", heading)
		}
		if slices.Contains(columns, column) {
			return nil, fmt.Errorf("there are two columns for %q", column)
		}
		columns = append(columns, column)
	}
	return columns, nil
}

// read takes a row's cells, with the ends as they are named there.
func (link *AllowedLink) read(row, columns []string) (err error) {
	if len(row) > len(columns) {
		const message = `%q is in no column; name the columns in a first line, such as "from,to,cost,length"`
		return fmt.Errorf(message, row[len(columns)])
	}
	for i, cell := range row {
		switch columns[i] {
		case "from":
			link.From = cell
		case "to":
			link.To = cell
		case "cost":
			link.Cost, err = amountIn(cell)
		default:
			link.Length, err = amountIn(cell)
		}
		if err != nil {
			return fmt.Errorf("%q %w", columns[i], err)
		}
	}
	if link.From == "" || link.To == "" {
		return errors.New("a link needs two ends, parted by a comma, a semicolon or a tab")
	}
	return nil
}

func amountIn(cell string) (drawing.Number, error) {
	if cell == "" {
		return drawing.Number{}, nil
	}
	amount, err := strconv.ParseFloat(cell, 64)
	if err != nil || !(amount >= 0) || math.IsInf(amount, 0) {
		return drawing.Number{}, fmt.Errorf("is %q, but must be a plain number of 0 or more, such as 1250.5", cell)
	}
	return drawing.Some(amount), nil
}
