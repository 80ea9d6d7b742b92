package table

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/foreign"
)

// settingsSheet holds foreign.SettingsAttribute, cut into cells.
const settingsSheet = foreign.SettingsAttribute

// Workbook is the tables of an .xlsx file, understood.
type Workbook struct {
	// Vertices and Edges are the sheets that are read; either may be nil.
	Vertices, Edges *Sheet
	sheets          []*Sheet
	hidden          []string
	settings        string
}

// otherArchives names the zip files that are no .xlsx workbook, by a part that they hold.
var otherArchives = [][2]string{
	{"content.xml", "an OpenDocument file (.ods), which netrel does not read; save it as .xlsx or .csv instead"},
	{"xl/workbook.bin", "an .xlsb workbook, which netrel does not read; save it as .xlsx or .csv instead"},
	{"Index/Document.iwa", "a Numbers file, which netrel does not read; export it as .xlsx or .csv instead"},
	{"word/document.xml", "a Word document, which netrel does not read; save its table as .xlsx or .csv instead"},
	{"visio/document.xml", "a Visio drawing, which netrel does not read; export a table of its links instead"},
}

func openArchive(data []byte) (*zip.Reader, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, errors.New("this is not an .xlsx workbook, or it is damaged or has a password")
	}
	var unpacked uint64
	parts := map[string]bool{}
	for _, file := range archive.File {
		parts[file.Name] = true
		unpacked += min(file.UncompressedSize64, 2*foreign.MaxBytes)
		if unpacked > foreign.MaxBytes {
			return nil, foreign.ErrTooLong
		}
	}
	if int64(unpacked) > foreign.MostUnpacked(len(data)) {
		return nil, foreign.ErrTooTight
	}
	if parts["xl/workbook.xml"] {
		return archive, nil
	}
	for _, other := range otherArchives {
		if parts[other[0]] {
			return nil, errors.New("this is " + other[1])
		}
	}
	return nil, errors.New("this is a zip archive, but not an .xlsx workbook; unpack it first")
}

// ReadWorkbook reads the sheets that are not hidden, and chooses those of the edges and the vertices.
// The options' columns are those of the edges, or failing that of the vertices.
func ReadWorkbook(data []byte, options Options) (w *Workbook, err error) {
	archive, err := openArchive(data)
	if err != nil {
		return nil, err
	}
	defer func() { // the library trusts the indexes in a file
		if recover() != nil {
			w, err = nil, errors.New("the workbook is damaged")
		}
	}()
	file, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{
		RawCellValue: true, UnzipSizeLimit: foreign.MaxBytes, UnzipXMLSizeLimit: foreign.MaxBytes,
	})
	if err != nil {
		return nil, fmt.Errorf("the workbook is damaged: %w", err)
	}
	defer func() { _ = file.Close() }()
	b := &book{File: file, archive: archive}
	if err := b.readIndex(); err != nil {
		return nil, fmt.Errorf("the workbook is damaged: %w", err)
	}
	w = &Workbook{}
	if err := w.readSheets(b, options.Positions); err != nil {
		return nil, err
	}
	if len(w.sheets) == 0 {
		return nil, errors.New("the workbook holds no table, unless on a hidden sheet")
	}
	w.choose()
	if options.Columns != nil {
		return w, w.nameColumns(b, options)
	}
	return w, nil
}

func (w *Workbook) readSheets(b *book, positions bool) error {
	for _, name := range b.GetSheetList() {
		visible, _ := b.GetSheetVisible(name)
		switch {
		case name == settingsSheet:
			g, err := b.storedValues(name)
			if err != nil {
				return err
			}
			w.settings = strings.Join(slices.Concat(g.cells...), "")
		case !visible:
			w.hidden = append(w.hidden, strconv.Quote(name))
		default:
			sheet, err := b.sheet(name, Options{Positions: positions})
			if err != nil {
				return err
			}
			if sheet != nil {
				w.sheets = append(w.sheets, sheet)
			}
		}
	}
	return nil
}

// nameColumns reads the main sheet again, as the user has described it.
func (w *Workbook) nameColumns(b *book, options Options) error {
	main := cmp.Or(w.Edges, w.Vertices)
	named, err := b.sheet(main.name, options)
	if err != nil {
		return err
	}
	*main = *named
	w.Edges, w.Vertices = nil, main
	if main.ListsEdges() {
		w.Edges, w.Vertices = main, w.verticesFor(main)
	}
	return nil
}

// maxCells bounds a sheet, in which one far cell stands for thousands of empty ones.
const maxCells = 40_000_000

