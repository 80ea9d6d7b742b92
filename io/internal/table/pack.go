package table

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"

	"github.com/netrel/netrel/io/internal/foreign"
)

// WriteWorkbook gives a network as sheets of vertices, edges and the rest.
func WriteWorkbook(x *foreign.Exported) ([]byte, error) {
	const cellLength = 16_000 // in runes, which may each take two of Excel's 32,767 characters
	var settings [][]any
	for piece := range slices.Chunk([]rune(x.Settings), cellLength) {
		settings = append(settings, []any{string(piece)})
	}
	return Pack([]Page{
		{Name: "Vertices", Rows: cellsOf(x, foreign.Vertices), HasHeader: true},
		{Name: "Edges", Rows: cellsOf(x, foreign.Edges), HasHeader: true},
		{Name: settingsSheet, Rows: settings},
	})
}

// Page is one sheet to write. A string is always text, never a formula.
type Page struct {
	Name      string
	Rows      [][]any
	HasHeader bool
}

// Pack gives the pages as an .xlsx file.
func Pack(pages []Page) ([]byte, error) {
	book := excelize.NewFile()
	defer func() { _ = book.Close() }()
	bold, err := book.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	err = cmp.Or(err, book.SetSheetName("Sheet1", pages[0].Name))
	for i := 0; i < len(pages) && err == nil; i++ {
		_, err = book.NewSheet(pages[i].Name)
		if err == nil {
			err = pages[i].write(book, bold)
		}
	}
	if err != nil {
		return nil, err
	}
	packed, err := book.WriteToBuffer()
	if err != nil {
		return nil, err
	}
	return packed.Bytes(), nil
}

func (p Page) write(book *excelize.File, headerStyle int) error {
	if len(p.Rows) > excelize.TotalRows {
		const tooLong = "the sheet %q would have %d rows, and a workbook holds at most %d"
		return fmt.Errorf(tooLong, p.Name, len(p.Rows), excelize.TotalRows)
	}
	out, err := book.NewStreamWriter(p.Name)
	for column := 0; err == nil && p.HasHeader && column < len(p.Rows[0]); column++ {
		width := 8
		for _, row := range p.Rows[:min(len(p.Rows), sampleRows)] {
			if column < len(row) && row[column] != nil {
				width = max(width, min(len(fmt.Sprint(row[column])), 60))
			}
		}
		err = out.SetColWidth(column+1, column+1, float64(width+2))
	}
	if err == nil && p.HasHeader {
		err = out.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"})
	}
	for i := 0; i < len(p.Rows) && err == nil; i++ {
		var options []excelize.RowOpts
		if i == 0 && p.HasHeader {
			options = []excelize.RowOpts{{StyleID: headerStyle}}
		}
		err = out.SetRow("A"+strconv.Itoa(i+1), p.Rows[i], options...)
	}
	if err != nil {
		return err
	}
	return out.Flush()
}
