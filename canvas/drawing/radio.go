package drawing

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/netrel/netrel/canvas/drawing/internal/declared"
)

// Radio says how links come and go as vertices move. A vertex reaches those
// within its range, so unequal ranges give one-way links. The links are ordinary
// edges marked Radio; a pair that has any other edge gets none.
type Radio struct {
	// Range is that of every vertex without one of its own.
	Range Number `json:"range,omitzero"`
	// Shadowing, in dB, gives a link of length d an [Edge.Fading] of 1 − Φ(10·Exponent·log₁₀(range/d)/Shadowing),
	// unless it has its own P or Q. Without it, links are default edges.
	Shadowing Number `json:"shadowing,omitzero"`
	// Exponent is the path-loss exponent; it is 3 if left out.
	Exponent Number `json:"exponent,omitzero"`
	// Blocked lists the pairs that get no link, as where a wall is between them.
	Blocked [][2]string `json:"blocked,omitempty"`
	Extra   Extra       `json:",embed"`
}

const (
	usualExponent = 3
	// fadingDigits leaves out the last digits, which may differ from one machine to another.
	fadingDigits = 12
	// maxRadioLinks keeps a mistyped range from filling the memory.
	maxRadioLinks = 300_000
)

func (r Radio) check() error {
	limits := declared.Limits{AboveMin: true, Max: 100, Rule: "be above 0 and at most 100"}
	return cmp.Or(
		limits.Check("shadowing", r.Shadowing.Or(1)),
		limits.Check("exponent", r.Exponent.Or(usualExponent)),
		declared.Distance.Check("range", r.Range.value),
	)
}

func pairOf(a, b string) [2]string { return [2]string{min(a, b), max(a, b)} }

// updateLinks makes the radio links match the positions. A link that stays keeps its id, its place and its values.
func (d *Design) updateLinks(edits linkEdits) error {
	ranges := make([]float64, len(d.Vertices))
	farthest := 0.0
	for i := range d.Vertices {
		ranges[i] = d.VertexEquipment(&d.Vertices[i]).Range.value
		farthest = max(farthest, ranges[i])
	}
	if !(farthest > 0) && !slices.ContainsFunc(d.Edges, func(e Edge) bool { return e.Radio }) {
		return nil
	}
	places := d.linkPlaces()
	kept := make(map[string]bool, len(d.Edges))
	pairs := 0
	for u, v := range PairsWithin(d.Vertices, farthest) {
		pairs++
		if pairs > maxRadioLinks {
			return fmt.Errorf(`the "range" would give more than %d links`, maxRadioLinks)
		}
		link, inRange := d.radioLink(u, v, ranges)
		switch at, known := places[pairOf(link.From, link.To)]; {
		case !inRange || at == barred:
		case known:
			d.follow(&d.Edges[at], &link, edits)
			kept[d.Edges[at].ID] = true
		default:
			d.Edges = append(d.Edges, link)
		}
	}
	gone := map[string]bool{}
	for i := range d.Edges {
		if e := &d.Edges[i]; e.Radio && e.ID != "" && !kept[e.ID] {
			gone[e.ID] = true
		}
	}
	d.FillIDs()
	if len(gone) > 0 {
		d.remove(gone)
	}
	return nil
}

// barred marks a pair of vertices that gets no radio link, since it is blocked or has an ordinary edge.
const barred = -1

// linkPlaces gives, by pair of ends, the place of each radio link in Edges, or barred.
func (d *Design) linkPlaces() map[[2]string]int {
	places := make(map[[2]string]int, len(d.Edges))
	for _, pair := range d.Radio.Blocked {
		places[pairOf(pair[0], pair[1])] = barred
	}
	for i := range d.Edges {
		switch pair := pairOf(d.Edges[i].From, d.Edges[i].To); {
		case !d.Edges[i].Radio:
			places[pair] = barred
		case places[pair] != barred:
			places[pair] = i
		}
	}
	return places
}

// radioLink gives the link between the vertices at u and v, and whether either reaches the other.
func (d *Design) radioLink(u, v int, ranges []float64) (link Edge, inRange bool) {
	distance := d.Vertices[u].Distance(&d.Vertices[v])
	if !isWithin(distance, ranges[u]) {
		u, v = v, u
	}
	link = Edge{From: d.Vertices[u].ID, To: d.Vertices[v].ID, Radio: true}
	d.SetDirected(&link, !isWithin(distance, ranges[v]))
	inRange = isWithin(distance, ranges[u])
	if d.Radio.Shadowing.set && inRange {
		link.Fading = Some(significant(d.Radio.fading(distance, ranges[u], ranges[v]), fadingDigits))
	}
	return link, inRange
}

// follow gives a link what the positions decide of it, as in fresh, and leaves the rest as the user made it.
func (d *Design) follow(e, fresh *Edge, edits linkEdits) {
	if !edits.oneWay[e.ID] || d.IsDirected(fresh) {
		e.From, e.To = fresh.From, fresh.To
		d.SetDirected(e, d.IsDirected(fresh))
	}
	e.Fading = fresh.Fading
	if e.statesChance() {
		e.Fading = Number{}
	}
}

func isWithin(distance, reach float64) bool { return reach > 0 && distance <= reach*rangeSlack }

// fading is the probability that log-normal shadowing breaks a link whose ends have the ranges out and back.
func (r Radio) fading(distance, out, back float64) float64 {
	reach := out
	if isWithin(distance, back) { // a link both ways is as good as its weaker end
		reach = min(out, back)
	}
	margin := 10 * r.Exponent.Or(usualExponent) * math.Log10(reach/distance)
	return math.Erfc(margin/r.Shadowing.value/math.Sqrt2) / 2
}
