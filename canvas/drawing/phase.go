package drawing

// Phase is one part of a mission.
type Phase struct {
	Name string `json:"name,omitzero"`
	// Duration is in hours.
	Duration Number `json:"duration,omitzero"`
	// Absent lists the components that take no part.
	Absent []string `json:"absent,omitempty"`
	// Sources and Targets, where given, replace the design's.
	Sources []Group `json:"sources,omitempty"`
	Targets []Group `json:"targets,omitempty"`
	// Overrides gives components other mean times for this phase, by id.
	Overrides map[string]Override `json:"overrides,omitempty"`
	// Steps splits the phase into equal parts, after each of which a repaired component counts again.
	Steps Optional[int] `json:"steps,omitzero"`
	Extra Extra         `json:",embed"`
}

// Override replaces a component's mean times during one phase.
type Override struct {
	MTTF  Number `json:"mttf,omitzero"`
	MTTR  Number `json:"mttr,omitzero"`
	Extra Extra  `json:",embed"`
}

// Idle is what a component does while it is absent from a phase.
type Idle string

const (
	// Ages lets it go on failing and being repaired.
	Ages Idle = "ages"
	// Rests keeps it as it is.
	Rests Idle = "rests"
)
