package words

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/netrel/netrel/solver"
)

// IsNegligible reports whether rounding has left a component's tiny importance no digit.
func IsNegligible(c solver.ComponentImportance) bool {
	const tiny = 1e-6
	all := c.Estimates()
	return c.Method == solver.Bounded && !HasValue(all.Birnbaum) && !(all.Criticality.High > tiny)
}

// ImportanceOf gives a component's importance measures as they are shown: a negligible one has only an upper bound.
func ImportanceOf(c solver.ComponentImportance) solver.ImportanceEstimates {
	all := c.Estimates()
	if IsNegligible(c) {
		all.Birnbaum.Low = 0
		all.Improvement.Low = 0
		all.Criticality.Low = 0
	}
	return all
}

// ImportanceTrust is [Trust] for a component's Birnbaum importance.
func ImportanceTrust(c solver.ComponentImportance) string {
	if IsNegligible(c) {
		return "negligible"
	}
	return Trust(c.Estimates().Birnbaum)
}

// Importance gives a component's importance measures, a phrase each.
func Importance(c solver.ComponentImportance) []string {
	all := ImportanceOf(c)
	birnbaum := "Birnbaum " + Value(all.Birnbaum, 4)
	if c.Method != solver.Exact {
		birnbaum += " (" + ImportanceTrust(c) + ")"
	}
	if math.IsNaN(c.Criticality) { // the network never fails
		return []string{birnbaum}
	}
	share := "Causes " + Share(all.Criticality) + " of failures"
	if Share(all.Criticality) == Unknown {
		share = "Share of failures unknown"
	}
	return []string{
		share, birnbaum,
		"Improvement " + Value(all.Improvement, 3), "RAW " + Value(all.RAW, 3), "RRW " + Value(all.RRW, 3),
	}
}

// OutOfTouch gives the probability that a vertex is out of touch, as far as its reach shows that it ever is.
func OutOfTouch(reach solver.Estimate) float64 {
	if ChanceOf(reach).HasValue() || reach.Method == solver.Sampled && reach.Low > 0 && reach.High < 1 {
		return 1 - reach.Value
	}
	return 1 - reach.High
}

// Remotest ranks the vertices by their reach, lowest first.
func Remotest(reach map[string]solver.Estimate) []string {
	scores := make(map[string]float64, len(reach))
	for id, e := range reach {
		scores[id] = OutOfTouch(e)
	}
	return slices.SortedFunc(maps.Keys(reach), func(a, b string) int {
		return cmp.Or(descending(scores[a], scores[b]), naturally(a, b))
	})
}

// descending rounds scores before it compares them, so that components that are equal by symmetry tie.
func descending(a, b float64) int { return cmp.Compare(float32(b), float32(a)) }

// naturally puts e9 before e10.
func naturally(a, b string) int { return cmp.Or(cmp.Compare(len(a), len(b)), cmp.Compare(a, b)) }

func listNames(ids []string, name func(id string) string, most int) string {
	names := make([]string, len(ids))
	for i, id := range ids[:min(len(ids), most)] {
		names[i] = name(id)
	}
	return List(names, most)
}

// Cut lists a cut set's members by name.
func Cut(cut solver.Cut, name func(id string) string) string {
	if len(cut.Members) == 0 {
		return "none: the network cannot work at all"
	}
	return listNames(cut.Members, name, 12)
}

// isAboutCuts reports whether a note of the solver's qualifies the list of cut sets.
func isAboutCuts(note string) bool { return strings.HasPrefix(note, "The cut sets ") }

// CutsCaveat says why a result's list of cut sets may mislead, if it may. It belongs above the list.
func CutsCaveat(r *solver.Result) string {
	var sentences []string
	for _, note := range r.Notes {
		if isAboutCuts(note) {
			sentences = append(sentences, note)
		}
	}
	if r.CutsIncomplete && sentences == nil {
		return "Likelier cut sets than these may be missing."
	}
	return strings.Join(sentences, " ")
}

// GeneralNotes gives a result's notes, without those that are in [CutsCaveat].
func GeneralNotes(r *solver.Result) []string {
	return slices.DeleteFunc(slices.Clone(r.Notes), isAboutCuts)
}

// CutProbability gives the probability of a cut set, with its interval.
func CutProbability(cut solver.Cut) solver.Estimate {
	if cut.Sampled != nil {
		return *cut.Sampled
	}
	return Exactly(cut.Probability)
}

// FussellVesely gives a component's Fussell–Vesely importance, with the interval that its cut sets' leave it.
func FussellVesely(r *solver.Result, id string) solver.Estimate {
	share := Exactly(r.FussellVesely[id])
	var with, without solver.Estimate
	for _, cut := range r.Cuts {
		sum := &without
		if slices.Contains(cut.Members, id) {
			sum = &with
		}
		p := CutProbability(cut)
		sum.Low += p.Low
		sum.High += p.High
		if p.Method != solver.Exact {
			share.Method = p.Method
		}
	}
	if share.Method == solver.Exact || with.High == 0 || without.High == 0 {
		return Exactly(share.Value)
	}
	share.Low = with.Low / (with.Low + without.High)
	share.High = with.High / (with.High + without.Low)
	return share
}
