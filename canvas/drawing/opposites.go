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
		if back := waiting[[2]string{e.To, e.From}]; len(back) > 0 {
			pairs, waiting[[2]string{e.To, e.From}] = append(pairs, [2]int{back[0], i}), back[1:]
			unpaired--
		} else {
			waiting[[2]string{e.From, e.To}] = append(waiting[[2]string{e.From, e.To}], i)
			unpaired++
		}
	}
	return pairs, unpaired
}

// ListsBothWays reports whether every two-way edge is there twice, once from each end, as in a table made from a matrix.
func (d *Design) ListsBothWays() bool {
	// The first edge settles it for nearly every design, with no index to build.
	first := slices.IndexFunc(d.Edges, func(e Edge) bool { return e.From != e.To && !d.IsDirected(&e) })
	if first < 0 || !slices.ContainsFunc(d.Edges, func(e Edge) bool { return e.From == d.Edges[first].To && e.To == d.Edges[first].From }) {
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
		if first, second := &d.Edges[pair[0]], &d.Edges[pair[1]]; first.Values == second.Values {
			gone[second.ID] = true
		} else {
			d.SetDirected(first, true)
			d.SetDirected(second, true)
		}
	}
	d.remove(gone)
}
