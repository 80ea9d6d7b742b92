// Package report writes designs and their results for people to read. It is the program's own.
package report

import (
	"fmt"
	"time"

	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/io/internal/atomic"
	"github.com/netrel/netrel/solver"
)

// Report is one design, or a comparison of several with the first. Its entries must be Placed.
type Report struct {
	Entries []Entry
	Overlay scene.Overlay
	Paper   Paper
	Version string
	Date    time.Time
}

// Needs lists the measures that the report would show of any design, in a file of this name.
// [WithDesignMeasures] adds those that depend on the design.
func (r *Report) Needs(path string) ([]solver.Measure, error) {
	f, err := formatOf(path)
	switch {
	case err != nil:
		return nil, err
	case f.holds == diagramOnly:
		return r.Overlay.Needs(), nil
	default:
		return generalMeasures(), nil
	}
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
