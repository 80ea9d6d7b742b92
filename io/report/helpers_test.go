package report_test

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/io/files"
	"github.com/netrel/netrel/io/report"
	"github.com/netrel/netrel/solver"
)

var update = flag.Bool("update", false, "rewrite the golden files")

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// design reads a design in testdata. Those are small enough to be solved exactly, and have no ties to rank.
func design(t *testing.T, name string) *drawing.Design {
	t.Helper()
	return must(files.Open(t.Context(), filepath.Join("testdata", name+".netrel"), files.Settings{})).Design
}

func ring(vertices int) *drawing.Design {
	d := must(drawing.Ring(vertices))
	d.Defaults.Edge.P = drawing.Some(0.9)
	return d
}

// solved gives an entry with all the design's measures, and any more that are named.
func solved(t *testing.T, d *drawing.Design, more ...solver.Measure) report.Entry {
	t.Helper()
	options := solver.Options{
		Measures: append(d.Measures(), more...), Level: d.Requirements.Reliability.Or(0), Threads: 1,
	}
	result := must(solver.Solve(t.Context(), must(d.Problem()), options))
	entry, _ := report.NewEntry("design", d, result).Placed(t.Context())
	return entry
}

func reportOf(entries ...report.Entry) *report.Report {
	return &report.Report{
		Entries: entries, Overlay: scene.Importance, Paper: report.A4,
		Version: "1.2.3", Date: time.Date(2001, time.February, 3, 0, 0, 0, 0, time.UTC),
	}
}

func written(t *testing.T, r *report.Report, extension string) []byte {
	t.Helper()
	path := filepath.Join(t.TempDir(), "report"+extension)
	if err := r.Save(path); err != nil {
		t.Fatal(err)
	}
	return must(os.ReadFile(path))
}

// golden compares a text with a file in testdata/golden, and reports the first line that differs.
func golden(t *testing.T, name, got string) {
	t.Helper()
	path := filepath.Join("testdata", "golden", name)
	if *update {
		if err := os.WriteFile(path, []byte(got), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	const end = "\n(the end)"
	gotLines := strings.Split(got+end, "\n")
	wantLines := strings.Split(string(must(os.ReadFile(path)))+end, "\n")
	for i := range min(len(gotLines), len(wantLines)) {
		if gotLines[i] != wantLines[i] {
			t.Errorf("%s:%d (-update rewrites it)\n got: %s\nwant: %s", path, i+1, gotLines[i], wantLines[i])
			return
		}
	}
}

func wantAll(t *testing.T, text string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("%q is missing from\n%.2000s", phrase, text)
		}
	}
}
