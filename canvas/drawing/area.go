package drawing

import (
	"fmt"
	"math"
)

// Area is a rectangle that must be watched. The members of its group are the
// vertices whose sensing radius covers the whole of it.
type Area struct {
	ID     string  `json:"id"`
	X      float64 `json:"x"`
	Y      float64 `json:"y"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
	Extra  Extra   `json:",embed"`
}

// coveredFrom reports whether the area's farthest corner is within a radius of a point.
func (a *Area) coveredFrom(at Point, radius float64) bool {
	x := max(math.Abs(at.X-a.X), math.Abs(at.X-a.X-a.Width))
	y := max(math.Abs(at.Y-a.Y), math.Abs(at.Y-a.Y-a.Height))
	return math.Hypot(x, y) <= radius*rangeSlack
}

func (d *Design) checkAreas() (err error) {
	d.eachArea(func(g *Group) {
		if a := g.Area; !areCoordinates(a.X, a.Y, a.Width, a.Height) || a.Width < 0 || a.Height < 0 {
			err = fmt.Errorf(`area %q needs a "width" and "height" of 0 or more`, a.ID)
		}
	})
	return err
}

// AddArea adds a source group that needs one sensor to report on the rectangle between two corners,
// and gives the area's id.
func (d *Design) AddArea(a, b Point) string {
	area := &Area{
		ID: d.freshID("area", 1), X: min(a.X, b.X), Y: min(a.Y, b.Y),
		Width: withoutRoundoff(math.Abs(a.X - b.X)), Height: withoutRoundoff(math.Abs(a.Y - b.Y)),
	}
	d.Sources = append(d.Sources, Group{Name: "Area " + area.ID[len("area"):], Need: Some(1), Area: area})
	return area.ID
}

func (d *Design) eachArea(visit func(g *Group)) {
	d.eachGroupList(func(groups *[]Group) {
		for i := range *groups {
			if (*groups)[i].Area != nil {
				visit(&(*groups)[i])
			}
		}
	})
}

func (d *Design) updateCoverage() {
	d.eachArea(func(g *Group) {
		g.Members = []string{}
		for i := range d.Vertices {
			v := &d.Vertices[i]
			radius, senses := d.VertexEquipment(v).Sensing.Get()
			if at, placed := v.Position(); placed && senses && g.Area.coveredFrom(at, radius) {
				g.Members = append(g.Members, v.ID)
			}
		}
	})
}

// Uncovered lists the groups whose area too few sensors cover. Such a design can be saved, but not solved.
func (d *Design) Uncovered() (groups []Group) {
	d.eachArea(func(g *Group) {
		if len(g.Members) < max(g.Required(), 1) {
			groups = append(groups, *g)
		}
	})
	return groups
}
