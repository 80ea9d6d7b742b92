package drawing

import (
	"math"
	"slices"
)

// AddTwin adds a second vertex like the one named, in the same place, with a copy of each of its edges. Each copy
// has its original's values, cost included, and shares its risks, its correlation and its part in each phase. The
// twin stands in for its original as a terminal, and a group counts the two as one. No other edge is changed.
// It gives the twin's id, then its edges'.
func (d *Design) AddTwin(id string) (ids []string) {
	original := d.Vertex(id)
	if original == nil {
		return nil
	}
	names := d.newNamer()
	name := original.Name()
	twin := *original
	twin.ID = names.fresh(id+"-", 2)
	twin.Label = name + " (twin)"
	d.Vertices = append(d.Vertices, twin)
	d.share(id, twin.ID)
	ids = []string{twin.ID}
	for _, e := range d.Edges {
		if (e.From == id) == (e.To == id) {
			continue
		}
		copied := e
		copied.ID = names.fresh("e", len(d.Edges)+1)
		if e.From == id {
			copied.From = twin.ID
		} else {
			copied.To = twin.ID
		}
		d.Edges = append(d.Edges, copied)
		d.share(e.ID, copied.ID)
		ids = append(ids, copied.ID)
	}
	d.blockLike(id, &twin)
	d.eachGroupList(func(groups *[]Group) { *groups = withStandIn(*groups, id, twin.ID, name) })
	return ids
}

// blockLike keeps later edits from giving a twin radio links that its original lacks, or one to its original.
func (d *Design) blockLike(id string, twin *Vertex) {
	for _, pair := range d.Radio.Blocked {
		if at := slices.Index(pair[:], id); at >= 0 {
			d.Radio.Blocked = append(d.Radio.Blocked, pairOf(twin.ID, pair[1-at]))
		}
	}
	if d.VertexEquipment(twin).Range.value > 0 {
		d.Radio.Blocked = append(d.Radio.Blocked, pairOf(id, twin.ID))
	}
}

// share gives a copy its original's risks, correlation, absences and overrides.
func (d *Design) share(original, copied string) {
	extend := func(ids *[]string) {
		if slices.Contains(*ids, original) {
			*ids = append(*ids, copied)
		}
	}
	for i := range d.Risks {
		extend(&d.Risks[i].Members)
	}
	for i := range d.Correlations {
		set := &d.Correlations[i]
		if at := slices.Index(set.Members, original); at >= 0 && set.Matrix != nil {
			set.Matrix = withCopiedMember(set.Matrix, at)
		}
		extend(&set.Members)
	}
	for i := range d.Phases {
		extend(&d.Phases[i].Absent)
		if override, ok := d.Phases[i].Overrides[original]; ok {
			d.Phases[i].Overrides[copied] = override
		}
	}
}

// withCopiedMember adds a last member to a correlation matrix, which is tied to each other member as the one at a
// place is. The two are tied as strongly as the original is to any other, so that a matrix of equal entries stays
// one, and more strongly where the result would otherwise be no correlation matrix.
func withCopiedMember(matrix [][]float64, at int) [][]float64 {
	tie := explainedVariance(matrix, at)
	for other, rho := range matrix[at] {
		if other != at {
			tie = max(tie, math.Abs(rho))
		}
	}
	last := append(slices.Clone(matrix[at]), 1)
	last[at] = tie
	grown := make([][]float64, 0, len(last))
	for i, row := range matrix {
		grown = append(grown, append(slices.Clone(row), last[i]))
	}
	return append(grown, last)
}

// explainedVariance is the squared multiple correlation of one member with all the others. It eliminates the others
// one by one, in O(n³).
func explainedVariance(matrix [][]float64, at int) float64 {
	const leastPivot = 1e-10
	rest := make([][]float64, len(matrix))
	for i, row := range matrix {
		rest[i] = slices.Clone(row)
	}
	for pivot, pivotRow := range rest {
		if pivot == at || pivotRow[pivot] < leastPivot {
			continue
		}
		for i, row := range rest {
			if i <= pivot && i != at {
				continue
			}
			factor := row[pivot] / pivotRow[pivot]
			for j := range row {
				row[j] -= factor * pivotRow[j]
			}
		}
	}
	return min(withoutRoundoff(1-rest[at][at]), 1)
}

// withStandIn rewrites groups so that a twin and its original, which has the given name, count as one member.
//
// "k of the others and the pair" holds just when both "k of the others, the original and the twin" and "k − 1 of the
// others" do. The second is left out where k is 1. Where all are needed, "1 of the pair" is a shorter first.
func withStandIn(groups []Group, id, twin, name string) []Group {
	var added []Group
	paired := false
	for i := range groups {
		g := &groups[i]
		at := slices.Index(g.Members, id)
		if at < 0 {
			continue
		}
		need := g.Required()
		others := slices.Delete(slices.Clone(g.Members), at, at+1)
		if need > 1 && need == len(g.Members) && g.Area == nil {
			g.Members = others
			g.Need = Optional[int]{}
			paired = true
			continue
		}
		g.Members = append(g.Members, twin)
		g.Need = Some(need)
		if need > 1 {
			rest := Group{Members: others, Need: Some(min(need-1, len(others)))}
			if g.Name != "" {
				rest.Name = g.Name + ", without " + name
			}
			added = append(added, rest)
		}
	}
	if paired {
		added = append(added, Group{Members: []string{id, twin}, Need: Some(1)})
	}
	return slices.Concat(groups, slices.DeleteFunc(added, func(g Group) bool { return len(g.Members) == 0 }))
}
