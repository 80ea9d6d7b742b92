// Package report writes designs and their results for people to read. It is the program's own.
package report

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/atomic"
	"github.com/netrel/netrel/solver"
)

// Entry is one design with its result. Only a picture can do without the result.
type Entry struct {
	Name   string
	Design *drawing.Design
	Result *solver.Result
}

// NewEntry names a design by its own name, or failing that by its file's.
func NewEntry(path string, d *drawing.Design, result *solver.Result) Entry {
	return Entry{cmp.Or(d.Name, strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))), d, result}
}

func (e Entry) title() string { return words.Shorten(e.Name, 80) }

// Report is one design, or a comparison of several with the first. Every vertex must have a position.
type Report struct {
	Entries []Entry
	Overlay scene.Overlay
}

type format struct {
	extension string
	write     func(*Report) ([]byte, error)
}

var formats = []format{{".svg", (*Report).svg}, {".png", (*Report).png}}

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
