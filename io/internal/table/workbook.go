package table

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/netrel/netrel/io/internal/foreign"
)

// settingsSheet holds foreign.SettingsAttribute, cut into cells.
const settingsSheet = foreign.SettingsAttribute

// Workbook is the tables of an .xlsx file, understood.
type Workbook struct {
	// Vertices and Edges are the first sheet of each sort; either may be nil.
	Vertices, Edges *Sheet
	names           [2]string
	settings        string
	unused          []string
}

// No real workbook that unpacks to more than suspectSize is packed tighter than maxRatio to one.
const suspectSize, maxRatio = 32 << 20, 100

func checkArchive(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return errors.New("this is not an .xlsx workbook, or it is damaged or has a password")
	}
	var unpacked uint64
	for _, file := range archive.File {
		unpacked += min(file.UncompressedSize64, 2*foreign.MaxBytes)
		if unpacked > foreign.MaxBytes {
			return foreign.ErrTooLong
		}
	}
	if unpacked > suspectSize && unpacked > maxRatio*uint64(len(data)) {
		return fmt.Errorf("the workbook unpacks to more than %d times its size, the most that netrel reads", maxRatio)
	}
	return nil
}

// ReadWorkbook reads every sheet. With positions, one with no header lists vertices.
func ReadWorkbook(data []byte, positions bool) (w *Workbook, err error) {
	if err := checkArchive(data); err != nil {
		return nil, err
	}
	defer func() { // the library trusts the indexes in a file
		if recover() != nil {
			w, err = nil, errors.New("the workbook is damaged")
		}
	}()
	options := excelize.Options{
		RawCellValue: true, UnzipSizeLimit: foreign.MaxBytes, UnzipXMLSizeLimit: foreign.MaxBytes,
	}
	book, err := excelize.OpenReader(bytes.NewReader(data), options)
	if err != nil {
		return nil, fmt.Errorf("the workbook is damaged: %w", err)
	}
	defer func() { _ = book.Close() }()
	w = &Workbook{}
	for _, name := range book.GetSheetList() {
		rows, err := w.rowsOf(book, name)
		if err != nil {
			return nil, fmt.Errorf("sheet %q: %w", name, err)
		}
		if len(rows) > 0 {
			sheet := &Sheet{rows: rows}
			sheet.Understand(positions)
			w.place(name, sheet)
		}
	}
	if w.Vertices == nil && w.Edges == nil {
		return nil, errors.New("the workbook holds no table")
	}
	return w, nil
}

// maxCells bounds a sheet, in which one far cell stands for thousands of empty ones.
const maxCells = 40_000_000

func (w *Workbook) rowsOf(book *excelize.File, name string) (rows []Row, err error) {
	in, err := book.Rows(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = in.Close() }()
	for line, total := 1, 0; in.Next(); line++ {
		cells, err := in.Columns(excelize.Options{RawCellValue: true})
		total += len(cells) + 1
		if err != nil || total > maxCells {
			return nil, cmp.Or(err, foreign.ErrTooLarge)
		}
		if name == settingsSheet {
			w.settings += strings.Join(cells, "")
		} else {
			rows = appendRow(rows, line, cells)
		}
	}
	return rows, in.Error()
}

// place keeps the first sheet of each sort, but prefers one with a header.
func (w *Workbook) place(name string, sheet *Sheet) {
	into, sort := &w.Vertices, foreign.Vertices
	if sheet.ListsEdges() {
		into, sort = &w.Edges, foreign.Edges
	}
	switch {
	case *into == nil:
	case (*into).Header == nil && sheet.Header != nil:
		w.unused = append(w.unused, strconv.Quote(w.names[sort]))
	default:
		w.unused = append(w.unused, strconv.Quote(name))
		return
	}
	*into = sheet
	w.names[sort] = name
}

// AddTo adds the workbook's network to b.
func (w *Workbook) AddTo(b *foreign.Builder) error {
	if w.Edges != nil && w.Edges.Header == nil && w.Vertices != nil && w.Vertices.Header != nil { // a sheet of remarks
		w.Edges = nil
		w.unused = append(w.unused, strconv.Quote(w.names[foreign.Edges]))
	}
	if len(w.unused) > 0 {
		b.Note("Ignored sheets: %s.", strings.Join(w.unused, ", "))
	}
	for sort, sheet := range [2]*Sheet{foreign.Vertices: w.Vertices, foreign.Edges: w.Edges} {
		if sheet == nil {
			continue
		}
		if err := sheet.AddTo(b); err != nil {
			return fmt.Errorf("sheet %q: %w", w.names[sort], err)
		}
	}
	if w.settings == "" {
		return nil
	}
	return b.Graph(foreign.Attribute{Name: foreign.SettingsAttribute, Value: w.settings})
}
