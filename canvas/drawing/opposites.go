package drawing

import "slices"

// opposites pairs each two-way edge with an earlier one that is listed the other way round.
func (d *Design) opposites() (pairs [][2]int, unpaired int) {
	waiting := make(map[[2]string][]int)
	for i := range d.Edges {
		e := &d.Edges[i]
		if e.From == e.To || d.IsDirected(e) {
			continue
		}
		forth, back := [2]string{e.From, e.To}, [2]string{e.To, e.From}
		if earlier := waiting[back]; len(earlier) > 0 {
			pairs = append(pairs, [2]int{earlier[0], i})
			waiting[back] = earlier[1:]
			unpaired--
		} else {
			waiting[forth] = append(waiting[forth], i)
			unpaired++
		}
	}
	return pairs, unpaired
}

// ListsBothWays reports whether every two-way edge is there twice, once from each end,
// as in a table made from a matrix.
func (d *Design) ListsBothWays() bool {
	// The first edge settles it for nearly every design, with no index to build.
	i := slices.IndexFunc(d.Edges, func(e Edge) bool { return e.From != e.To && !d.IsDirected(&e) })
	if i < 0 {
		return false
	}
	first := &d.Edges[i]
	if !slices.ContainsFunc(d.Edges, func(e Edge) bool { return e.From == first.To && e.To == first.From }) {
		return false
	}
	_, unpaired := d.opposites()
	return unpaired == 0
}

// MergeOpposites makes one edge of each link that is listed from both ends.
// Where the two listings have different values, each becomes a one-way edge instead.
func (d *Design) MergeOpposites() {
	pairs, _ := d.opposites()
	gone := map[string]bool{}
	for _, pair := range pairs {
		first, second := &d.Edges[pair[0]], &d.Edges[pair[1]]
		if first.Values == second.Values && first.Fading == second.Fading {
			gone[second.ID] = true
		} else {
			d.SetDirected(first, true)
			d.SetDirected(second, true)
		}
	}
	d.remove(gone)
}
