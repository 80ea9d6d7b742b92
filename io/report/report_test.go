package report_test

import (
	"bytes"
	"encoding/csv"
	"encoding/xml"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/io/report"
	"github.com/netrel/netrel/solver"
)

var awkwardLabels = []string{`<b x="1">&amp;`, "=1+1", "Ωμέγα (Юг)", "東京 😀", "@SUM(A1)"}

// awkward gives a report with markup or a formula wherever a user can write.
func awkward(t *testing.T) *report.Report {
	t.Helper()
	d := design(t, "plant")
	d.Name = "</title><b>"
	d.Units.Delay = "<b>"
	d.Notes[0].Text = "</text><b>"
	d.Sources[0].Name = "<b>"
	d.Risks[0].Label = "+<b>"
	for i, label := range awkwardLabels {
		d.Vertices[i].Label = label
	}
	return reportOf(solved(t, d))
}

func TestUsersTextStaysTextInHTML(t *testing.T) {
	page := string(written(t, awkward(t), ".html"))
	if strings.Contains(page, "<b>") || strings.Contains(page, "<b ") {
		t.Error("a user's text became an element")
	}
	wantAll(t, page, "<h1>&lt;/title&gt;&lt;b&gt;</h1>", "<td>&lt;b x=&#34;1&#34;&gt;&amp;amp;</td>", "東京 😀")
}

func TestUsersTextStaysTextInSVG(t *testing.T) {
	var picture struct {
		Title string   `xml:"title"`
		Texts []string `xml:"text"`
	}
	if err := xml.Unmarshal(written(t, awkward(t), ".svg"), &picture); err != nil {
		t.Fatal(err)
	}
	wantAll(t, picture.Title, "</title><b>")
	wantAll(t, strings.Join(picture.Texts, "\n"), append(awkwardLabels, "</text><b>")...)
}

func TestUsersTextStaysTextInTables(t *testing.T) {
	r := awkward(t)
	table := bytes.TrimPrefix(written(t, r, ".csv"), []byte("\ufeff"))
	rows := must(csv.NewReader(bytes.NewReader(table)).ReadAll())
	book := must(excelize.OpenReader(bytes.NewReader(written(t, r, ".xlsx"))))
	column := slices.Index(rows[0], "label")
	for i, label := range awkwardLabels {
		guarded := label
		if strings.ContainsAny(label[:1], "=@") {
			guarded = "'" + label
		}
		if got := rows[i+1][column]; got != guarded {
			t.Errorf("the CSV file has %q, want %q", got, guarded)
		}
		cell := must(excelize.CoordinatesToCellName(column+1, i+2))
		if must(book.GetCellValue("Components", cell)) != label || must(book.GetCellFormula("Components", cell)) != "" {
			t.Errorf("the workbook does not hold %q as text", label)
		}
	}
}

func TestPDFShowsABoxForEachMissingGlyph(t *testing.T) {
	wantAll(t, listing(readPDF(t, written(t, awkward(t), ".pdf"))), "Ωμέγα (Юг)", "□□ □")
}

func TestPNGIsTheSVGAtTwiceTheSize(t *testing.T) {
	r := reportOf(report.NewEntry("unsolved", ring(4), nil))
	var size struct {
		Width  int `xml:"width,attr"`
		Height int `xml:"height,attr"`
	}
	if err := xml.Unmarshal(written(t, r, ".svg"), &size); err != nil {
		t.Fatal(err)
	}
	picture := must(png.Decode(bytes.NewReader(written(t, r, ".PNG"))))
	if got := picture.Bounds().Size(); got.X != 2*size.Width || got.Y != 2*size.Height {
		t.Errorf("the PNG measures %v, and the SVG %v", got, size)
	}
}

func TestARefusedExportLeavesTheFileWhole(t *testing.T) {
	good := reportOf(solved(t, ring(4)))
	for name, c := range map[string]struct {
		file string
		mode os.FileMode
	}{
		"unknown format": {"report.doc", 0o600},
		"read-only file": {"report.pdf", 0o400},
	} {
		folder := t.TempDir()
		path := filepath.Join(folder, c.file)
		if err := os.WriteFile(path, []byte("old"), c.mode); err != nil {
			t.Fatal(err)
		}
		err := good.Save(path)
		if err == nil || string(must(os.ReadFile(path))) != "old" || len(must(os.ReadDir(folder))) != 1 {
			t.Errorf("%s: got %v, and the folder holds %v", name, err, must(os.ReadDir(folder)))
		}
	}
}

func TestEachFormatAsksForWhatItShows(t *testing.T) {
	whole := []solver.Measure{solver.Cuts, solver.Delay, solver.Hops, solver.Importance, solver.Reach}
	for _, c := range []struct {
		path    string
		overlay scene.Overlay
		want    []solver.Measure
	}{
		{"a.pdf", scene.Plain, whole}, {"a.HTML", scene.Reach, whole},
		{"a.xlsx", scene.Plain, whole}, {"a.csv", scene.Plain, whole},
		{"a.svg", scene.Importance, []solver.Measure{solver.Importance}},
		{"a.png", scene.Reach, []solver.Measure{solver.Reach}},
		{"a.svg", scene.Delay, nil},
	} {
		got := must((&report.Report{Overlay: c.overlay}).Needs(c.path))
		if !slices.Equal(slices.Sorted(slices.Values(got)), c.want) {
			t.Errorf("%s with the overlay %s needs %v, want %v", c.path, c.overlay, got, c.want)
		}
		for name, ages := range map[string]bool{"plant": true, "mission": false} {
			has := slices.Contains(report.WithDesignMeasures(got, design(t, name)), solver.Lifetime)
			if has != (ages && !report.IsPicture(c.path)) {
				t.Errorf("%s of the %s: the lifetime is asked for: %v", c.path, name, has)
			}
		}
	}
	_, err := new(report.Report).Needs("a.doc")
	if err == nil || !strings.Contains(err.Error(), ".pdf .html .xlsx .csv .svg .png") {
		t.Errorf("an unknown format gave %v", err)
	}
}

