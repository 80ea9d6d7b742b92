package drawing

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/netrel/netrel/canvas/drawing/internal/declared"
	"github.com/netrel/netrel/canvas/drawing/size"
)

// The generators give designs with the defaults of [New], a source at one end
// and a target at the other. They refuse a size that is too small, or too large for the memory, before they allocate.

// pitch is the distance between neighbours in the regular shapes.
const pitch = 80

func checkSize(shape string, vertices, least int, whole size.Size) error {
	if vertices < least {
		return fmt.Errorf("a %s needs at least %d vertices, not %d", shape, least, vertices)
	}
	return whole.Check()
}

func (d *Design) place(id string, x, y float64) {
	d.Vertices = append(d.Vertices, Vertex{ID: id, X: Some(x), Y: Some(y)})
}

func (d *Design) join(u, v int) {
	d.Edges = append(d.Edges, Edge{From: d.Vertices[u].ID, To: d.Vertices[v].ID})
}

func (d *Design) finish(name string, target int) *Design {
	d.Name = name
	d.FillIDs()
	d.Sources = []Group{{Members: []string{d.Vertices[0].ID}}}
	d.Targets = []Group{{Members: []string{d.Vertices[target].ID}}}
	return d
}

// Grid makes a rectangular lattice, from one corner to the opposite one.
func Grid(rows, columns int) (*Design, error) {
	if rows < 1 || columns < 1 {
		return nil, fmt.Errorf("a grid needs at least 1 row and 1 column, not %d and %d", rows, columns)
	}
	vertices := min(rows, 2) * min(columns, 2) // enough to tell a grid that is too small, with no overflow
	if err := checkSize("grid", vertices, 2, size.OfGrid(rows, columns)); err != nil {
		return nil, err
	}
	d := New()
	for i := range rows * columns {
		row, column := i%rows, i/rows
		d.place(fmt.Sprintf("r%dc%d", row, column), float64(column*pitch), float64(row*pitch))
		if row > 0 {
			d.join(i-1, i)
		}
		if column > 0 {
			d.join(i-rows, i)
		}
	}
	return d.finish(fmt.Sprintf("%d×%d grid", rows, columns), rows*columns-1), nil
}

func onCircle(count int) *Design {
	d := New()
	radius := max(pitch*float64(count)/(2*math.Pi), pitch)
	for i := range count {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(count))
		d.place(fmt.Sprint("v", i+1), math.Round(radius*(1-cos)), math.Round(radius*(1-sin)))
	}
	return d
}

// Ring makes a cycle, from one vertex to the opposite one.
func Ring(vertices int) (*Design, error) {
	if err := checkSize("ring", vertices, 3, size.OfRing(vertices)); err != nil {
		return nil, err
	}
	d := onCircle(vertices)
	for i := range vertices {
		d.join(i, (i+1)%vertices)
	}
	return d.finish(fmt.Sprint("Ring of ", vertices), vertices/2), nil
}

// Complete makes a full mesh, in which every two vertices are linked.
func Complete(vertices int) (*Design, error) {
	if err := checkSize("full mesh", vertices, 2, size.OfComplete(vertices)); err != nil {
		return nil, err
	}
	d := onCircle(vertices)
	for u := range vertices {
		for v := u + 1; v < vertices; v++ {
			d.join(u, v)
		}
	}
	return d.finish(fmt.Sprint("Full mesh of ", vertices), vertices/2), nil
}

// Field describes sensors scattered over a rectangle, and linked where they are within Range of each other.
type Field struct {
	Sensors              int
	Width, Height, Range float64
	Seed                 uint64
}

// Scatter makes the field, from its westernmost sensor to its easternmost. The same seed gives the same field.
func (f Field) Scatter() (*Design, error) {
	if !(f.Width > 0 && f.Height > 0 && f.Range > 0 && max(f.Width, f.Height, f.Range) <= declared.MaxLength) {
		const rule = "a field's width, height and range must be above 0"
		return nil, fmt.Errorf("%s, not %v, %v and %v", rule, f.Width, f.Height, f.Range)
	}
	if err := checkSize("field", f.Sensors, 2, size.OfField(f.Sensors, f.Width, f.Height, f.Range)); err != nil {
		return nil, err
	}
	random := rand.New(rand.NewPCG(f.Seed, 0))
	perUnit := math.Pow10(max(3-int(math.Log10(f.Range)), 0)) // positions keep about four digits of the range
	within := func(extent float64) float64 { return math.Round(random.Float64()*extent*perUnit) / perUnit }
	spots := make([]Point, f.Sensors)
	for i := range spots {
		spots[i] = Point{within(f.Width), within(f.Height)}
	}
	slices.SortStableFunc(spots, func(a, b Point) int { return cmp.Compare(a.X, b.X) })
	d := New()
	for i, spot := range spots {
		d.place(fmt.Sprint("n", i+1), spot.X, spot.Y)
	}
	for u, v := range PairsWithin(d.Vertices, f.Range) {
		d.join(u, v)
	}
	return d.finish(fmt.Sprintf("Field of %d sensors", f.Sensors), f.Sensors-1), nil
}
