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
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/unused"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/foreign"
)

// Opened is a valid design, and an account of how it was read.
type Opened struct {
	Design *drawing.Design
	// Notes says, in a sentence each, what was read, assumed and ignored.
	// Show them: they are how a user finds a misread.
	Notes []string
	// Warnings repeats those of the Notes that tell of a likely misread, and so should stand out.
	Warnings []string
	// Imported is set where the file was not in netrel's own format.
	Imported bool
}

// Open reads a design from a file in any supported format, and applies settings to it.
// The format goes by the file's extension, or failing that by its contents.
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
	if len(bytes.TrimSpace(data)) == 0 {
		return nil, errors.New("the file is empty")
	}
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
	if err := settings.apply(imported); err != nil {
		return nil, err
	}
	if err := imported.Design.Validate(); err != nil {
		return nil, err
	}
	opened := &Opened{Design: imported.Design, Notes: append(in.notes, imported.Notes...), Imported: !in.format.native}
	opened.Notes = append(opened.Notes, unused.Warnings(opened.Design)...)
	opened.Notes = append(opened.Notes, unused.RadioWarnings(opened.Design)...)
	if opened.Imported {
		opened.describeImport(in.format)
	}
	opened.warn(imported.Warnings...)
	return opened, nil
}

func (o *Opened) warn(warnings ...string) {
	o.Notes = append(o.Notes, warnings...)
	o.Warnings = append(o.Warnings, warnings...)
}

// describeImport puts a summary before the notes, and after them warnings of what would give a wrong reliability.
func (o *Opened) describeImport(from *format) {
	summary := fmt.Sprintf("Read %s%s from %s.", words.Size(o.Design), directedShare(o.Design), from.name)
	o.Notes = append([]string{summary}, o.Notes...)
	if o.Design.ListsBothWays() {
		o.warn(bothWaysNote)
	}
	if !o.Design.CanFail() {
		o.Notes = append(o.Notes, words.NothingFails)
	}
}

const bothWaysNote = "Every link is listed in both directions. " +
	"As they stand those are parallel links, which overstates reliability; " +
	"if they are not, merge the opposites (--merge-opposites)."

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
