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

// AddRisk makes a risk of the named vertices and edges, and gives its id.
func (d *Design) AddRisk(members []string) string {
	const firstP = 0.999
	risk := Risk{ID: d.freshID("risk", 1), Members: slices.Clone(members)}
	risk.P = Some(firstP)
	d.Risks = append(d.Risks, risk)
	return risk.ID
}
