package drawing

import (
	"slices"
)

// Risk is a common cause: while it is down, so are its member vertices and edges.
type Risk struct {
	ID    string `json:"id"`
	Label string `json:"label,omitzero"`
	Values
	Members []string `json:"members"`
	Extra   Extra    `json:",embed"`
}

// Correlation joins its members' failures by a Gaussian copula, with one Rho for
// every pair or else a full Matrix.
type Correlation struct {
	Members []string    `json:"members"`
	Rho     Number      `json:"rho,omitzero"`
	Matrix  [][]float64 `json:"matrix,omitzero"`
	Extra   Extra       `json:",embed"`
}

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

// AddRisk makes a risk of the named vertices and edges, and gives its id.
func (d *Design) AddRisk(members []string) string {
	const firstP = 0.999
	risk := Risk{ID: d.newNamer().fresh("risk", 1), Members: slices.Clone(members)}
	risk.P = Some(firstP)
	d.Risks = append(d.Risks, risk)
	return risk.ID
}

// Touching lists the vertices in the rectangle between two corners, and the edges that cross it without ending in it.
func (d *Design) Touching(a, b Point) (ids []string) {
	low, high := [2]float64{min(a.X, b.X), min(a.Y, b.Y)}, [2]float64{max(a.X, b.X), max(a.Y, b.Y)}
	crosses := func(from, to Point) bool {
		enters, leaves := 0.0, 1.0
		for axis, ends := range [2][2]float64{{from.X, to.X}, {from.Y, to.Y}} {
			if step := ends[1] - ends[0]; step != 0 {
				s, t := (low[axis]-ends[0])/step, (high[axis]-ends[0])/step
				enters, leaves = max(enters, min(s, t)), min(leaves, max(s, t))
			} else if ends[0] < low[axis] || ends[0] > high[axis] {
				return false
			}
		}
		return enters <= leaves
	}
	places := map[string]Point{}
	for i := range d.Vertices {
		if at, placed := d.Vertices[i].Position(); placed && crosses(at, at) {
			ids = append(ids, d.Vertices[i].ID)
		} else if placed {
			places[d.Vertices[i].ID] = at
		}
	}
	for _, e := range d.Edges {
		from, fromOutside := places[e.From]
		if to, toOutside := places[e.To]; fromOutside && toOutside && crosses(from, to) {
			ids = append(ids, e.ID)
		}
	}
	return ids
}
