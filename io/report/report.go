// Package report writes designs and their results for people to read. It is the program's own.
package report

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/atomic"
	"github.com/netrel/netrel/io/internal/native"
	"github.com/netrel/netrel/io/layout"
	"github.com/netrel/netrel/solver"
)

// Entry is one design with its result. Only a picture can do without the result.
type Entry struct {
	Name   string
	Design *drawing.Design
	Result *solver.Result

	file, checksum string
}

// NewEntry names a design by its own name, or failing that by its file's.
func NewEntry(path string, d *drawing.Design, result *solver.Result) Entry {
	file := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	return Entry{Name: cmp.Or(d.Name, file), Design: d, Result: result, file: file}
}

// Placed gives the entry ready for a report: with its design's checksum, and a position for every vertex.
func (e Entry) Placed(ctx context.Context) (placed Entry, notes []string) {
	saved, _ := native.Write(e.Design) // a valid design can be written
	if e.checksum = fmt.Sprintf("%x", sha256.Sum256(saved)); layout.Needed(e.Design) {
		e.Design = e.Design.Clone()
		notes = layout.Complete(ctx, e.Design)
	}
	return e, notes
}

func (e Entry) title() string { return words.Shorten(e.Name, 80) }

// Report is one design, or a comparison of several with the first. Its entries must be Placed.
type Report struct {
	Entries []Entry
	Overlay scene.Overlay
	Paper   Paper
	Version string
	Date    time.Time
}

type format struct {
	extension string
	write     func(*Report) ([]byte, error)
}

var formats = []format{
	{".pdf", (*Report).pdf}, {".html", (*Report).html}, {".xlsx", (*Report).xlsx}, {".csv", (*Report).csv}, {".svg", (*Report).svg}, {".png", (*Report).png},
}

// Extensions lists the formats, by their file extensions.
func Extensions() (all []string) {
	for _, f := range formats {
		all = append(all, f.extension)
	}
	return all
}

func formatOf(path string) (format, error) {
	for _, f := range formats {
		if strings.EqualFold(filepath.Ext(path), f.extension) {
			return f, nil
		}
	}
	return format{}, fmt.Errorf("the extension %q names no report format; use one of %s", filepath.Ext(path), strings.Join(Extensions(), " "))
}

// IsPicture reports whether a file would hold just the diagram.
func IsPicture(path string) bool {
	f, _ := formatOf(path)
	return f.extension == ".svg" || f.extension == ".png"
}

// Needs lists the measures that the report would show in a file of this name.
func (r *Report) Needs(path string) ([]solver.Measure, error) {
	if _, err := formatOf(path); err != nil {
		return nil, err
	}
	if !IsPicture(path) {
		return []solver.Measure{solver.Importance, solver.Delay, solver.Hops, solver.Reach, solver.Cuts}, nil
	}
	return map[scene.Overlay][]solver.Measure{scene.Importance: {solver.Importance}, scene.Reach: {solver.Reach}}[r.Overlay], nil
}

// Save writes the report in the format that path's extension names. If it fails, an existing file stays whole.
func (r *Report) Save(path string) error {
	f, err := formatOf(path)
	if err != nil {
		return err
	}
	data, err := f.write(r)
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return atomic.WriteFile(path, data)
}

// WithLifetime adds the lifetime to the measures of a report or comparison, where the design has one to tell of.
func WithLifetime(measures []solver.Measure, d *drawing.Design) []solver.Measure {
	if slices.Contains(measures, solver.Cuts) && slices.Contains(d.Measures(), solver.Lifetime) {
		return append(slices.Clip(measures), solver.Lifetime)
	}
	return measures
}
