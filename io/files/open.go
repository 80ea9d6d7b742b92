// Package files opens and saves designs, in netrel's own format and in other tools'.
package files

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/unused"
	"github.com/netrel/netrel/canvas/scene/bitmap"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/foreign"
)

// Opened is a valid design, and an account of how it was read.
type Opened struct {
	Design *drawing.Design
	// Notes says, in a sentence each, what was read, assumed and ignored.
	// Show them: they are how a user finds a misread.
	Notes []string
	// Warnings repeats the last of the Notes: those that tell of a likely misread, and so should stand out.
	Warnings []string
	// Imported is set where the file was not in netrel's own format, or was compressed.
	Imported bool
}

// Open reads a design from a file in any supported format, and applies settings to it.
// The format goes by the file's contents, or failing that by its extension.
func Open(ctx context.Context, path string, settings Settings) (*Opened, error) {
	data, err := readFile(path)
	if err != nil {
		return nil, err
	}
	return Read(ctx, path, data, settings)
}

// Read is Open for the contents of a file with the given name.
func Read(ctx context.Context, name string, data []byte, settings Settings) (*Opened, error) {
	opened, err := read(ctx, name, data, settings)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return opened, nil
}

func read(ctx context.Context, name string, data []byte, settings Settings) (*Opened, error) {
	in, err := identify(name, data)
	if err != nil {
		return nil, err
	}
	in.settings = settings
	if err := in.openNodes(); err != nil {
		return nil, err
	}
	imported, err := in.format.read(ctx, in)
	if err != nil {
		return nil, err
	}
	doubts := settings.ambiguousTerminals(imported.Design)
	listed := len(imported.Design.Edges)
	if err := settings.apply(imported); err != nil {
		return nil, withDoubts(err, imported, in)
	}
	if err := imported.Design.Validate(); err != nil {
		return nil, err
	}
	opened := &Opened{Design: imported.Design, Imported: !in.format.native || in.packed}
	opened.Notes = slices.Concat(in.notes, imported.Notes,
		unused.Warnings(opened.Design), unused.RadioWarnings(opened.Design))
	gapNotes, gapWarnings := settings.judgeGaps(imported.Gaps)
	opened.Notes = append(opened.Notes, gapNotes...)
	if !in.format.native {
		opened.describeImport(in)
	}
	opened.warn(imported.Warnings...)
	opened.warn(gapWarnings...)
	if len(opened.Design.Edges) > listed && opened.Design.Radio.Shadowing.IsSet() {
		opened.warn(`The edges that the range setting added do not fade: "shadowing" counts only for a design's ` +
			"own radio links, so the reliability is too high.")
	}
	if imported.Opposites != "" && !settings.MergeOpposites {
		opened.warn(imported.Opposites)
	}
	if settings.Columns != nil && in.format.tables == nil {
		opened.warn("The file is not a table, so --columns has no effect on it.")
	}
	opened.warn(doubts...)
	if plan := opened.Design.Background; plan != nil {
		if err := bitmap.Check(plan.Image); err != nil {
			opened.warn(fmt.Sprintf("The floor plan cannot be shown, since %v. Choose its picture again.", err))
		}
	}
	return opened, nil
}

// withDoubts adds the signs of a misread to an error in applying the settings, since a misread may be its cause.
func withDoubts(err error, imported foreign.Imported, in *input) error {
	doubts := imported.Warnings
	lacksEdges := len(imported.Design.Edges) == 0 && !isAllPlaced(imported.Design)
	if lacksEdges && in.format.tables != nil && !in.settings.Range.IsSet() {
		doubts = append(doubts, noEdgesInTable)
	}
	if len(doubts) == 0 {
		return err
	}
	return fmt.Errorf("%w\nThe file may have been misread. %s", err, strings.Join(doubts, " "))
}

const noEdgesInTable = `No edges were found. If the table lists them, give each end a column of its own, ` +
	`and name those "from" and "to" with --columns.`

func (o *Opened) warn(warnings ...string) {
	o.Notes = append(o.Notes, warnings...)
	o.Warnings = append(o.Warnings, warnings...)
}

// describeImport puts a summary before the notes, and after them what the network lacks to be worth solving.
func (o *Opened) describeImport(in *input) {
	d := o.Design
	summary := fmt.Sprintf("Read %s%s from %s.", words.Size(d), directedShare(d), in.format.name)
	o.Notes = append([]string{summary}, o.Notes...)
	if !d.CanFail() {
		o.Notes = append(o.Notes, words.NothingFails)
	}
	switch isTable := in.format.tables != nil; {
	case len(d.Edges) > 0:
	case in.settings.Range.IsSet():
		o.warn("No two vertices are within range, so there are no edges. Is the range in the file's unit?")
	case isTable && isAllPlaced(d):
		o.Notes = append(o.Notes, "There are no edges. To link the vertices by distance, give a radio range (--range).")
	case isTable:
		o.warn(noEdgesInTable)
	default:
		o.warn("No edges were found. If the file should have some, export it again with them.")
	}
}

// isAllPlaced reports whether a design has vertices, and a position for each.
func isAllPlaced(d *drawing.Design) bool {
	lacksPosition := func(v drawing.Vertex) bool {
		_, placed := v.Position()
		return !placed
	}
	return len(d.Vertices) > 0 && !slices.ContainsFunc(d.Vertices, lacksPosition)
}

func directedShare(d *drawing.Design) string {
	directed := 0
	for i := range d.Edges {
		if d.IsDirected(&d.Edges[i]) {
			directed++
		}
	}
	switch directed {
	case 0:
		return ""
	case len(d.Edges):
		return " (all one-way)"
	default:
		return fmt.Sprintf(" (%d one-way)", directed)
	}
}

func readFile(path string) ([]byte, error) {
	data, err := readLimited(path)
	var pathErr *fs.PathError
	if errors.As(err, &pathErr) {
		err = pathErr.Err
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, err)
	}
	return data, nil
}

func readLimited(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	var data bytes.Buffer
	if info, err := file.Stat(); err == nil {
		if info.Size() > foreign.MaxBytes {
			return nil, foreign.ErrTooLong
		}
		data.Grow(int(info.Size()) + bytes.MinRead)
	}
	// A pipe has no size to check beforehand.
	_, err = data.ReadFrom(io.LimitReader(file, foreign.MaxBytes+1))
	if data.Len() > foreign.MaxBytes {
		return nil, foreign.ErrTooLong
	}
	return data.Bytes(), err
}

func extension(name string) string { return strings.ToLower(filepath.Ext(name)) }
