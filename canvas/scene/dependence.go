package scene

import (
	"cmp"
	"slices"

	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// dependency is a shared risk or a correlation. It is drawn as a glow behind its members, with a caption.
type dependency struct {
	// id is empty for a correlation.
	id, caption     string
	vertices, edges []int
	// badge is nil unless the risk is a single point of failure.
	badge *badge
	// tag is where the caption was last drawn.
	tag paint.Rect
}

var (
	riskColor        = paint.Color{R: 0xc2, G: 0x4f, B: 0xb8, A: 0xff}
	correlationColor = paint.Color{R: 0x1f, G: 0x9e, B: 0xa8, A: 0xff}
)

func (s *Scene) addDependencies() {
	if len(s.design.Risks)+len(s.design.Correlations) == 0 {
		return
	}
	edgeIndex := make(map[string]int, len(s.edges))
	for i := range s.edges {
		edgeIndex[s.edges[i].id] = i
	}
	add := func(dep dependency, members []string) {
		for _, id := range members {
			if v, ok := s.index[id]; ok {
				dep.vertices = append(dep.vertices, v)
			}
			if e, ok := edgeIndex[id]; ok {
				dep.edges = append(dep.edges, e)
			}
		}
		s.dependencies = append(s.dependencies, dep)
	}
	for _, risk := range s.design.Risks {
		name := words.Shorten(cmp.Or(risk.Label, risk.ID), maxLabel)
		add(dependency{id: risk.ID, caption: name + s.shareOfRisk(risk.ID)}, risk.Members)
	}
	for _, set := range s.design.Correlations {
		caption := "correlated"
		if rho, ok := set.Rho.Get(); ok {
			caption = "ρ = " + words.Number(rho, 4)
		}
		add(dependency{caption: caption + s.shareOfSet(set.Members)}, set.Members)
	}
}

// showsShares reports whether captions give a share of the failures. The importance overlay colours only vertices and
// edges, whose own shares may make a risk or a correlation seem harmless.
func (s *Scene) showsShares() bool { return s.Overlay == Importance && s.Result != nil && !s.Stale }

func (s *Scene) shareOfRisk(id string) string {
	if !s.showsShares() {
		return ""
	}
	return shareCaption(words.ImportanceOf(s.Result.Importance[id]).Criticality)
}

func (s *Scene) shareOfSet(members []string) string {
	if !s.showsShares() {
		return ""
	}
	for _, set := range s.Result.CorrelatedSets {
		if slices.Equal(set.Members, members) {
			return shareCaption(set.Criticality)
		}
	}
	return ""
}

// shareCaption ends a caption. It is empty where the share is 0, or too uncertain to give.
func shareCaption(share solver.Estimate) string {
	if words.Blame(share) == 0 {
		return ""
	}
	return " · " + words.Share(share) + " of failures"
}

func (dep *dependency) color() paint.Color {
	if dep.id == "" {
		return correlationColor
	}
	return riskColor
}

func (p *painter) opacityOf(dep *dependency) float64 {
	switch marks := p.Marks[dep.id]; {
	case dep.id != "" && (p.focus.Selected[dep.id] || p.focus.Hovered == dep.id || marks&InCut != 0):
		return 0.6
	case marks&faint != 0:
		return 0.07
	default:
		return 0.28
	}
}

func (p *painter) drawDependencies() (tags []tag) {
	for i := range p.dependencies {
		dep := &p.dependencies[i]
		glow := paint.Faded(dep.color(), p.opacityOf(dep))
		var spots []paint.Point
		for _, e := range dep.edges {
			from, to := p.points[p.edges[e].from], p.points[p.edges[e].to]
			paint.Box(p.on, paint.Padded([]paint.Point{from, to}, 0.7*p.radius+5), glow, paint.Pen{})
			spots = append(spots, paint.Bounds(from, to).Middle())
		}
		for _, v := range dep.vertices {
			paint.Box(p.on, paint.Padded(p.points[v:v+1], 2*p.radius+6), glow, paint.Pen{})
			spots = append(spots, p.points[v])
		}
		dep.tag = paint.Rect{}
		if len(spots) > 0 {
			top := slices.MinFunc(spots, func(a, b paint.Point) int { return cmp.Compare(a.Y, b.Y) })
			reach := paint.Pt(0, p.radius+10)
			around := paint.Rect{Min: top.Minus(reach), Max: top.Plus(reach)}
			tags = append(tags, tag{dep.caption, dep.color(), around, &dep.tag, dep.badge})
		}
	}
	return tags
}
