package drawing

import (
	"cmp"
	"slices"
)

// Axis is a direction on the drawing.
type Axis int

// The two axes.
const (
	Horizontal Axis = iota
	Vertical
)

// coordinates gives the named vertices' coordinates along an axis, in rising order.
func (d *Design) coordinates(ids []string, axis Axis) (found []*float64) {
	chosen := setOf(ids)
	for i := range d.Vertices {
		if v := &d.Vertices[i]; chosen[v.ID] && v.isPlaced() {
			found = append(found, [2]*float64{&v.X.value, &v.Y.value}[axis])
		}
	}
	slices.SortStableFunc(found, func(a, b *float64) int { return cmp.Compare(*a, *b) })
	return found
}

// Align gives the named vertices one coordinate along an axis: the least of theirs
// at 0, the middle at 0.5, the greatest at 1.
func (d *Design) Align(ids []string, axis Axis, at float64) {
	d.spread(ids, axis, func(float64) float64 { return at })
}

// Distribute spaces the named vertices evenly along an axis, between the outer two.
func (d *Design) Distribute(ids []string, axis Axis) {
	d.spread(ids, axis, func(rank float64) float64 { return rank })
}

// spread moves each vertex to a share of the way between the outer two. Its rank in their order runs from 0 to 1.
func (d *Design) spread(ids []string, axis Axis, share func(rank float64) float64) {
	all := d.coordinates(ids, axis)
	if len(all) < 2 {
		return
	}
	first, last := *all[0], *all[len(all)-1]
	for i, coordinate := range all {
		*coordinate = withoutRoundoff(first + (last-first)*share(float64(i)/float64(len(all)-1)))
	}
}

// Rescale multiplies every position on the drawing, and so every distance. Heights, ranges and given lengths stay.
func (d *Design) Rescale(factor float64) {
	scale := func(lengths ...*float64) {
		for _, length := range lengths {
			*length = significant(*length*factor, 7)
		}
	}
	for i := range d.Vertices {
		scale(&d.Vertices[i].X.value, &d.Vertices[i].Y.value)
	}
	for i := range d.Notes {
		scale(&d.Notes[i].X, &d.Notes[i].Y)
	}
	d.eachArea(func(g *Group) { scale(&g.Area.X, &g.Area.Y, &g.Area.Width, &g.Area.Height) })
	if b := d.Background; b != nil {
		scale(&b.X, &b.Y, &b.Width, &b.Height)
	}
}
