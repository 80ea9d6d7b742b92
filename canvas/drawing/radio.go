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
	limits := declared.Limits{AboveMin: true, Max: 100, Rule: "be above 0 and at most 100"}
	return cmp.Or(
		limits.Check("shadowing", r.Shadowing.Or(1)),
		limits.Check("exponent", r.Exponent.Or(usualExponent)),
		declared.Distance.Check("range", r.Range.value),
	)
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
		sameCourse := e.From == was.From && e.To == was.To && e.Directed == was.Directed && e.Length == was.Length
		e.Radio = sameCourse && e.Label == was.Label && e.Values == was.Values
		if pairOf(e.From, e.To) != pairOf(was.From, was.To) {
			d.Radio.Blocked = append(d.Radio.Blocked, pairOf(was.From, was.To))
		}
	}
}

// updateLinks makes the radio links match the positions. A link that stays keeps its id and its place.
func (d *Design) updateLinks() error {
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
			link.ID, link.Extra = d.Edges[at].ID, d.Edges[at].Extra
			d.Edges[at] = link
			kept[link.ID] = true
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
	carries := func(from int) bool { return ranges[from] > 0 && distance <= ranges[from]*rangeSlack }
	if !carries(u) {
		u, v = v, u
	}
	link = Edge{From: d.Vertices[u].ID, To: d.Vertices[v].ID, Radio: true}
	d.SetDirected(&link, !carries(v))
	if d.Radio.Shadowing.set && carries(u) {
		reach := ranges[u]
		if carries(v) { // a link both ways is as good as its weaker end
			reach = min(reach, ranges[v])
		}
		link.Q = Some(d.shadowedLoss(reach, distance))
	}
	return link, carries(u)
}

// shadowedLoss is the probability that a radio link fails, as the default edge does or by log-normal shadowing.
func (d *Design) shadowedLoss(reach, distance float64) float64 {
	margin := 10 * d.Radio.Exponent.Or(usualExponent) * math.Log10(reach/distance) / d.Radio.Shadowing.value
	faded := math.Erfc(margin/math.Sqrt2) / 2
	broken := d.Defaults.Edge.Q.Or(1 - d.Defaults.Edge.P.Or(1))
	return significant(broken+(1-broken)*faded, 4)
}
