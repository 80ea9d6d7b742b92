package report_test

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/netrel/netrel/assets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/io/files"
	"github.com/netrel/netrel/io/report"
	"github.com/netrel/netrel/solver"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func entryOf(t *testing.T, d *drawing.Design, options solver.Options) report.Entry {
	t.Helper()
	options.Measures = d.Measures()
	entry, _ := report.NewEntry("design", d, must(solver.Solve(t.Context(), must(d.Problem()), options))).Placed(t.Context())
	return entry
}

func written(t *testing.T, extension string, entries ...report.Entry) []byte {
	t.Helper()
	path := filepath.Join(t.TempDir(), "report"+extension)
	if err := (&report.Report{Entries: entries, Overlay: scene.Importance, Paper: report.A4}).Save(path); err != nil {
		t.Fatal(err)
	}
	return must(os.ReadFile(path))
}

func ring(vertices int) *drawing.Design {
	d := must(drawing.Ring(vertices))
	d.Defaults.Edge.P = drawing.Some(0.9)
	return d
}

func TestUsersTextStaysText(t *testing.T) {
	d := ring(4)
	d.Name = "<script>alert(1)</script>"
	for i, label := range []string{"<script>", "=1+1", "Ωμέγα Юг", "東京 😀"} {
		d.Vertices[i].Label = label
	}
	entry := entryOf(t, d, solver.Options{})
	for _, extension := range []string{".html", ".svg"} {
		if page := string(written(t, extension, entry)); strings.Contains(page, "<script") || !strings.Contains(page, "&lt;script&gt;") || !strings.Contains(page, "Ωμέγα Юг") {
			t.Errorf("%s does not hold the names as text", extension)
		}
	}
	if table := string(written(t, ".csv", entry)); !strings.Contains(table, "'=1+1") {
		t.Errorf("the formula is not guarded in\n%s", table)
	}
	book := must(excelize.OpenReader(bytes.NewReader(written(t, ".xlsx", entry))))
	if must(book.GetCellValue("Components", "D3")) != "=1+1" || must(book.GetCellFormula("Components", "D3")) != "" {
		t.Error("the workbook does not hold the formula as text")
	}
	if kind := must(book.GetCellType("Summary", "C2")); kind != excelize.CellTypeNumber && kind != excelize.CellTypeUnset {
		t.Errorf("the reliability is a cell of type %v", kind)
	}
	if !bytes.HasPrefix(written(t, ".pdf", entry), []byte("%PDF")) {
		t.Error("glyphs that the font lacks spoilt the PDF")
	}
}

func TestMissionReportGivesItsPhases(t *testing.T) {
	examples := assets.Examples()
	example := examples[slices.IndexFunc(examples, func(e assets.Example) bool { return e.Title == "Satellite mission" })]
	entry := entryOf(t, must(files.Read(t.Context(), "x.netrel", example.File, files.Settings{})).Design, solver.Options{})
	for _, extension := range report.Extensions() {
		if page := written(t, extension, entry); extension == ".html" && !bytes.Contains(page, []byte("0.708513")) {
			t.Error("the page lacks the start of the third phase")
		}
	}
}

func TestComparisonNamesAWinnerOnlyWhereThereIsOne(t *testing.T) {
	chord := ring(6)
	chord.Name = "Chord"
	chord.AddEdge(chord.Vertices[0].ID, chord.Vertices[3].ID)
	entries := []report.Entry{entryOf(t, ring(6), solver.Options{}), entryOf(t, chord, solver.Options{})}
	if page := string(written(t, ".html", entries...)); !strings.Contains(page, "“Chord” is the most reliable") || !strings.Contains(page, "added") {
		t.Error("the page does not say which is better, and why")
	}
	entries[1].Result.Unreliability = solver.Estimate{Value: 0.05, Low: 0, High: 0.5, Method: solver.Sampled}
	if note := report.Comparison(entries).Note; !strings.Contains(note, "no winner is known") {
		t.Errorf("overlapping intervals gave %q", note)
	}
}

func TestFailedExportLeavesTheFileWhole(t *testing.T) {
	path := filepath.Join(t.TempDir(), "report.doc")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	err := (&report.Report{Entries: []report.Entry{entryOf(t, ring(4), solver.Options{})}}).Save(path)
	if err == nil || string(must(os.ReadFile(path))) != "old" {
		t.Errorf("got %v", err)
	}
}
