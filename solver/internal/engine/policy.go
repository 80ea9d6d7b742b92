package engine

// Policy lists the engines that may be used to find one quantity.
type Policy struct {
	// Exact lists the exact engines. The one that expects the least work is tried.
	Exact []Exact
	// Bounds lists the engines that bound a reliability. If it is empty, nothing else may be bounded either.
	Bounds []Bounding
	// Sampling allows Monte Carlo.
	Sampling bool

	// Anytime skips the exact attempt wherever there are bounds, which become exact if they finish.
	Anytime bool
	// AllTheTime gives the exact attempt all of the time that is left.
	AllTheTime bool
	// Insists makes the exact attempt go on until a limit is reached, however poor its prospects.
	Insists bool
}

// Method is one of the ways to solve a problem that a user can choose.
type Method struct {
	Name string
	// Reliability is the policy for the reliability, and Measures that for everything else.
	Reliability, Measures Policy
}

var (
	// general lists the exact engines that are worth trying on any network.
	general = []Exact{Sweep, Tree}
	// bounding lists every engine that gives certain bounds.
	bounding = []Bounding{prunedTree, PrunedSweep, corridors, knownCuts, pathSplitting}

	anything      = Policy{Exact: general, Bounds: bounding, Sampling: true}
	sweepOnly     = Policy{Exact: []Exact{Sweep}, AllTheTime: true, Insists: true}
	expansionOnly = Policy{Exact: []Exact{Expansion}, AllTheTime: true, Insists: true}

	// Certain never samples.
	Certain = Policy{Exact: general, Bounds: bounding, Anytime: true}
	// Sampled only samples.
	Sampled = Policy{Sampling: true}
)

// Methods is the table of which method may use which engine.
var Methods = []Method{
	{Name: "auto", Reliability: anything, Measures: anything},
	{Name: "frontier", Reliability: sweepOnly, Measures: sweepOnly},
	{Name: "expansion", Reliability: expansionOnly, Measures: anything},
	{Name: "bounds", Reliability: Certain, Measures: Certain},
	{Name: "sample", Reliability: Sampled, Measures: Sampled},
}

// Attempt is the policy of one try at an exact answer, which gives up as soon as it has no hope.
func Attempt(engines ...Exact) Policy { return Policy{Exact: engines, AllTheTime: true} }

// MayBound reports whether certain bounds may stand in for an exact answer.
func (p Policy) MayBound() bool { return len(p.Bounds) > 0 }
