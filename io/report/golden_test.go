package report_test

import (
	"bytes"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/report"
	"github.com/netrel/netrel/solver"
)

var (
	longNumber = regexp.MustCompile(`\d+\.\d{9,}`)
	// svgShape is a line of a picture that holds no text.
	svgShape = regexp.MustCompile(`(?m)^<(polygon|polyline|circle) .*\n`)
	// svgTextStyle is the attributes of a text in a picture.
	svgTextStyle = regexp.MustCompile(`<text [^>]*>`)
)

// roundNumbers drops the last digits of long numbers, which depend on the order of the solver's sums.
func roundNumbers(text string) string {
	return longNumber.ReplaceAllStringFunc(text, func(number string) string {
		return strconv.FormatFloat(must(strconv.ParseFloat(number, 64)), 'g', 7, 64)
	})
}

// cellsOf lists a workbook's rows, with text in quotes so that it differs from numbers.
func cellsOf(workbook []byte) string {
	var out strings.Builder
	book := must(excelize.OpenReader(bytes.NewReader(workbook)))
	for _, sheet := range book.GetSheetList() {
		fmt.Fprintf(&out, "# %s\n", sheet)
		for y, row := range must(book.GetRows(sheet, excelize.Options{RawCellValue: true})) {
			for x, cell := range row {
				switch must(book.GetCellType(sheet, must(excelize.CoordinatesToCellName(x+1, y+1)))) {
				case excelize.CellTypeSharedString, excelize.CellTypeInlineString:
					row[x] = strconv.Quote(cell)
				default:
					row[x] = roundNumbers(cell)
				}
			}
			fmt.Fprintln(&out, strings.Join(row, " | "))
		}
	}
	return out.String()
}

func TestDocumentsMatchTheGoldenFiles(t *testing.T) {
	plant := solved(t, design(t, "plant"))
	for name, r := range map[string]*report.Report{
		"plant":      reportOf(plant),
		"mission":    reportOf(solved(t, design(t, "mission"))),
		"comparison": reportOf(plant, solved(t, design(t, "rewired"))),
	} {
		t.Run(name, func(t *testing.T) {
			page := svgShape.ReplaceAllString(string(written(t, r, ".html")), "")
			golden(t, name+".html", svgTextStyle.ReplaceAllString(page, "<text>"))
			golden(t, name+".svg", string(written(t, r, ".svg")))
			golden(t, name+".csv.txt", roundNumbers(strings.ReplaceAll(string(written(t, r, ".csv")), "\r", "")))
			golden(t, name+".xlsx.txt", cellsOf(written(t, r, ".xlsx")))
			pages := readPDF(t, written(t, r, ".pdf"))
			golden(t, name+".pdf.txt", listing(pages))
			checkLayout(t, pages)
		})
	}
}

func TestTerminalTextMatchesTheGoldenFiles(t *testing.T) {
	plant := solved(t, design(t, "plant"), solver.Polynomial)
	inTime := plant
	inTime.Deadline = drawing.Some(5.0)
	for name, write := range map[string]func(*bytes.Buffer) error{
		"plant": func(out *bytes.Buffer) error { return report.WriteText(out, inTime) },
		"mission": func(out *bytes.Buffer) error {
			return report.WriteText(out, solved(t, design(t, "mission")))
		},
		"comparison": func(out *bytes.Buffer) error {
			return report.WriteComparison(out, []report.Entry{plant, solved(t, design(t, "rewired"))})
		},
	} {
		var out bytes.Buffer
		if err := write(&out); err != nil {
			t.Fatal(err)
		}
		golden(t, name+".txt", out.String())
	}
}
