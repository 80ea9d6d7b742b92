package table_test

import (
	"archive/zip"
	"bytes"
	"strings"
	"testing"

	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
	"github.com/netrel/netrel/io/internal/table"
)

var readWorkbook = foreigntest.Reader(func(data []byte, b *foreign.Builder) error {
	book, err := table.ReadWorkbook(data, table.Options{})
	if err != nil {
		return err
	}
	return book.AddTo(b)
})

func packed(t *testing.T, pages ...table.Page) string {
	t.Helper()
	data, err := table.Pack(pages)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func zipped(t *testing.T, name string, contents []byte) string {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	file, err := archive.Create(name)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := file.Write(contents); err != nil {
		t.Fatal(err)
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestWorkbookRoundTrip(t *testing.T) {
	foreigntest.RoundTrips(t, table.WriteWorkbook, readWorkbook)
}

func TestSettingsLongerThanACellComeBack(t *testing.T) {
	d := foreigntest.Design(t, foreigntest.Small)
	d.Name = strings.Repeat("𝛑", 40_000)
	back, err := readWorkbook.Import(foreigntest.Writer(table.WriteWorkbook).Export(t, d))
	if err != nil || back.Design.Name != d.Name {
		t.Errorf("the name did not come back: %v", err)
	}
}

func TestWhichSheetsAreRead(t *testing.T) {
	remarks := table.Page{Name: "Remarks", Rows: [][]any{{"drawn", "today"}}}
	links := table.Page{Name: "Links", Rows: [][]any{{"from", "to", "p"}, {"a", 7, 0.5}}}
	older := table.Page{Name: "Older", Rows: [][]any{{"from", "to"}, {"x", "y"}}}
	sites := table.Page{Name: "Sites", Rows: [][]any{{"id", "cost"}, {7, 3}}}
	readWorkbook.Reads(t, []foreigntest.Case{
		{
			Name: "the first of each sort with a header", Text: packed(t, remarks, links, older, sites),
			Want: "7(cost=3) a e1:a-7(p=0.5)", Note: `Ignored sheets: "Remarks", "Older".`,
		},
		{Name: "remarks are not edges", Text: packed(t, sites, remarks), Want: "7(cost=3)", Note: `"Remarks"`},
	})
}

func TestBadWorkbooksAreRefused(t *testing.T) {
	badValue := table.Page{Name: "Links", Rows: [][]any{{"from", "to", "p"}, {}, {"a", "b", "high"}}}
	readWorkbook.Refuses(t, [][2]string{
		{"from,to", "not an .xlsx workbook"},
		{zipped(t, "xl/worksheets/sheet1.xml", make([]byte, 33<<20)), "unpacks to more than 100 times"},
		{zipped(t, "xl/workbook.xml", []byte("<")), "the workbook"},
		{packed(t, table.Page{Name: "Empty"}), "holds no table"},
		{packed(t, badValue), `sheet "Links": line 3: edge from "a" to "b"`},
	})
}
