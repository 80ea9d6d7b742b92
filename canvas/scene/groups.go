package scene

import (
	"slices"

	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
)

// group is a set of vertices with an outline and a caption.
type group struct {
	caption string
	color   paint.Color
	members []int
	// scattered members get an outline each, since one around them all would hold mostly other vertices.
	scattered bool
}

// tag is a caption in a rounded box. Tags are drawn late, each in a free place above or below what it names.
type tag struct {
	caption string
	color   paint.Color
	around  paint.Rect
	// placed, if not nil, is set to where the tag is drawn.
	placed *paint.Rect
	// badge, if not nil, is drawn on the tag's corner.
	badge *badge
}

// maxOutlined bounds the members of a scattered group that get their own outline.
const maxOutlined = 40

func (s *Scene) addGroups() {
	for role, name := range roles {
		for _, g := range *s.design.Groups(name) {
			members := make([]int, len(g.Members))
			for i, id := range g.Members {
				members[i] = s.index[id]
				s.vertices[members[i]].roles[role] = true
			}
			switch {
			case g.Area != nil:
				s.areas = append(s.areas, g)
			case g.Name != "":
				s.addGroup(words.Shorten(g.Name, maxLabel)+": "+words.Quota(g), s.roleColor(role), members)
			case g.Required() != len(members): // plain terminals need no more than their rings
				s.addGroup(words.Quota(g), s.roleColor(role), members)
			}
		}
	}
}

func (s *Scene) addGroup(caption string, color paint.Color, members []int) {
	if len(members) == 0 {
		return
	}
	corners := make([]paint.Point, len(members))
	for i, v := range members {
		corners[i] = paint.Point(s.vertices[v].at)
	}
	margin := min(s.spacing, paint.Bounds(corners...).Size().Length()) / 4
	hull := paint.Padded(corners, margin)
	bounds := paint.Bounds(hull...)
	inside := 0
	for i := range s.vertices {
		if at := paint.Point(s.vertices[i].at); bounds.Holds(at) && paint.Inside(hull, at) {
			inside++
		}
	}
	holdsOthers := inside > len(members)*3/2
	farApart := bounds.Size().Length() > 2*s.spacing*float64(len(members))
	scattered := len(members) <= maxOutlined && (holdsOthers || farApart)
	s.groups = append(s.groups, group{caption, color, members, scattered})
}

func (p *painter) drawGroups() (tags []tag) {
	for _, g := range p.groups {
		size := len(g.members)
		if g.scattered {
			size = 1
		}
		for members := range slices.Chunk(g.members, size) {
			corners := make([]paint.Point, len(members))
			for i, v := range members {
				corners[i] = p.points[v]
			}
			outline := paint.Padded(corners, 2.2*p.radius+6)
			paint.Box(p.on, outline, paint.Faded(g.color, 0.07), paint.Pen{Color: paint.Faded(g.color, 0.55), Width: 1})
			top := slices.MinFunc(outline, func(a, b paint.Point) int { return int(16 * (a.Y - b.Y)) })
			bounds := paint.Bounds(outline...)
			around := paint.Rect{Min: paint.Pt(top.X, bounds.Min.Y), Max: paint.Pt(top.X, bounds.Max.Y)}
			tags = append(tags, tag{caption: g.caption, color: g.color, around: around})
		}
	}
	return tags
}

func (p *painter) drawTags(tags []tag) {
	const height = 18
	for _, t := range tags {
		font := paint.Font{Size: 11, Bold: true, Color: t.color, Align: paint.Centre}
		width := font.Width(t.caption) + 14
		if !p.view.Frame().Meets(t.around.Grown(height)) {
			continue
		}
		left := min(max(t.around.Min.X-width/2, 2), p.view.Size.X-width-2)
		box := paint.XYWH(left, t.around.Min.Y-height+5, width, height)
		for _, top := range []float64{box.Min.Y, box.Min.Y - height - 4, t.around.Max.Y - 5, box.Min.Y - 2*height - 8} {
			if candidate := paint.XYWH(left, top, width, height); p.taken.free(candidate) {
				box = candidate
				break
			}
		}
		p.taken.claim(box)
		if t.placed != nil {
			*t.placed = box
		}
		paint.Box(p.on, box.Rounded(height/2), p.Palette.Paper, paint.Pen{Color: paint.Faded(t.color, 0.7), Width: 1})
		p.on.Text(box.Middle().Plus(paint.Pt(0, font.Middle())), t.caption, font)
		if t.badge != nil {
			p.drawBadge(paint.Pt(box.Max.X, box.Min.Y+3), t.badge, 6.4)
		}
	}
}
