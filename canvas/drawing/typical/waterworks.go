package typical

import (
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/size"
)

// Waterworks is a tree of pipes along a town's streets, with some more pipes that close loops. Every junction must be
// joined to one of a few tanks. Only pipes fail.
type Waterworks struct {
	Junctions int
	// Loops is how many pipes there are beyond the tree, for each junction. The streets have room for nearly 1.
	Loops float64
	Seed  uint64
}

// Size is at least the design's size.
func (w Waterworks) Size() size.Size { return size.Size(w.Junctions) * size.Size(2+min(w.Loops, 1)) }

// Generate makes the design.
func (w Waterworks) Generate() (*drawing.Design, error) {
	const junctionsATank = 200
	switch {
	case w.Junctions < 2:
		return nil, fmt.Errorf("a waterworks needs at least 2 junctions, not %d", w.Junctions)
	case !(w.Loops >= 0 && w.Loops <= 1):
		return nil, fmt.Errorf("the loops for each junction must be between 0 and 1, not %v", w.Loops)
	}
	if err := w.Size().Check(); err != nil {
		return nil, err
	}
	random := rand.New(rand.NewPCG(w.Seed, 0))
	d := drawing.New()
	d.Name = fmt.Sprintf("Waterworks of %d junctions", w.Junctions)
	d.Defaults.Edge.P = drawing.Some(PipeP)
	w.layPipes(d, w.layStreets(d, random))
	d.FillIDs()
	tanks := drawing.Group{Name: "Tanks", Need: drawing.Some(1)}
	consumers := drawing.Group{Name: "Consumers"}
	for _, v := range random.Perm(w.Junctions) {
		group := &consumers
		if len(tanks.Members) <= w.Junctions/junctionsATank {
			group = &tanks
		}
		group.Members = append(group.Members, d.Vertices[v].ID)
	}
	d.Sources = []drawing.Group{tanks}
	d.Targets = []drawing.Group{consumers}
	d.Each = drawing.Target
	return d, nil
}

// layStreets places the junctions near the points of a lattice. It gives the lattice's edges, in a random order.
func (w Waterworks) layStreets(d *drawing.Design, random *rand.Rand) (streets [][2]int) {
	const block, jitter = 80, 0.4
	columns := int(math.Ceil(math.Sqrt(float64(w.Junctions))))
	near := func(step int) float64 { return block * (float64(step) + jitter*random.Float64()) }
	for v := range w.Junctions {
		d.Vertices = append(d.Vertices, vertexAt(fmt.Sprint("j", v+1), near(v%columns), near(v/columns)))
		if v%columns > 0 {
			streets = append(streets, [2]int{v - 1, v})
		}
		if v >= columns {
			streets = append(streets, [2]int{v - columns, v})
		}
	}
	random.Shuffle(len(streets), func(i, j int) { streets[i], streets[j] = streets[j], streets[i] })
	return streets
}

// layPipes takes each street that joins something new, and the first of those that do not.
func (w Waterworks) layPipes(d *drawing.Design, streets [][2]int) {
	loops := int(math.Round(w.Loops * float64(w.Junctions)))
	joined := newClusters(w.Junctions)
	for _, street := range streets {
		closesALoop := !joined.join(street[0], street[1])
		if closesALoop {
			loops--
		}
		if !closesALoop || loops >= 0 {
			link(d, street[0], street[1])
		}
	}
}
