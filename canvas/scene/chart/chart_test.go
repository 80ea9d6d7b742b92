package chart

import (
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/paint/painttest"
	"github.com/netrel/netrel/solver"
)

var size, palette = paint.Pt(400, 200), &scene.Light

func near(a, b float64) bool { return math.Abs(a-b) < 1e-9 }

// samePoints compares points with a list of x and y in turn.
func samePoints(points []paint.Point, xy ...float64) bool {
	var got []float64
	for _, p := range points {
		got = append(got, p.X, p.Y)
	}
	return slices.EqualFunc(got, xy, near)
}

// distribution takes delays and probabilities in turn.
func distribution(pairs ...float64) *solver.Distribution {
	d := &solver.Distribution{}
	for pair := range slices.Chunk(pairs, 2) {
		d.Points = append(d.Points, solver.Point{Delay: pair[0], Probability: pair[1]})
	}
	return d
}

func drawn(p Plot) *painttest.Recorder {
	var r painttest.Recorder
	p.Draw(&r, size, palette)
	return &r
}

func TestTicksAreRoundAndFarEnoughApart(t *testing.T) {
	for _, c := range []struct {
		axis        axis
		gap, finest float64
		want        []float64
	}{
		{axis{0, 10, 0, 100}, 20, 0, []float64{0, 2, 4, 6, 8, 10}},
		{axis{0, 10, 100, 0}, 21, 0, []float64{0, 5, 10}},
		{axis{-1.5, 1.5, 0, 900}, 20, 1, []float64{-1, 0, 1}},
		{axis{0.1, 0.3, 0, 100}, 40, 0, []float64{0.1, 0.2, 0.3}}, // 3 × 0.1 is just above 0.3
		{axis{0.9991, 0.9999, 0, 100}, 50, 0, []float64{0.9995}},
	} {
		if got := c.axis.ticks(c.gap, c.finest); !slices.EqualFunc(got, c.want, near) {
			t.Errorf("%v gave %v", c, got)
		}
	}
}

func TestPlotPutsValuesAtTheirTicks(t *testing.T) {
	r := drawn(Plot{
		XTitle: "Across", YTitle: "Up", Level: 0.6, Rules: []Rule{{50, "half"}, {500, "beyond"}},
		Series: []Series{{Name: "line", Points: []paint.Point{{}, {X: 50, Y: 0.6}, {X: 100, Y: 1}}}},
	})
	if missing := r.Missing("Across", "Up", "line", "half", "beyond"); !slices.Equal(missing, []string{"beyond"}) {
		t.Errorf("%q are missing", missing)
	}
	curve, level := r.Lines[len(r.Lines)-1].Points, r.Lines[len(r.Lines)-2].Points
	x, _ := r.Find("100")
	y, _ := r.Find("0.6")
	if math.Abs(curve[2].X-x.At.X) > 1 || math.Abs(curve[1].Y-y.Box().Middle().Y) > 1 || level[0].Y != curve[1].Y {
		t.Errorf("the curve is %v, the level %v, and the ticks at %v and %v", curve, level, x.At, y.At)
	}
	if curve[2].Y >= curve[0].Y {
		t.Error("greater values are not higher")
	}
}

func TestPlotsStayInsideTheirFrame(t *testing.T) {
	long := strings.Repeat("long ", 40)
	one := []paint.Point{{X: 3, Y: 0.5}}
	for name, p := range map[string]Plot{
		"one dot":      {Padded: true, Series: []Series{{Points: one, Captions: []string{long}}}},
		"all zero":     {Series: []Series{{Points: []paint.Point{{}, {X: 1}}}}},
		"level beyond": {Level: 9, Series: []Series{{Points: one}}},
		"long names":   {Series: []Series{{Name: long, Points: one}, {Name: long, Style: 1}, {Name: long, Style: 7}}},
	} {
		r, frame := drawn(p), paint.Rect{Max: size}
		for _, text := range r.Texts {
			if box := text.Box(); !frame.Holds(box.Min) || !frame.Holds(box.Max) {
				t.Errorf("%s: %q is at %v", name, text.Text, box)
			}
		}
		for _, line := range r.Lines {
			if slices.ContainsFunc(line.Points, func(p paint.Point) bool { return !frame.Holds(p) }) {
				t.Errorf("%s: a line runs through %v", name, line.Points)
			}
		}
	}
	if r := drawn(Plot{XTitle: "x"}); len(r.Texts)+len(r.Lines) > 0 {
		t.Error("a plot with no points is drawn")
	}
}

func TestCumulativeMergesCloseStepsAndStopsAtTheLastDelay(t *testing.T) {
	got := Cumulative(distribution(2, 0.5, 2.001, 0.1, 5, 0.2, 11, 0.1), 0, 10)
	if !samePoints(got, 0, 0, 2, 0, 2, 0.6, 5, 0.6, 5, 0.8, 10, 0.8) {
		t.Errorf("got %v", got)
	}
}

func TestSpanLeavesOutThinTails(t *testing.T) {
	first, last := Span(distribution(1, 1e-6, 10, 0.5, 15, 0.4, 900, 1e-6), distribution(30, 1))
	if !near(first, 8) || !near(last, 32) {
		t.Errorf("got %v to %v, want 10 to 30 and a tenth more", first, last)
	}
	if first, last := Span(distribution()); first != 0 || last != 1 {
		t.Errorf("no points gave %v to %v", first, last)
	}
}

