package drawing

import (
	"fmt"
	"math"
	"slices"
)

// Kind is what a vertex is. Each kind has its own shape and its own defaults; a vertex may have none.
type Kind string

// The kinds.
const (
	Sensor  Kind = "sensor"
	Relay   Kind = "relay"
	Gateway Kind = "gateway"
)

// Equipment is what a vertex can do. Lengths are in the design's unit.
type Equipment struct {
	// Relays, which is true if left out, lets the vertex pass on the messages of others.
	Relays Optional[bool] `json:"relays,omitzero"`
	// Range is how far its radio carries, and Sensing how far it can see.
	Range   Number `json:"range,omitzero"`
	Sensing Number `json:"sensing,omitzero"`
}

func (e Equipment) over(defaults Equipment) Equipment {
	return Equipment{e.Relays.orElse(defaults.Relays), e.Range.orElse(defaults.Range), e.Sensing.orElse(defaults.Sensing)}
}

func (e Equipment) check() error {
	if err := checkLength("range", e.Range); err != nil {
		return err
	}
	return checkLength("sensing", e.Sensing)
}

func checkLength(key string, length Number) error {
	if !(length.value >= 0 && length.value <= maxCoordinate) {
		return fmt.Errorf("%q is %v, but must be 0 or more", key, length.value)
	}
	return nil
}

// Of gives the defaults of a kind, which come before those of all vertices. For any other kind it gives those.
func (d *Defaults) Of(kind Kind) *Default {
	switch kind {
	case Sensor:
		return &d.Sensor
	case Relay:
		return &d.Relay
	case Gateway:
		return &d.Gateway
	default:
		return &d.Vertex
	}
}

// VertexEquipment gives the equipment in force for v. Relays and gateways do not take the default sensing radius.
func (d *Design) VertexEquipment(v *Vertex) Equipment {
	general := d.Defaults.Vertex.Equipment
	if v.Kind == Relay || v.Kind == Gateway {
		general.Sensing = Number{}
	}
	return v.Equipment.over(d.Defaults.Of(v.Kind).Equipment).over(general).over(Equipment{Range: d.Radio.Range})
}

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

func (a *Area) coveredFrom(at Point, radius float64) bool {
	x, y := max(math.Abs(at.X-a.X), math.Abs(at.X-a.X-a.Width)), max(math.Abs(at.Y-a.Y), math.Abs(at.Y-a.Y-a.Height))
	return math.Hypot(x, y) <= radius*rangeSlack
}

// AddArea adds a source group that needs one sensor to report on the rectangle between two corners, and gives the area's id.
func (d *Design) AddArea(a, b Point) string {
	area := &Area{ID: d.newNamer().fresh("area", 1), X: min(a.X, b.X), Y: min(a.Y, b.Y), Width: tidy(math.Abs(a.X - b.X)), Height: tidy(math.Abs(a.Y - b.Y))}
	d.Sources = append(d.Sources, Group{Name: "Area " + area.ID[len("area"):], Need: Some(1), Area: area})
	return area.ID
}

// AddGateway places a gateway, and makes it one of a group of targets of which any will do.
func (d *Design) AddGateway(at Point) string {
	const name = "Gateways"
	id := d.AddVertex(at)
	d.Vertices[len(d.Vertices)-1].Kind = Gateway
	if i := slices.IndexFunc(d.Targets, func(g Group) bool { return g.Name == name }); i >= 0 {
		d.Targets[i].Members = append(d.Targets[i].Members, id)
	} else {
		d.Targets = append(d.Targets, Group{Name: name, Members: []string{id}, Need: Some(1)})
	}
	return id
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