func between(low, high float64) solver.Estimate {
	method := solver.Sampled
	if low == high {
		method = solver.Exact
	}
	return solver.Estimate{Value: (low + high) / 2, Low: low, High: high, Method: method}
}

// failing gives a result whose unreliability lies between two values.
func failing(low, high float64) *solver.Result {
	return &solver.Result{Reliability: between(1-high, 1-low), Unreliability: between(low, high)}
}

func TestComparisonNamesAWinnerOnlyWhereThereIsOne(t *testing.T) {
	for want, c := range map[string]struct {
		second *solver.Result
		best   []bool
	}{
		"“B” is the most reliable: its unreliability is the baseline's ÷ 4.": {
			failing(.05, .05), []bool{false, true},
		},
		"The baseline, “A”, is the most reliable.":               {failing(.3, .4), []bool{true, false}},
		"“A”, “B” are equally the most reliable.":                {failing(.2, .2), []bool{false, false}},
		"No winner is known: the intervals of “A”, “B” overlap.": {failing(0, .25), []bool{false, false}},
	} {
		entries := []report.Entry{report.NewEntry("A", new(drawing.Design), failing(.2, .2))}
		entries = append(entries, report.NewEntry("B", new(drawing.Design), c.second))
		if got := report.Winner(entries); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
		table := report.Comparison(entries)
		for i, cell := range table.Rows[0][1:] {
			if strings.HasPrefix(cell, report.Best) != c.best[i] {
				t.Errorf("%s But the row is %q", want, table.Rows[0])
			}
		}
		if strings.Count(table.Note, "no winner is known") != strings.Count(want, "No winner") {
			t.Errorf("%s But the note is %q", want, table.Note)
		}
	}
}

func TestParetoFrontSkipsDesignsThatAreBeatenOnBoth(t *testing.T) {
	var entries []report.Entry
	for _, c := range []struct{ cost, fails float64 }{{30, 1e-3}, {10, 1e-1}, {40, 1e-2}, {10, 1e-2}, {50, 0}} {
		d := &drawing.Design{Vertices: []drawing.Vertex{{ID: "v"}}}
		d.Vertices[0].Cost = drawing.Some(c.cost)
		entries = append(entries, report.NewEntry("d", d, failing(c.fails, c.fails)))
	}
	got := report.ParetoPlot(entries).Series[0].Points
	near := func(a, b paint.Point) bool { return math.Abs(a.X-b.X)+math.Abs(a.Y-b.Y) < 1e-9 }
	if !slices.EqualFunc(got, []paint.Point{{X: 10, Y: 2}, {X: 30, Y: 3}, {X: 50, Y: 30}}, near) {
		t.Errorf("the front is %v", got)
	}
}

func TestNamesakesAreToldApart(t *testing.T) {
	named := &drawing.Design{Name: "Site"}
	entries := []report.Entry{
		report.NewEntry("a/old.netrel", named, nil), report.NewEntry("a/new.netrel", named, nil),
		report.NewEntry("b/new.gml", named, nil), report.NewEntry("c.netrel", &drawing.Design{Name: "Other"}, nil),
	}
	report.NameApart(entries)
	for i, want := range []string{"old", "new (2)", "new (3)", "Other"} {
		if entries[i].Name != want {
			t.Errorf("entry %d is called %q, want %q", i, entries[i].Name, want)
		}
	}
}

func TestCorrelationsAndSecondOpinionsAreReported(t *testing.T) {
	d := ring(4)
	d.Correlations = []drawing.Correlation{
		{Members: []string{"e1", "e3"}, Rho: drawing.Some(0.5)},
		{Members: []string{"e2", "e4"}, Matrix: [][]float64{{1, 0.2}, {0.2, 1}}},
	}
	result, second := failing(.1, .1), failing(.3, .3)
	result.IfIndependent = &solver.Independent{Reliability: between(.95, .95), Unreliability: between(.05, .05)}
	result.Verification = &solver.Verification{
		Algorithm: "counting", Reliability: second.Reliability, Unreliability: second.Unreliability,
	}
	wantAll(t, string(written(t, reportOf(report.NewEntry("d", d, result)), ".html")),
		"rho = 0.5", "matrix [[1 0.2] [0.2 1]]", "failure is really 2 times as likely",
		"<td>Unreliability if independent</td><td>0.05</td>", "<td>0.7</td><td>counting DISAGREES")
}

func TestTheVerdictCountsEachSinglePointOnce(t *testing.T) {
	d := ring(4)
	d.Risks = []drawing.Risk{{ID: "duct", Members: []string{"e1", "e4"}}}
	page := func(points ...string) string {
		result := failing(.1, .1)
		result.SinglePoints = points
		return string(written(t, reportOf(report.NewEntry("d", d, result)), ".html"))
	}
	const risk = "The shared risk duct is a single point of failure."
	wantAll(t, page("e2"), "1 component stops the network by itself.")
	wantAll(t, page("duct", "e2", "e3"), risk, "2 other components each stop the network")
	if got := page("duct"); !strings.Contains(got, risk) || strings.Contains(got, "the network by itself") {
		t.Error("a risk that is the only single point is not told of just once")
	}
}
