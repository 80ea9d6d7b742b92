package drawing

import (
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

func (e *Equipment) inherit(defaults *Equipment) {
	e.Relays = e.Relays.orElse(defaults.Relays)
	inheritEach(equipmentNumbers, e, defaults)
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
	equipment := v.Equipment
	equipment.inherit(&d.Defaults.Of(v.Kind).Equipment)
	equipment.inherit(&general)
	equipment.Range = equipment.Range.orElse(d.Radio.Range)
	return equipment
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
