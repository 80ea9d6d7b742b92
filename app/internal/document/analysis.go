package document

import (
	"time"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// Analysis is what is known about a design.
type Analysis struct {
	// Result may be nil. While Stale is set it belongs to an earlier version of the design.
	Result *solver.Result
	Stale  bool
	// Before is the result of the version before the last edit that changed it, if there was one.
	Before *solver.Result
	// Err says why there is no result.
	Err error

	// While Running, Task names what is being computed and Done its share that is done.
	// Slow is set once it has taken long enough for progress to be worth showing.
	Running, Slow bool
	Task          string
	Done          float64
	Took          time.Duration
	// Stopped is set where the user ended the solve early.
	Stopped bool
	// Refinable is set where the solve has ended, and more work might improve on it.
	Refinable bool

	// held has, for each measure that Result is not yet worth showing for, the last result that was.
	held map[solver.Measure]*solver.Result
}

// Fresh gives the result if it belongs to the design as it stands, and otherwise an empty one.
func (a Analysis) Fresh() *solver.Result {
	if a.Result == nil || a.Stale {
		return &solver.Result{}
	}
	return a.Result
}

// Showing gives the result in which to read a measure, and whether that is out of date. Until the solve has something
// worth showing for the measure, it is an earlier one, so that no list or chart goes blank. It is never nil.
func (a Analysis) Showing(measure solver.Measure) (r *solver.Result, stale bool) {
	if held := a.held[measure]; held != nil {
		return held, true
	}
	if a.Result == nil {
		return &solver.Result{}, false
	}
	return a.Result, a.Stale
}

// take replaces the result with one of a solve that is still going on.
func (a *Analysis) take(r *solver.Result, stale bool) {
	held := map[solver.Measure]*solver.Result{}
	for _, p := range parts {
		if shown, _ := a.Showing(p.measure); p.isIn(shown) && !a.isWorthShowing(p, r, shown) {
			held[p.measure] = shown
		}
	}
	a.Result = r
	a.Stale = stale
	a.held = held
}

// isWorthShowing reports whether a result should take the place of the one on show, for one measure. A ranking must
// fill its first places as well as that one did, unless it has nothing more to fill them with. In a slow solve
// the first place is enough, since a better ranking may be seconds away.
func (a *Analysis) isWorthShowing(p part, r, shown *solver.Result) bool {
	if p.measure != solver.Importance || !p.isIn(r) {
		return p.isIn(r)
	}
	firstPlaces := 3
	if a.Slow {
		firstPlaces = 1
	}
	now := words.Weakest(r, firstPlaces, words.Ranking{})
	return now.Caveat == "" || len(now.Listed) >= len(words.Weakest(shown, firstPlaces, words.Ranking{}).Listed)
}
