package scene

import (
	"cmp"
	"slices"

	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
)

// bond is a shared risk or a correlation: a glow behind its members, with a caption.
type bond struct {
	// id is empty for a correlation.
	id, caption     string
	vertices, edges []int
	// tag is where the caption was last drawn.
	tag paint.Rect
}

var (
	riskColor        = paint.Color{R: 0xc2, G: 0x4f, B: 0xb8, A: 0xff}
	correlationColor = paint.Color{R: 0x1f, G: 0x9e, B: 0xa8, A: 0xff}
)

func (s *Scene) addBonds() {
	if len(s.design.Risks)+len(s.design.Correlations) == 0 {
		return
	}
	edgeIndex := make(map[string]int, len(s.edges))
	for i := range s.edges {
		edgeIndex[s.edges[i].id] = i
	}
	add := func(b bond, members []string) {
		for _, id := range members {
			if v, ok := s.index[id]; ok {
				b.vertices = append(b.vertices, v)
			} else if e, ok := edgeIndex[id]; ok {
				b.edges = append(b.edges, e)
			}
		}
		s.bonds = append(s.bonds, b)
	}
	for _, risk := range s.design.Risks {
		add(bond{id: risk.ID, caption: words.Shorten(cmp.Or(risk.Label, risk.ID), maxLabel)}, risk.Members)
	}
	for _, set := range s.design.Correlations {
		if rho, ok := set.Rho.Get(); ok {
			add(bond{caption: "ρ = " + words.Number(rho, 4)}, set.Members)
		} else {
			add(bond{caption: "correlated"}, set.Members)
		}
	}
}

func (s *Scene) drawBonds(on paint.Surface, focus Focus) (tags []tag) {
	for i := range s.bonds {
		b, color, strength := &s.bonds[i], correlationColor, 0.28
		if b.id != "" {
			color = riskColor
		}
		switch marks := s.Marks[b.id]; {
		case b.id != "" && (focus.Selected[b.id] || focus.Hovered == b.id || marks&InCut != 0):
			strength = 0.6
		case marks&faint != 0:
			strength = 0.07
		}
		glow := paint.Faded(color, strength)
		var spots []paint.Point
		for _, e := range b.edges {
			from, to := s.points[s.edges[e].from], s.points[s.edges[e].to]
			paint.Box(on, paint.Padded([]paint.Point{from, to}, 0.7*s.radius+5), glow, paint.Pen{})
			spots = append(spots, paint.Bounds(from, to).Middle())
		}
		for _, v := range b.vertices {
			paint.Box(on, paint.Padded(s.points[v:v+1], 2*s.radius+6), glow, paint.Pen{})
			spots = append(spots, s.points[v])
		}
		if b.tag = (paint.Rect{}); len(spots) > 0 {
			top := slices.MinFunc(spots, func(a, b paint.Point) int { return cmp.Compare(a.Y, b.Y) })
			reach := paint.Pt(0, s.radius+10)
			tags = append(tags, tag{b.caption, color, paint.Rect{Min: top.Minus(reach), Max: top.Plus(reach)}, &b.tag})
		}
	}
	return tags
}

// RiskAt gives the id of the risk whose caption was last drawn under a point, or "".
func (s *Scene) RiskAt(at paint.Point) string {
	for _, b := range s.bonds {
		if b.id != "" && b.tag.Holds(at) {
			return b.id
		}
	}
	return ""
}
