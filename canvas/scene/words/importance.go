package words

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/netrel/netrel/solver"
)

// isNegligible reports whether rounding has left a component's tiny importance no digit.
func isNegligible(c solver.ComponentImportance) bool {
	return c.Method == solver.Bounded && !HasValue(c.Estimates().Birnbaum)
}

// ImportanceOf gives a component's importance measures as they are shown: a negligible one has only an upper bound.
func ImportanceOf(c solver.ComponentImportance) solver.ImportanceEstimates {
	all := c.Estimates()
	if isNegligible(c) {
		all.Birnbaum.Low = 0
		all.Improvement.Low = 0
		all.Criticality.Low = 0
	}
	return all
}

// ImportanceTrust is [Trust] for a component's Birnbaum importance.
func ImportanceTrust(c solver.ComponentImportance) string {
	if isNegligible(c) {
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

// Weakness is one line of the ranking of weakest components: a component, or a correlated set as a whole.
type Weakness struct {
	// Members has one id, unless IsSet.
	Members                  []string
	IsSet                    bool
	Improvement, Criticality solver.Estimate
}

// Name is the component's name, or those of the set's members.
func (w Weakness) Name(name func(id string) string) string {
	if w.IsSet {
		return "Correlated: " + listNames(w.Members, name, 3)
	}
	return name(w.Members[0])
}

// Weight is the share of failures that ranks it. That is 0 where it may cause none.
func (w Weakness) Weight() float64 {
	switch c := w.Criticality; formOf(c) {
	case exact, approximate, wide:
		return c.Value
	case atLeast:
		return c.Low
	default:
		return 0
	}
}

// Weakest ranks the components and the correlated sets that matter at all, by their share of the network's failures.
func Weakest(r *solver.Result) []Weakness {
	var ranked []Weakness
	for _, set := range r.CorrelatedSets {
		if len(set.Members) > 1 && set.Improvement.Value > 0 {
			ranked = append(ranked, Weakness{set.Members, true, set.Improvement, set.Criticality})
		}
	}
	for id, c := range r.Importance {
		if c.Improvement > 0 {
			all := ImportanceOf(c)
			ranked = append(ranked, Weakness{[]string{id}, false, all.Improvement, all.Criticality})
		}
	}
	slices.SortFunc(ranked, func(a, b Weakness) int {
		bySize := cmp.Compare(len(a.Members), len(b.Members))
		return cmp.Or(descending(a.Weight(), b.Weight()), bySize, naturally(a.Members[0], b.Members[0]))
	})
	return ranked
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
