package words

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
	"strings"

	"github.com/netrel/netrel/solver"
)

// Blame gives the share of failures for which a component may be listed or coloured as a culprit. It is 0 where the
// share's interval is too wide for one number to stand for it.
func Blame(criticality solver.Estimate) float64 {
	if !HasValue(criticality) || !(criticality.Value > 0) {
		return 0
	}
	return criticality.Value
}

// MayHideCulprit reports whether a share that is too uncertain for [Blame] may exceed half of the greatest that is not.
func MayHideCulprit(shares []solver.Estimate) bool {
	var heaviest, doubt float64
	for _, share := range shares {
		blame := Blame(share)
		heaviest = max(heaviest, blame)
		if blame == 0 && share.Method != solver.Exact {
			doubt = max(doubt, share.High)
		}
	}
	return doubt > heaviest/2
}

// Weakness is one line of the ranking of weakest components: a component, or a correlated set as a whole.
type Weakness struct {
	// Members has one id, unless IsSet.
	Members                  []string
	IsSet                    bool
	Improvement, Criticality solver.Estimate
	// First and Last are the places, counted from 1, between which the intervals put it.
	First, Last int
	// isTied says that all of those places are shared by entries that cannot be told apart.
	isTied bool
}

// Name is the component's name, or those of the set's members.
func (w Weakness) Name(name func(id string) string) string {
	if w.IsSet {
		return "Correlated: " + listNames(w.Members, name, 3)
	}
	return name(w.Members[0])
}

// Weight is the share of failures that ranks it.
func (w Weakness) Weight() float64 { return Blame(w.Criticality) }

// Rank writes its place: "3" where that is sure, "=3" for a tie, and otherwise a range such as "2–5". It
// is "?" where the range is too long to mean anything.
func (w Weakness) Rank() string {
	const longestRange = 20
	switch {
	case w.First == w.Last:
		return fmt.Sprint(w.First)
	case w.isTied:
		return fmt.Sprintf("=%d", w.First)
	case w.Last-w.First > longestRange:
		return "?"
	default:
		return fmt.Sprintf("%d–%d", w.First, w.Last)
	}
}

// exceeds reports whether one share is above another by more than their intervals and rounding can explain.
func exceeds(low, high float64) bool {
	const rounding = 1 + 1e-7
	return low > high*rounding
}

// ends gives the interval of its share.
func (w Weakness) ends() (low, high float64) {
	if w.Criticality.Method == solver.Exact {
		return w.Criticality.Value, w.Criticality.Value
	}
	return w.Criticality.Low, w.Criticality.High
}

// Ranking is the head of the list of weakest components. Every list of them is made by [Weakest].
type Ranking struct {
	// Listed have a share that is known well enough to give. None stands above one that is surely weaker.
	Listed []Weakness
	// Caveat tells of those that are left out as too uncertain, if any of them might belong in the list.
	Caveat string
	// MoreTied counts those that share the rank of the last one listed, and for which the list has no room.
	MoreTied int
}

// Key explains the ranks that are not plain numbers, if there are any, and tells of a tie that the list cuts short.
func (r Ranking) Key() string {
	if r.MoreTied == 0 {
		return r.doubtKey()
	}
	rank := r.Listed[len(r.Listed)-1].Rank()
	more := Count(r.MoreTied, "more component has", "more components have")
	return strings.TrimSpace(more + " rank " + rank + ". " + r.doubtKey())
}

func (r Ranking) doubtKey() string {
	isRange := func(w Weakness) bool { return w.First != w.Last && !w.isTied }
	isDoubtfulTie := func(w Weakness) bool { return w.isTied && w.Criticality.Method != solver.Exact }
	if slices.ContainsFunc(r.Listed, isRange) || slices.ContainsFunc(r.Listed, isDoubtfulTie) {
		return "Where ranks are equal, overlap or show “?”, the estimates cannot tell the components apart."
	}
	return ""
}

