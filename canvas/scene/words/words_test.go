package words_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

func TestNumbersInWords(t *testing.T) {
	bounded := solver.Estimate{Value: 1.2345, Low: 1.22996, High: 1.23904, Method: solver.Bounded}
	for want, got := range map[string]string{
		"0.97848":                    words.Probability(0.97848, 0.02152, 4),
		"0.9999999":                  words.Probability(1-1e-7, 1e-7, 4),
		"1 − 2e-18":                  words.Probability(1, 2e-18, 4),
		"1":                          words.Probability(1, 0, 4),
		"99.999%":                    words.Percent(0.99999),
		"2.99 nines":                 words.Nines(0.0010001),
		"3.00 nines":                 words.Nines(0.001),
		"fails 1 in 7,750":           words.Odds(1.0 / 7751),
		"≈ 1.234":                    words.Value(bounded, 10),
		"certainly 1.2299 to 1.2391": words.Trust(bounded),
		"a b…":                       words.Shorten("a\x1bbcd", 4),
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestParseNumber(t *testing.T) {
	for text, want := range map[string]float64{
		"0.9": 0.9, "0,9": 0.9, "90%": 0.9, " 99,9 % ": 0.999, "0,999": 0.999, "9E-1": 0.9, "−2": -2,
		"1,234.5": 1234.5, "1.234,5": 1234.5, "1 234": 1234, "1'234.5": 1234.5, "1,234,567": 1234567,
	} {
		if got, err := words.ParseNumber(text, words.CommasUnknown); got != want || err != nil {
			t.Errorf("%q gave %v, %v; want %v", text, got, err, want)
		}
	}
	for _, text := range []string{"", "high", "NaN", "inf", "0x10", "1,234", "1.2.3", "1e999"} {
		if got, err := words.ParseNumber(text, words.CommasUnknown); err == nil {
			t.Errorf("%q was read as %v", text, got)
		}
	}
}

// check takes pairs of what a function gave and what it should give.
func check(t *testing.T, pairs ...string) {
	t.Helper()
	for pair := range slices.Chunk(pairs, 2) {
		if pair[0] != pair[1] {
			t.Errorf("got %q, want %q", pair[0], pair[1])
		}
	}
}

func TestNumbersAtTheEdgesOfTheirForms(t *testing.T) {
	check(t,
		words.Number(0, 3), "0",
		words.Number(1200, 2), "1200",
		words.Number(-0.012345, 3), "-0.0123",
		words.Number(0.99996, 4), "1",
		words.Number(1e-4, 3), "0.0001",
		words.Number(9.9999e-5, 3), "0.0001",
		words.Number(-9.9999e-5, 3), "-0.0001",
		words.Number(9.9999e-5, 5), "9.9999e-5",
		words.Number(9.5e-5, 3), "9.5e-5",
		words.Number(1e12, 3), "1e12",
		words.Number(math.NaN(), 3), "–",
		words.Number(math.Inf(1), 3), "∞",
		words.Exact(2.5e-7), "2.5e-7",
		words.Probability(0.123456, 0.876544, 2), "0.123",
		words.Percent(0.12345), "12.3%",
		words.Percent(1), "100%",
		words.Nines(0), "∞ nines",
		words.Nines(1), "0.00 nines",
		words.Odds(0), "never fails",
		words.Odds(1), "never works",
		words.Odds(0.95), "nearly always fails",
		words.Odds(0.08), "fails 1 in 12.5",
		words.Odds(1e-13), "fails 1 in 1e13",
		words.Count(1, "edge", "edges"), "1 edge",
		words.Count(1200, "edge", "edges"), "1,200 edges",
		words.List([]string{"a", "b"}, 2), "a, b",
		words.List([]string{"a", "b", "c"}, 2), "a, b and 1 more",
		words.Shorten("αβγ", 3), "αβγ",
		words.Hours(0), "0 h",
		words.Hours(0.01), "36 s",
		words.Hours(0.5), "30 min",
		words.Hours(17531), "17531 h",
		words.Hours(17532), "2 years",
		words.Rate(2000), "2000 h, or 500000 FIT.",
		words.Rate(0), "",
	)
	if got := words.Rounded(1.2349, 3); got != 1.23 {
		t.Errorf("got %v", got)
	}
}

func TestExactReadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 2000 {
		x := random.NormFloat64() * math.Pow10(random.IntN(80)-40)
		if got, err := words.ParseNumber(words.Exact(x), words.CommasUnknown); got != x || err != nil {
			t.Fatalf("%v was written %q and read as %v, %v", x, words.Exact(x), got, err)
		}
	}
}

func TestThreeDigitsAfterALoneMark(t *testing.T) {
	const refused = 0
	for text, wants := range map[string][3]float64{
		"1,234": {refused, 1.234, 1.234}, "1.234": {1.234, 1.234, refused}, "0.234": {0.234, 0.234, 0.234},
	} {
		for i, commas := range []words.Commas{words.CommasUnknown, words.CommasDecimal, words.CommasOnly} {
			if got, err := words.ParseNumber(text, commas); got != wants[i] || (err != nil) != (wants[i] == refused) {
				t.Errorf("%q under rule %d gave %v, %v", text, commas, got, err)
			}
		}
	}
}

func TestParseBool(t *testing.T) {
	for text, want := range map[string]bool{"Yes": true, "1.0": true, "T": true, "FALSE": false, "0": false} {
		if got, err := words.ParseBool(" " + text); got != want || err != nil {
			t.Errorf("%q gave %v, %v", text, got, err)
		}
	}
	if _, err := words.ParseBool("2"); err == nil {
		t.Error("2 was accepted")
	}
}

func exactly(x float64) solver.Estimate {
	return solver.Estimate{Value: x, Low: x, High: x, Method: solver.Exact}
}

func sampled(value, low, high float64) solver.Estimate {
	return solver.Estimate{Value: value, Low: low, High: high, Method: solver.Sampled}
}

func failing(q solver.Estimate) *solver.Result {
	works := solver.Estimate{Value: 1 - q.Value, Low: 1 - q.High, High: 1 - q.Low, Method: q.Method}
	return &solver.Result{Reliability: works, Unreliability: q}
}

func verdict(r *solver.Result) string {
	return words.FigureOf(r.Reliability, r.Unreliability).Verdict()
}

func TestEstimatesPromiseNoMoreThanIsKnown(t *testing.T) {
	unseen, rough := failing(sampled(0, 0, 0.002)), failing(sampled(0.01234, 0.011117, 0.013551))
	second := &solver.Verification{Algorithm: "counting", Reliability: exactly(0.9), Unreliability: exactly(0.1)}
	check(t,
		words.Reliability(unseen, 4), "> 0.998",
		verdict(unseen), "no failure seen; at least 2.69 nines",
		words.Reliability(rough, 4), "≈ 0.988",
		words.ReliabilityTrust(rough), "99% within 0.9864 to 0.9889",
		verdict(failing(exactly(0.01))), "2.00 nines · fails 1 in 100",
		verdict(failing(exactly(0.8))), "fails 1 in 1.25",
		words.Chance(exactly(0.25), 4), "0.25",
		words.ChanceTrust(sampled(0.25, 0.20011, 0.30011)), "99% within 0.2 to 0.301",
		words.Margin(sampled(5, 4.9, 5.1234), 5), "± 0.13 at 99%",
		words.Factor(exactly(0), exactly(0)), "× 1",
		words.Factor(exactly(0.1), exactly(0)), "× 0",
		words.Factor(exactly(0.1), exactly(0.025)), "÷ 4",
		words.Factor(exactly(0.1), sampled(0.2, 0.19, 0.21)), "≈ × 2",
		words.Verification(second), "counting DISAGREES (exact)",
	)
}

func TestOverstatement(t *testing.T) {
	against := func(q solver.Estimate) string {
		r := failing(q)
		r.IfIndependent = &solver.Independent{Reliability: exactly(0.99), Unreliability: exactly(0.01)}
		return strings.TrimPrefix(words.Overstatement(r), "Assuming independence would give 0.99")
	}
	check(t,
		against(exactly(0.03)), "; failure is really 3 times as likely.",
		against(exactly(0.005)), ", which is too low: here failing together helps.",
		against(sampled(0.03, 0.005, 0.06)), ".",
		words.Overstatement(failing(exactly(0.1))), "",
	)
}

func TestRankingsBreakTiesInNaturalOrder(t *testing.T) {
	share := func(x float64) solver.ComponentImportance {
		return solver.ComponentImportance{Improvement: x, Criticality: x, Method: solver.Exact}
	}
	importance := map[string]solver.ComponentImportance{
		"e10": share(0.2 + 1e-15), "e9": share(0.2), "worst": share(0.5), "idle": share(0),
	}
	reach := map[string]solver.Estimate{"v10": exactly(0.9), "v2": exactly(0.9), "far": exactly(0.1)}
	sets := []solver.SetImportance{{Members: []string{"e9", "e10"}, Improvement: exactly(.4), Criticality: exactly(.4)}}
	var names []string
	result := &solver.Result{Importance: importance, CorrelatedSets: sets}
	for _, w := range words.Weakest(result, 10, words.Ranking{}).Listed {
		names = append(names, w.Rank()+" "+w.Name(strings.ToUpper))
	}
	check(t,
		strings.Join(names, "; "), "1 WORST; 2 Correlated: E9, E10; =3 E9; =3 E10",
		strings.Join(words.Remotest(reach), " "), "far v2 v10",
	)
}

func TestImportance(t *testing.T) {
	c := solver.ComponentImportance{
		Birnbaum: .5, Improvement: .05, Criticality: .25, RAW: 3, RRW: 2, Low: .5, High: .5, Method: solver.Exact,
	}
	check(t, strings.Join(words.Importance(c), "; "),
		"Causes 25% of failures; Birnbaum 0.5; Improvement 0.05; RAW 3; RRW 2")
	c.Criticality = math.NaN()
	check(t, strings.Join(words.Importance(c), "; "), "Birnbaum 0.5")
}

func site() *drawing.Design {
	return &drawing.Design{
		Units:    drawing.Units{Length: "m", Delay: "ms"},
		Vertices: []drawing.Vertex{{ID: "a", Label: "Pump"}, {ID: "b", Label: "Pump"}, {ID: "c"}},
		Edges: []drawing.Edge{
			{ID: "ac", From: "a", To: "c", Directed: drawing.Some(true)}, {ID: "bc", From: "b", To: "c"},
			{ID: "ab", From: "a", To: "b", Label: "Spare"},
		},
		Risks:  []drawing.Risk{{ID: "r", Label: "Flood", Members: []string{"a", "b"}}},
		Phases: []drawing.Phase{{Name: "Launch"}, {}},
	}
}

func TestNamesOfThingsInADesign(t *testing.T) {
	d := site()
	names := words.Names(d)
	failure := drawing.Failure{MTTF: drawing.Some(100.0), MTTR: drawing.Some(2.0)}
	check(t,
		names["a"], "Pump (a)", names["ac"], "Pump → c", names["ab"], "Spare", names["r"], "Flood",
		words.Name(d, "a"), "Pump", words.Name(d, "bc"), "Pump – c",
		words.Name(d, "r"), "Flood", words.Name(d, "gone"), "gone",
		words.Size(d), "3 vertices, 3 edges",
		words.PhaseName(d, 0), "Launch", words.PhaseName(d, 1), "Phase 2",
		words.Length(d, 999), "999 m", words.Length(d, 1000), "1 km", words.Length(drawing.New(), 1000), "1000",
		words.InUnit(""), "", words.InUnit("ms"), " (ms)",
		words.Failure(drawing.Failure{}), "never fails",
		words.Failure(failure), "MTTF 100 h, MTTR 2 h",
		words.Failure(drawing.Failure{P: drawing.Some(0.999999975)}), "p = 0.999999975",
		words.Cut(solver.Cut{Members: []string{"a", "b"}}, strings.ToUpper), "A, B",
		words.Cut(solver.Cut{}, nil), "none: the network cannot work at all",
		words.Demand(d, drawing.Check{Requirement: "reliability", Least: 0.9}), "Reliability ≥ 0.9",
		words.Demand(d, drawing.Check{Requirement: "hops", Limit: new(3.0), Least: 1}), "Delivery within 3 hops ≥ 1",
		words.Demand(d, drawing.Check{Requirement: "deadline", Limit: new(8.0)}), "Delivery within 8 ms ≥ 0",
	)
}

func TestRequirement(t *testing.T) {
	both, one := drawing.Group{Members: []string{"a", "b"}}, drawing.Group{Members: []string{"c"}}
	either := drawing.Group{Name: "Pumps", Members: both.Members, Need: drawing.Some(1)}
	sentence := func(each drawing.Role, source, target drawing.Group) string {
		d := site()
		d.Each, d.Sources, d.Targets = each, []drawing.Group{source}, []drawing.Group{target}
		return words.Requirement(d)
	}
	check(t,
		words.Requirement(site()), "",
		sentence("", both, one), "Works when all 2 (Pump, Pump) each reach c.",
		sentence("", either, one), "Works when 1 of 2 in “Pumps” reaches c.",
		sentence(drawing.Target, either, one), "Works when c is reached by 1 of 2 in “Pumps”.",
		sentence(drawing.Target, one, both), "Works when all 2 (Pump, Pump) are each reached by c.",
	)
}

func TestDescribeGivesTheValuesInForce(t *testing.T) {
	d := site()
	d.Defaults.Edge.Values = drawing.Values{Delay: drawing.Some(2.0), Per: drawing.Some(100.0)}
	d.Defaults.Relay.Q = drawing.Some(0.25)
	d.Edges[2].Length = drawing.Some(1500.0)
	d.Vertices[2].Kind = drawing.Relay
	d.Vertices[2].Cost = drawing.Some(9.0)
	d.Vertices[2].Equipment = drawing.Equipment{Relays: drawing.Some(false), Range: drawing.Some(5.0)}
	lines := func(id string) string { return strings.Join(words.Describe(d, id), "; ") }
	check(t,
		lines("c"), "c (relay); q = 0.25; Delay 0 ms; Does not relay for others",
		lines("ab"), "Spare; never fails; Delay 30 ms; Length 1.5 km",
		lines("r"), "Flood; never fails; Takes down 2 components",
		lines("gone"), "",
	)
}
