package drawing

import (
	"fmt"
	"math"
	"slices"
)

// Radio says how links come and go as vertices move. A vertex reaches those
// within its range, so unequal ranges give one-way links. The links are ordinary
// edges marked Radio; a pair that has any other edge gets none.
type Radio struct {
	// Range is that of every vertex without one of its own.
	Range Number `json:"range,omitzero"`
	// Shadowing, in dB, makes a link's probability fall with distance d, to
	// Φ(10·Exponent·log₁₀(range/d)/Shadowing) times the default edge's. Without it, links are default edges.
	Shadowing Number `json:"shadowing,omitzero"`
	// Exponent is the path-loss exponent; it is 3 if left out.
	Exponent Number `json:"exponent,omitzero"`
	// Blocked lists the pairs that get no link, as where a wall is between them.
	Blocked [][2]string `json:"blocked,omitempty"`
	Extra   Extra       `json:",embed"`
}

const (
	usualExponent = 3
	// maxRadioLinks keeps a mistyped range from filling the memory.
	maxRadioLinks = 300_000
)

func (r Radio) check() error {
	for key, n := range map[string]Number{"shadowing": r.Shadowing, "exponent": r.Exponent} {
		if n.set && !(n.value > 0 && n.value <= 100) {
			return fmt.Errorf("%q is %v, but must be above 0 and at most 100", key, n.value)
		}
	}
	return checkLength("range", r.Range)
}

func pairOf(a, b string) [2]string { return [2]string{min(a, b), max(a, b)} }

// releaseEdited makes each radio link that an edit has changed an ordinary edge.
func (d *Design) releaseEdited(before *Design) {
	old := map[string]*Edge{}
	for i := range before.Edges {
		if e := &before.Edges[i]; e.Radio {
			old[e.ID] = e
		}
	}
	for i := 0; i < len(d.Edges) && len(old) > 0; i++ {
		e := &d.Edges[i]
		was := old[e.ID]
		if was == nil || !e.Radio {
			continue
		}
		e.Radio = e.From == was.From && e.To == was.To && e.Label == was.Label && e.Directed == was.Directed && e.Values == was.Values && e.Length == was.Length
		if pairOf(e.From, e.To) != pairOf(was.From, was.To) {
			d.Radio.Blocked = append(d.Radio.Blocked, pairOf(was.From, was.To))
		}
	}
}

// updateLinks makes the radio links match the positions. A link that stays keeps its id and its place.
func (d *Design) updateLinks() error {
	ranges, farthest := make([]float64, len(d.Vertices)), 0.0
	for i := range d.Vertices {
		ranges[i] = d.VertexEquipment(&d.Vertices[i]).Range.value
		farthest = max(farthest, ranges[i])
	}
	if !(farthest > 0) && !slices.ContainsFunc(d.Edges, func(e Edge) bool { return e.Radio }) {
		return nil
	}
	const barred = -1
	place := make(map[[2]string]int, len(d.Edges))
	for _, pair := range d.Radio.Blocked {
		place[pairOf(pair[0], pair[1])] = barred
	}
	for i := range d.Edges {
		if pair := pairOf(d.Edges[i].From, d.Edges[i].To); !d.Edges[i].Radio {
			place[pair] = barred
		} else if place[pair] != barred {
			place[pair] = i + 1
		}
	}
	live, count := make(map[string]bool, len(d.Edges)), 0
	for u, v := range PairsWithin(d.Vertices, farthest) {
		link, inRange := d.radioLink(u, v, ranges)
		if count++; count > maxRadioLinks {
			return fmt.Errorf(`the "range" would give more than %d links`, maxRadioLinks)
		}
		if at := place[pairOf(link.From, link.To)]; inRange && at > 0 {
			link.ID, link.Extra = d.Edges[at-1].ID, d.Edges[at-1].Extra
			d.Edges[at-1], live[link.ID] = link, true
		} else if inRange && at == 0 {
			d.Edges = append(d.Edges, link)
		}
	}
	gone := map[string]bool{}
	for i := range d.Edges {
		if e := &d.Edges[i]; e.Radio && e.ID != "" && !live[e.ID] {
			gone[e.ID] = true
		}
	}
	if d.FillIDs(); len(gone) > 0 {
		d.remove(gone)
	}
	return nil
}

func (d *Design) radioLink(u, v int, ranges []float64) (link Edge, inRange bool) {
	distance := d.Vertices[u].Distance(&d.Vertices[v])
	carries := func(from int) bool { return ranges[from] > 0 && distance <= ranges[from]*rangeSlack }
	if !carries(u) {
		u, v = v, u
	}
	link = Edge{From: d.Vertices[u].ID, To: d.Vertices[v].ID, Radio: true}
	d.SetDirected(&link, !carries(v))
	if reach := ranges[u]; d.Radio.Shadowing.set && carries(u) {
		if carries(v) { // a link both ways is as good as its weaker end
			reach = min(reach, ranges[v])
		}
		margin := 10 * d.Radio.Exponent.Or(usualExponent) * math.Log10(reach/distance) / d.Radio.Shadowing.value
		lost, own := math.Erfc(margin/math.Sqrt2)/2, d.Defaults.Edge.Q.Or(1-d.Defaults.Edge.P.Or(1))
		link.Q = Some(significant(own+(1-own)*lost, 4))
	}
	return link, carries(u)
}