func TestHistogramBarsAreInProportion(t *testing.T) {
	var r painttest.Recorder
	d := distribution(2, 0.2, 3, 0.4, 5, 0.1)
	d.Mean.Value = 3
	Histogram(&r, size, palette, d)
	if len(r.Fills) != 3 {
		t.Fatalf("%d bars", len(r.Fills))
	}
	for i, point := range d.Points {
		bar, tallest := paint.Bounds(r.Fills[i].Points...), paint.Bounds(r.Fills[1].Points...)
		tick, _ := r.Find(plain(point.Delay))
		if !near(bar.Size().Y/tallest.Size().Y, point.Probability/0.4) || math.Abs(bar.Middle().X-tick.At.X) > 1 {
			t.Errorf("the bar for %v is %v, and its tick is at %v", point, bar, tick.At)
		}
	}
	mean := r.Lines[len(r.Lines)-1]
	if !near(mean.Points[0].X, paint.Bounds(r.Fills[1].Points...).Middle().X) || slices.Contains(r.Words(), "2.5") {
		t.Errorf("the mean is at %v, and the ticks are %q", mean.Points, r.Words())
	}
}

func TestHistogramOfFewOrVeryCloseDelays(t *testing.T) {
	for bars, d := range []*solver.Distribution{
		distribution(), distribution(0, 1), distribution(1, 0.3, 1+1e-7, 0.3, 1000, 0.3),
	} {
		var r painttest.Recorder
		Histogram(&r, size, palette, d)
		if len(r.Fills) != bars {
			t.Errorf("%v gave %d bars, want %d", d.Points, len(r.Fills), bars)
		}
	}
}

func TestPolynomialOfTwoInParallel(t *testing.T) {
	plot := Polynomial(solver.Counts{big.NewInt(1), big.NewInt(2), big.NewInt(0)})
	for _, p := range plot.Series[0].Points {
		if want := 1 - (1-p.X)*(1-p.X); math.Abs(p.Y-want) > 1e-6 {
			t.Errorf("at %v got %v, want %v", p.X, p.Y, want)
		}
	}
	if !strings.Contains(plot.XTitle, "2 fallible components") {
		t.Errorf("the title is %q", plot.XTitle)
	}
}

func exactly(x float64) solver.Estimate {
	return solver.Estimate{Value: x, Low: x, High: x, Method: solver.Exact}
}

func TestOverTimeOfAMission(t *testing.T) {
	d := &drawing.Design{Phases: []drawing.Phase{
		{Name: "Out", Duration: drawing.Some(2.0)}, {Duration: drawing.Some(3.0)},
	}}
	plot := OverTime(d, &solver.Result{Reliability: exactly(0.7), Phases: []solver.PhaseResult{
		{Start: exactly(1), End: exactly(0.9)}, {Start: exactly(0.8), End: exactly(0.7)},
	}})
	if !samePoints(plot.Series[0].Points, 0, 1, 2, 0.9, 2, 0.8, 5, 0.7) || plot.YTitle != "Reliability" ||
		!slices.Equal(plot.Rules, []Rule{{0, "Out"}, {2, "Phase 2"}}) {
		t.Errorf("got %+v", plot)
	}
	if plot := OverTime(d, &solver.Result{}); plot.Series != nil {
		t.Errorf("a result without phases gave %+v", plot)
	}
}

func TestOverTimeCountsLongLivesInYears(t *testing.T) {
	const year = 8766.0
	sampled := solver.Estimate{Value: 0.5, Low: 0.4, High: 0.6, Method: solver.Sampled}
	curve := []solver.Moment{{Reliability: exactly(1)}, {Hours: 4 * year, Reliability: sampled}}
	result := &solver.Result{History: &solver.History{Curve: curve, Repaired: true}}
	plot := OverTime(&drawing.Design{Time: drawing.Some(2 * year)}, result)
	if !samePoints(plot.Series[0].Points, 0, 1, 4, 0.5) || plot.Rules[0] != (Rule{2, "2 years"}) ||
		plot.XTitle != "Years" || plot.YTitle != "Availability (estimated)" {
		t.Errorf("got %+v", plot)
	}
}

func TestOverTimeDrawsNoPlaceholder(t *testing.T) {
	plotOf := func(low float64) Plot {
		last := solver.Estimate{Value: (low + 1) / 2, Low: low, High: 1, Method: solver.Sampled}
		curve := []solver.Moment{{Reliability: exactly(1)}, {Hours: 4, Reliability: last}}
		return OverTime(drawing.New(), &solver.Result{History: &solver.History{Curve: curve}})
	}
	if plot := plotOf(0); plot.Series != nil {
		t.Errorf("an unknown curve gave %+v", plot)
	}
	if plot := plotOf(0.9); len(plot.Series) != 2 || !samePoints(plot.Series[0].Points, 0, 1, 4, 0.9) {
		t.Errorf("a curve with no failure seen gave %+v", plot)
	}
}

func TestRankingKeepsNamesClearOfBars(t *testing.T) {
	var r painttest.Recorder
	Ranking(&r, 200, palette, []Row{
		{Name: strings.Repeat("long", 30), Value: "50%", Heat: 1},
		{Name: "b", Value: "25%", Heat: 0.5, Selected: true},
		{Name: "c", Value: "1%", Heat: -1},
	}, 2)
	if len(r.Fills) != 4 {
		t.Fatalf("%d shapes, want two bars and two lit rows", len(r.Fills))
	}
	full, half := paint.Bounds(r.Fills[0].Points...), paint.Bounds(r.Fills[2].Points...)
	if !near(full.Size().X, 2*half.Size().X) || full.Meets(r.Texts[0].Box()) || full.Meets(r.Texts[1].Box()) {
		t.Errorf("the bars are %v and %v, among %v", full, half, r.Texts[:2])
	}
}