// Weakest ranks the components and the correlated sets by their share of the network's failures, and lists up to most.
// Those in an earlier ranking, which may be empty, keep their order as far as the intervals allow, so that a list on
// the screen moves only for a reason. With n components it takes time n log n.
func Weakest(r *solver.Result, most int, earlier Ranking) Ranking {
	all := weaknesses(r)
	place(all)
	var known []Weakness
	doubt := 0.0 // the greatest share that one of the others may have
	for _, w := range all {
		if w.Weight() > 0 {
			known = append(known, w)
		} else {
			doubt = max(doubt, w.Criticality.High)
		}
	}
	slices.SortFunc(known, func(a, b Weakness) int {
		bySize := cmp.Compare(len(a.Members), len(b.Members))
		return cmp.Or(descending(a.Weight(), b.Weight()), bySize, naturally(a.Members[0], b.Members[0]))
	})
	var ranking Ranking
	for len(known) > 0 && len(ranking.Listed) < most {
		next := nextListed(known, earlier.Listed)
		ranking.Listed = append(ranking.Listed, known[next])
		known = slices.Delete(known, next, next+1)
	}
	ranking.Caveat = rankingCaveat(ranking.Listed, doubt)
	ranking.MoreTied = tiedWithLast(ranking.Listed, known)
	return ranking
}

// tiedWithLast counts the unlisted entries that are in one tie with the last of those listed.
func tiedWithLast(listed, unlisted []Weakness) (count int) {
	if len(listed) == 0 {
		return 0
	}
	last := listed[len(listed)-1]
	for _, w := range unlisted {
		if w.isTied && w.First == last.First && w.Last == last.Last {
			count++
		}
	}
	return count
}

// weaknesses lists whatever may cause any failures.
func weaknesses(r *solver.Result) (all []Weakness) {
	add := func(w Weakness) {
		if _, high := w.ends(); high > 0 {
			all = append(all, w)
		}
	}
	for _, set := range r.CorrelatedSets {
		if len(set.Members) > 1 {
			add(Weakness{Members: set.Members, IsSet: true, Improvement: set.Improvement, Criticality: set.Criticality})
		}
	}
	for id, c := range r.Importance {
		shown := ImportanceOf(c)
		add(Weakness{Members: []string{id}, Improvement: shown.Improvement, Criticality: shown.Criticality})
	}
	return all
}

// place puts each entry after all that are surely weaker, and before all that are surely stronger.
func place(all []Weakness) {
	lows := make([]float64, len(all))
	highs := make([]float64, len(all))
	for i, w := range all {
		lows[i], highs[i] = w.ends()
	}
	slices.Sort(lows)
	slices.Sort(highs)
	sharing := map[[2]int]int{}
	for i := range all {
		w := &all[i]
		low, high := w.ends()
		notAbove := sort.Search(len(all), func(k int) bool { return exceeds(lows[k], high) })
		below := sort.Search(len(all), func(k int) bool { return !exceeds(low, highs[k]) })
		w.First = len(all) - notAbove + 1
		w.Last = len(all) - below
		if w.Weight() > 0 {
			sharing[[2]int{w.First, w.Last}]++
		}
	}
	for i := range all {
		w := &all[i]
		w.isTied = w.Last > w.First && sharing[[2]int{w.First, w.Last}] == w.Last-w.First+1
	}
}

// nextListed picks, from entries in falling order of share, the first of the earlier list that none surely outranks.
// Failing that, it picks the first that none does.
func nextListed(left, earlier []Weakness) int {
	highestLow := 0.0
	for _, w := range left {
		low, _ := w.ends()
		highestLow = max(highestLow, low)
	}
	mayLead := func(w Weakness) bool {
		_, high := w.ends()
		return !exceeds(highestLow, high)
	}
	for _, was := range earlier {
		i := slices.IndexFunc(left, func(w Weakness) bool { return slices.Equal(w.Members, was.Members) })
		if i >= 0 && mayLead(left[i]) {
			return i
		}
	}
	return max(slices.IndexFunc(left, mayLead), 0)
}

// rankingCaveat words the doubt: the greatest share that a component which is too uncertain to list may have.
func rankingCaveat(listed []Weakness, doubt float64) string {
	bound := ""
	if rounded := outwards(doubt, 2, upwards); rounded < 1 {
		bound = " None of them causes more than " + Percent(rounded) + " of failures."
	}
	mayOutrank := func(w Weakness) bool { return doubt > w.Weight() }
	switch {
	case doubt > 0 && len(listed) == 0:
		return "The components' shares are too uncertain to rank." + bound
	case slices.ContainsFunc(listed, mayOutrank):
		return "Some components are too uncertain to rank." + bound
	default:
		return ""
	}
}