func (b *book) storedValues(name string) (*grid, error) {
	g := &grid{name: name}
	in, err := b.Rows(name)
	if err != nil {
		return nil, fmt.Errorf("sheet %q: %w", name, err)
	}
	defer func() { _ = in.Close() }()
	for total := 0; in.Next(); {
		cells, err := in.Columns(excelize.Options{RawCellValue: true})
		total += len(cells) + 1
		if err != nil || total > maxCells {
			return nil, fmt.Errorf("sheet %q: %w", name, cmp.Or(err, foreign.ErrTooLarge))
		}
		g.cells = append(g.cells, cells)
	}
	return g, in.Error()
}

// sheet reads and understands a sheet, or gives nil for an empty one. A fault in its cells counts only if it is used.
func (b *book) sheet(name string, options Options) (*Sheet, error) {
	g, err := b.storedValues(name)
	if err != nil {
		return nil, err
	}
	b.calculated = 0
	fault := b.showValues(g)
	s := &Sheet{name: name}
	for i, cells := range g.cells {
		s.rows = appendRow(s.rows, i+1, cells)
	}
	if len(s.rows) == 0 {
		return nil, fault
	}
	s.Understand(options)
	s.err = cmp.Or(fault, s.err)
	if b.calculated > 0 {
		s.note("Calculated %s with no stored value.", words.Count(b.calculated, "formula", "formulas"))
	}
	if g.hidden != nil {
		s.warn("Hidden rows were read like the others, on %s. "+
			"Delete those that are no part of the network.", lines(g.hidden))
	}
	return s, nil
}

// sureness ranks a sheet as a table of edges, from 0 for one that is not.
func (s *Sheet) sureness() int {
	switch {
	case !slices.Contains(s.Keys, foreign.From) || !slices.Contains(s.Keys, foreign.To):
		return 0
	case s.Header == nil:
		return 1
	case s.guessedEnds || len(s.Body) == 0:
		return 2
	default:
		return 3
	}
}

// choose takes the first of the sheets that most surely list edges, and the sheet of their vertices.
func (w *Workbook) choose() {
	edges := slices.MaxFunc(w.sheets, func(a, b *Sheet) int { return cmp.Compare(a.sureness(), b.sureness()) })
	headed := slices.IndexFunc(w.sheets, func(s *Sheet) bool { return !s.ListsEdges() && s.Header != nil })
	w.Vertices = w.sheets[max(headed, 0)]
	if edges.sureness() == 0 {
		return
	}
	vertices := w.verticesFor(edges)
	if edges.Header == nil && headed >= 0 && vertices == nil { // a sheet of remarks
		return
	}
	w.Edges, w.Vertices = edges, vertices
}

// verticesFor gives the first of the sheets that name most of the edges' ends, or nil if none names any
// and none is plainly a table of vertices.
func (w *Workbook) verticesFor(edges *Sheet) (best *Sheet) {
	ends := namesIn(edges.Body, edges.endColumns()...)
	most := 0
	for _, s := range w.sheets {
		if s.ListsEdges() {
			continue
		}
		score := 0
		if edges.Header != nil && (hasPositions(s.Keys) || slices.Contains(keysOf(s.Header), foreign.ID)) {
			score++
		}
		named := names{}
		for column, key := range s.Keys {
			for i := 0; i < len(s.Body) && isIdentity(key); i++ {
				if name := s.Body[i].cell(column); ends[name] > 0 {
					named[name]++
				}
			}
		}
		if vertexSheet.MatchString(s.name) && len(named) > 0 {
			score += 2 * len(ends)
		}
		score += 2 * len(named)
		if score > most {
			best, most = s, score
		}
	}
	return best
}

// vertexSheet matches the names of sheets of vertices. Other sheets may number their rows just as those do.
var vertexSheet = regexp.MustCompile(`(?i)^(?:vertices|nodes?|bus(?:es)?|junctions?|sites?|devices?)$`)

// AddTo adds the workbook's network to b.
func (w *Workbook) AddTo(b *foreign.Builder) error {
	var unused []string
	for _, s := range w.sheets {
		if s == w.Vertices || s == w.Edges {
			continue
		}
		unused = append(unused, strconv.Quote(s.name))
		if w.Edges != nil && s.sureness() >= max(w.Edges.sureness(), 2) && len(s.Body) > 0 {
			b.Warn("The sheet %q lists edges too, but only %q was read. "+
				"Put all the edges on one sheet, or hide the sheets that are not meant.", s.name, w.Edges.name)
		}
	}
	if unused != nil {
		b.Note("Ignored sheets: %s.", words.List(unused, 12))
	}
	if w.hidden != nil {
		b.Note("Ignored hidden sheets: %s.", words.List(w.hidden, 12))
	}
	for _, sheet := range []*Sheet{w.Vertices, w.Edges} {
		if sheet == nil {
			continue
		}
		if err := sheet.AddTo(b); err != nil {
			return fmt.Errorf("sheet %q: %w", sheet.name, err)
		}
	}
	if w.settings == "" {
		return nil
	}
	return b.Graph(foreign.Attribute{Name: foreign.SettingsAttribute, Value: w.settings})
}
