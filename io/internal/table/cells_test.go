package table_test

import (
	"errors"
	"fmt"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
	"github.com/netrel/netrel/io/internal/table"
)

// edited gives a workbook with the edges a–b and b–c on its sheet "S", after a change.
// The columns C and D have the given headings.
func edited(t *testing.T, third, fourth string, change func(*excelize.File) error) string {
	t.Helper()
	book := excelize.NewFile()
	err := book.SetSheetName("Sheet1", "S")
	for i, row := range [][]any{{"from", "to", third, fourth}, {"a", "b"}, {"b", "c"}} {
		err = errors.Join(err, book.SetSheetRow("S", fmt.Sprint("A", i+1), &row))
	}
	err = errors.Join(err, change(book))
	data, writeErr := book.WriteToBuffer()
	if err := errors.Join(err, writeErr); err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func formatted(book *excelize.File, cell string, value float64, style excelize.Style) error {
	id, err := book.NewStyle(&style)
	return errors.Join(err, book.SetCellValue("S", cell, value), book.SetCellStyle("S", cell, cell, id))
}

func custom(code string) excelize.Style { return excelize.Style{CustomNumFmt: &code} }

func TestCellsAreReadAsTheyAreShown(t *testing.T) {
	readsSurely(t, readWorkbook, [][2]string{
		{edited(t, "Availability (%)", "", func(b *excelize.File) error {
			return errors.Join(
				formatted(b, "C2", 0.999, excelize.Style{NumFmt: 10}), formatted(b, "C3", 99.5, custom(`0.0\%`)))
		}), "a b c e1:a-b(p=0.999) e2:b-c(p=0.995)"},
		{edited(t, "mttf", "mttr", func(b *excelize.File) error {
			return errors.Join(
				formatted(b, "C2", 2, custom(`[Red]0 "days"`)), formatted(b, "D2", 1.0/6, custom("[h]:mm")),
				formatted(b, "C3", 90, custom(`0.0E+00" h"`)), formatted(b, "D3", 0.5, excelize.Style{NumFmt: 20}))
		}), "a b c e1:a-b(mttf=48 mttr=4) e2:b-c(mttf=90 mttr=12)"},
		{edited(t, "p", "", func(b *excelize.File) error {
			return errors.Join(b.SetCellFormula("S", "C2", "1-0.25"), b.MergeCell("S", "C2", "C3"))
		}), "a b c e1:a-b(p=0.75) e2:b-c(p=0.75)"},
		{edited(t, "", "", func(b *excelize.File) error {
			index, err := b.NewSheet("Now")
			b.SetActiveSheet(index)
			return errors.Join(err, b.SetSheetRow("Now", "A1", &[]any{"x", "y"}), b.SetSheetVisible("S", false))
		}), "x y e1:x-y"},
	})
	doubts(t, readWorkbook, [][3]string{{
		edited(t, "", "", func(b *excelize.File) error { return b.SetRowVisible("S", 3, false) }),
		"a b c e1:a-b e2:b-c", "Hidden rows were read like the others, on line 3",
	}})
	readWorkbook.Refuses(t, [][2]string{
		{edited(t, "p", "", func(b *excelize.File) error {
			return b.SetCellFormula("S", "C3", "NOSUCH(1)")
		}), "cell C3"},
		{edited(t, "delay", "", func(b *excelize.File) error {
			return formatted(b, "C2", 45778, excelize.Style{NumFmt: 14})
		}), `"2025-05-01" is not a number`},
		{zipped(t, "content.xml", nil), "OpenDocument"},
	})
}

func TestSheetsAreChosenByTheirContents(t *testing.T) {
	loads := table.Page{Name: "load", Rows: [][]any{{nil, "mw"}, {0, 5}, {1, 5}}}
	buses := table.Page{Name: "bus", Rows: [][]any{{nil, "name"}, {0, "N"}, {1, "S"}}}
	lines := table.Page{Name: "line", Rows: [][]any{{nil, "from_bus", "to_bus"}, {0, 0, 1}}}
	transformers := table.Page{Name: "trafo", Rows: [][]any{{nil, "hv_bus", "lv_bus"}, {0, 1, 0}}}
	doubts(t, readWorkbook, [][3]string{
		{packed(t, loads, buses, lines, transformers), "0(label=N) 1(label=S) e1:0-1", `"trafo" lists edges too`},
	})
	named := foreigntest.Reader(func(data []byte, b *foreign.Builder) error {
		book, err := table.ReadWorkbook(data, table.Options{Columns: []string{"-", "to", "from"}})
		if err != nil {
			return err
		}
		return book.AddTo(b)
	})
	readsSurely(t, named, [][2]string{{packed(t, buses, lines), "0(label=N) 1(label=S) e1:1-0"}})
}
