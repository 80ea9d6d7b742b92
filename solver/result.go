package solver

// Result holds the measures of a problem. One that was not asked for is nil; so
// is one that could not be computed, and then Notes says why.
type Result struct {
	// Unreliability is summed from the failing states, so it keeps its digits however small it is.
	Reliability   Estimate `json:"reliability"`
	Unreliability Estimate `json:"unreliability"`
	// Algorithm names what produced those two.
	Algorithm string `json:"algorithm"`

	Delay *Distribution `json:"delay,omitempty"`
	Hops  *Distribution `json:"hops,omitempty"`

	// Importance has an entry, by id, for every component that can fail. In a
	// small network it has one for the others too.
	Importance map[string]ComponentImportance `json:"importance,omitzero"`

	// CorrelatedSets comes with Importance, and has an entry for each of the problem's correlations.
	CorrelatedSets []SetImportance `json:"correlated_sets,omitempty"`

	// Reach gives, by vertex id, the probability that some source reaches the vertex or, where there
	// are more sources than targets, that it reaches some target. InTouch is the sum of those.
	Reach   map[string]Estimate `json:"reach,omitzero"`
	InTouch *Estimate           `json:"in_touch,omitempty"`

	// Cuts are minimal cut sets, likeliest first. A network that cannot work has one, which is empty.
	Cuts []Cut `json:"cuts,omitzero"`
	// CutsIncomplete says that likelier cut sets than those listed may be missing.
	CutsIncomplete bool `json:"cuts_incomplete,omitempty"`
	// SinglePoints lists every component that is a cut set alone, whether or not Cuts gets as far. It comes
	// with Importance too.
	SinglePoints []string `json:"single_points,omitzero"`
	// FussellVesely gives, by id, the summed probability of the listed cuts that hold the component, over that of all
	// the listed cuts.
	FussellVesely map[string]float64 `json:"fussell_vesely,omitzero"`

	// Polynomial gives, at i, in how many ways i of the fallible components can fail with the network working.
	Polynomial Counts `json:"polynomial,omitzero"`

	// MTTF is the mean time to failure in hours, with repair switched off. History is nil where nothing ages.
	MTTF    *Estimate `json:"mttf,omitempty"`
	History *History  `json:"lifetime,omitempty"`

	// Phases has an entry for each phase of a mission, and IfIndependent is set for a problem with correlations.
	Phases        []PhaseResult `json:"phases,omitempty"`
	IfIndependent *Independent  `json:"if_independent,omitempty"`

	Verification *Verification `json:"verification,omitempty"`

	Notes []string `json:"notes,omitempty"`
}
