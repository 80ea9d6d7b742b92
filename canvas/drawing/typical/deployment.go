package typical

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/size"
)

// Deployment is a square of sensors that are linked within radio range, with two gateways, either of which will do.
type Deployment struct {
	Sensors int
	// Degree is about how many neighbours a sensor has.
	Degree float64
	// Share is the part of all the sensors that must report. If it is 0, two of the four sensors nearest to each of
	// three places at the rim must.
	Share float64
	Seed  uint64
}

// leastDegree is about the least at which scattered sensors make one network.
const leastDegree = 5

const (
	// watchers is how many sensors watch each place.
	watchers = 4
	gateways = 2
)

// Size is a little more than the expected size.
func (p Deployment) Size() size.Size {
	return size.OfField(p.Sensors, p.side(), p.side(), p.reach())
}

func (p Deployment) side() float64 { return 100 * math.Sqrt(float64(p.Sensors)) }

// reach is the radio range. It is a little long, since the sensors at the rim have fewer neighbours.
func (p Deployment) reach() float64 { return 108 * math.Sqrt(p.Degree/math.Pi) }

// Generate makes the design. Every sensor has a route to a gateway.
func (p Deployment) Generate() (*drawing.Design, error) {
	switch {
	case p.Sensors < watchers:
		return nil, fmt.Errorf("a deployment needs at least %d sensors, not %d", watchers, p.Sensors)
	case !(p.Degree >= leastDegree):
		return nil, fmt.Errorf("a deployment needs a degree of at least %d, not %v", leastDegree, p.Degree)
	case !(p.Share >= 0 && p.Share <= 1):
		return nil, fmt.Errorf("the share that must report must be between 0 and 1, not %v", p.Share)
	}
	if err := p.Size().Check(); err != nil {
		return nil, err
	}
	d := drawing.New()
	d.Name = fmt.Sprintf("Deployment of %d sensors", p.Sensors)
	d.Defaults.Vertex.P = drawing.Some(SensorP)
	d.Defaults.Edge.P = drawing.Some(LinkP)
	d.Vertices = p.scatter()
	for u, v := range drawing.PairsWithin(d.Vertices, p.reach()) {
		link(d, u, v)
	}
	d.FillIDs()
	d.Sources = p.sources(d.Vertices[gateways:])
	d.Targets = []drawing.Group{{Name: "Gateways", Members: idsOf(d.Vertices[:gateways]), Need: drawing.Some(1)}}
	return d, nil
}

// scatter places the gateways, and then the sensors, each again and again until it has a route to one of them.
func (p Deployment) scatter() []drawing.Vertex {
	random := rand.New(rand.NewPCG(p.Seed, 0))
	side := p.side()
	vertices := make([]drawing.Vertex, gateways+p.Sensors)
	for g := range gateways {
		vertices[g] = vertexAt(fmt.Sprint("gateway", g+1), side*(float64(g)+0.5)/gateways, side/2)
		vertices[g].P = drawing.Some(gatewayP)
	}
	for moved := true; moved; {
		moved = false
		joined := newClusters(len(vertices))
		joined.join(0, 1)
		for u, v := range drawing.PairsWithin(vertices, p.reach()) {
			joined.join(u, v)
		}
		for v := range vertices {
			if joined.root(v) != joined.root(0) {
				vertices[v] = vertexAt(fmt.Sprint("n", v-gateways+1), side*random.Float64(), side*random.Float64())
				moved = true
			}
		}
	}
	return vertices
}

func (p Deployment) sources(sensors []drawing.Vertex) (groups []drawing.Group) {
	if p.Share > 0 {
		const rounding = 1e-9
		need := max(int(math.Ceil(p.Share*float64(len(sensors))-rounding)), 1)
		return []drawing.Group{{Name: "Sensors", Members: idsOf(sensors), Need: drawing.Some(need)}}
	}
	for i, place := range []drawing.Point{{X: 0.05, Y: 0.05}, {X: 0.95, Y: 0.95}, {X: 0.5, Y: 0.05}} {
		distance := func(v drawing.Vertex) float64 {
			return math.Hypot(v.X.Or(0)-place.X*p.side(), v.Y.Or(0)-place.Y*p.side())
		}
		nearest := slices.Clone(sensors)
		slices.SortStableFunc(nearest, func(a, b drawing.Vertex) int { return cmp.Compare(distance(a), distance(b)) })
		area := drawing.Group{Name: fmt.Sprint("Area ", i+1), Members: idsOf(nearest[:watchers]), Need: drawing.Some(2)}
		groups = append(groups, area)
	}
	return groups
}
