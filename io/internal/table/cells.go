package table

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/foreign"
)

// book is an open workbook. The library gives the stored values quickly, row by row, but formats and formulas only
// by loading a whole sheet. So those are found by a pass of our own over the sheet's XML, where it has any.
type book struct {
	*excelize.File
	archive *zip.Reader
	// parts gives the path of each sheet's XML, by the sheet's name.
	parts map[string]string
	// formats gives, by style, how a stored number reads, or nil where it reads as it is.
	formats map[int]func(float64) string
	// stale is set where the writer stored 0 for its formulas, and asks for them to be calculated.
	stale      bool
	calculated int
}

// readIndex finds the sheets' parts, and the styles that change what a number means.
func (b *book) readIndex() error {
	var index struct {
		Sheets []struct {
			Name string `xml:"name,attr"`
			Part string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
		Calculation struct {
			OnLoad bool `xml:"fullCalcOnLoad,attr"`
		} `xml:"calcPr"`
	}
	var relations struct {
		List []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	err := errors.Join(b.unmarshal("xl/workbook.xml", &index), b.unmarshal("xl/_rels/workbook.xml.rels", &relations))
	targets := map[string]string{}
	for _, r := range relations.List {
		targets[r.ID] = path.Join("xl", r.Target)
		if absolute, ok := strings.CutPrefix(r.Target, "/"); ok {
			targets[r.ID] = absolute
		}
	}
	b.parts = map[string]string{}
	for _, sheet := range index.Sheets {
		b.parts[sheet.Name] = targets[sheet.Part]
	}
	b.stale = index.Calculation.OnLoad
	b.formats = map[int]func(float64) string{}
	for id := 0; ; id++ {
		style, err := b.GetStyle(id)
		if err != nil {
			break
		}
		if format := formatOf(style); format != nil {
			b.formats[id] = format
		}
	}
	return err
}

func (b *book) unmarshal(part string, into any) error {
	data, err := fs.ReadFile(b.archive, part)
	if err != nil {
		return err
	}
	return xml.Unmarshal(data, into)
}

var (
	// literal matches what a number format shows as it stands, and decoration its colours, locales and padding.
	literal    = regexp.MustCompile(`"[^"]*"|\\.`)
	decoration = regexp.MustCompile(`\[[^\]]{3,}\]|[_*].|general|e[-+]`)
)

// formatOf gives a function that writes a number as a style makes it read, or nil if the style only rounds it.
func formatOf(style *excelize.Style) func(float64) string {
	code := ""
	switch id := style.NumFmt; {
	case style.CustomNumFmt != nil:
		code, _, _ = strings.Cut(strings.ToLower(*style.CustomNumFmt), ";")
	case id == 9 || id == 10:
		code = "0%"
	case id >= 14 && id <= 17 || id == 22:
		code = "yyyy"
	case id >= 18 && id <= 21 || id >= 45 && id <= 47:
		code = "h:mm"
	}
	shown := strings.NewReplacer(`"`, "", `\`, "", " ", "").Replace(strings.Join(literal.FindAllString(code, -1), ""))
	code = decoration.ReplaceAllString(literal.ReplaceAllString(code, ""), "")
	switch {
	case strings.Contains(code, "%"):
		return func(x float64) string { return rounded(100*x, 15) + "%" }
	case strings.Contains(code, "y") || strings.Contains(code, "d") && !strings.ContainsAny(code, "hs"):
		return asDate
	case strings.ContainsAny(code, "hs") || strings.Contains(code, "[m"):
		return asDuration
	case foreign.IsUnit(shown):
		return func(x float64) string { return words.Exact(x) + " " + shown }
	}
	return nil
}

func rounded(x float64, digits int) string {
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', digits, 64), 64)
	return strconv.FormatFloat(x, 'f', -1, 64)
}

// asDuration takes days, and gives hours, or seconds for less than a minute.
func asDuration(days float64) string {
	if seconds := days * 24 * 3600; math.Abs(seconds) < 60 {
		return rounded(seconds, 13) + " s"
	}
	return rounded(days*24, 13) + " h"
}

// asDate keeps a date from passing for a number: a spreadsheet makes one of 1.5 or 3-4 unasked.
func asDate(days float64) string {
	when, err := excelize.ExcelDateToTime(days, false)
	if err != nil {
		return "a date"
	}
	return when.Format("2006-01-02")
}

// grid is the cells of one sheet, by row and column from 0.
type grid struct {
	name  string
	cells [][]string
	// hidden lists the numbers of the rows that are not shown, and merged the ranges that count as one cell.
	hidden, merged []string
}

func (g *grid) set(row, column int, value string) {
	if row >= len(g.cells) {
		return
	}
	if missing := column + 1 - len(g.cells[row]); missing > 0 {
		g.cells[row] = append(g.cells[row], make([]string, missing)...)
	}
	g.cells[row][column] = value
}

func (g *grid) get(row, column int) string {
	if row >= len(g.cells) {
		return ""
	}
	return Row{Cells: g.cells[row]}.cell(column)
}

// special marks what may make a sheet show other than its stored values, apart from number formats.
var special = []string{"f>", "<f ", ":f ", "mergeCell", "hidden="}

// showValues turns the stored values of a sheet into those that its author saw.
func (b *book) showValues(g *grid) error {
	data, err := fs.ReadFile(b.archive, b.parts[g.name])
	if err != nil {
		return fmt.Errorf("the workbook is damaged: %w", err)
	}
	holds := func(mark string) bool { return bytes.Contains(data, []byte(mark)) }
	if len(b.formats) == 0 && !slices.ContainsFunc(special, holds) {
		return nil
	}
	in := xml.NewDecoder(bytes.NewReader(data))
	cell := cellMarks{row: -1}
	for {
		token, err := in.RawToken()
		if errors.Is(err, io.EOF) {
			return g.fillMerged()
		}
		if err != nil {
			return fmt.Errorf("the workbook is damaged: %w", err)
		}
		if start, ok := token.(xml.StartElement); ok {
			cell.take(start, g)
		}
		if end, ok := token.(xml.EndElement); ok && end.Name.Local == "c" {
			if err := b.showCell(g, cell); err != nil {
				return err
			}
		}
	}
}

// cellMarks is what a sheet's XML says of one cell, beside its value.
type cellMarks struct {
	row, column, style   int
	kind                 string
	hasFormula, hasValue bool
}

// take follows the XML by one element. A row or cell that does not say where it is comes after the last.
func (c *cellMarks) take(element xml.StartElement, g *grid) {
	attribute := func(name string) string {
		if i := slices.IndexFunc(element.Attr, func(a xml.Attr) bool { return a.Name.Local == name }); i >= 0 {
			return element.Attr[i].Value
		}
		return ""
	}
	switch element.Name.Local {
	case "row":
		c.row++
		c.column = -1
		if number, err := strconv.Atoi(attribute("r")); err == nil && number > 0 {
			c.row = number - 1
		}
		hidden, _ := strconv.ParseBool(attribute("hidden"))
		if hidden && c.row < len(g.cells) && g.cells[c.row] != nil {
			g.hidden = append(g.hidden, strconv.Itoa(c.row+1))
		}
	case "c":
		*c = cellMarks{row: max(c.row, 0), column: c.column + 1, kind: attribute("t")}
		if column, _, err := excelize.CellNameToCoordinates(attribute("r")); err == nil {
			c.column = column - 1
		}
		c.style, _ = strconv.Atoi(attribute("s"))
	case "f":
		c.hasFormula = true
	case "v":
		c.hasValue = true
	case "mergeCell":
		g.merged = append(g.merged, attribute("ref"))
	}
}

// maxCalculated bounds the formulas that we calculate, since each may take long.
const maxCalculated = 2000

func (b *book) showCell(g *grid, cell cellMarks) error {
	value := g.get(cell.row, cell.column)
	isEmptyText := cell.kind == "str" && cell.hasValue
	if cell.hasFormula && (value == "" && !isEmptyText || value == "0" && b.stale) {
		var err error
		value, err = b.calculate(g.name, cell)
		if err != nil {
			return err
		}
		g.set(cell.row, cell.column, value)
		cell.kind = ""
	}
	format := b.formats[cell.style]
	if cell.kind == "b" && value != "" {
		g.set(cell.row, cell.column, strconv.FormatBool(value == "1" || value == "TRUE"))
	} else if format != nil && (cell.kind == "" || cell.kind == "n") {
		if x, err := strconv.ParseFloat(value, 64); err == nil {
			g.set(cell.row, cell.column, format(x))
		}
	}
	return nil
}

func (b *book) calculate(sheet string, cell cellMarks) (string, error) {
	name, _ := excelize.CoordinatesToCellName(cell.column+1, cell.row+1)
	const cure = "open the workbook in a spreadsheet and save it again"
	b.calculated++
	if b.calculated > maxCalculated {
		return "", fmt.Errorf("cell %s: more than %d formulas have no stored value; %s", name, maxCalculated, cure)
	}
	value, err := b.CalcCellValue(sheet, name, excelize.Options{RawCellValue: true})
	if err != nil {
		const failed = "cell %s: its formula has no stored value, and cannot be calculated (%w); %s"
		return "", fmt.Errorf(failed, name, err, cure)
	}
	return value, nil
}

// fillMerged gives the value of a merged cell to each of its rows. It stays in the first column, so that
// a title across a table is still one cell.
func (g *grid) fillMerged() error {
	filled := 0
	for _, area := range g.merged {
		first, last, _ := strings.Cut(area, ":")
		column, top, firstErr := excelize.CellNameToCoordinates(first)
		_, bottom, lastErr := excelize.CellNameToCoordinates(last)
		if firstErr != nil || lastErr != nil {
			continue
		}
		value := g.get(top-1, column-1)
		for row := top; row < min(bottom, len(g.cells)) && value != ""; row++ {
			filled += column
			if filled > maxCells {
				return foreign.ErrTooLarge
			}
			g.set(row, column-1, value)
		}
	}
	return nil
}
