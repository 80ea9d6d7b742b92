package editing

import (
	"fmt"

	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/size"
	"github.com/netrel/netrel/canvas/scene"
)

// Generator makes one shape of network. It remembers the values that it was last given.
type Generator struct {
	Name string

	ask      func(*dialogs.Form)
	size     func() size.Size
	generate func() (*drawing.Design, error)
	// toScale marks a network whose distances mean something. Others are scaled to the view.
	toScale bool
}

// Generators lists the networks that can be inserted.
func Generators() []Generator {
	return []Generator{
		gridGenerator(),
		sizedGenerator("Ring", 8, size.OfRing, drawing.Ring),
		sizedGenerator("Full mesh", 6, size.OfComplete, drawing.Complete),
		fieldGenerator(),
	}
}

func gridGenerator() Generator {
	rows, columns := 4, 6
	return Generator{
		Name: "Grid",
		ask: func(f *dialogs.Form) {
			f.Count("Rows", &rows)
			f.Count("Columns", &columns)
		},
		size:     func() size.Size { return size.OfGrid(rows, columns) },
		generate: func() (*drawing.Design, error) { return drawing.Grid(rows, columns) },
	}
}

func sizedGenerator(
	name string, vertices int, sizeOf func(int) size.Size, generate func(int) (*drawing.Design, error),
) Generator {
	return Generator{
		Name:     name,
		ask:      func(f *dialogs.Form) { f.Count("Vertices", &vertices) },
		size:     func() size.Size { return sizeOf(vertices) },
		generate: func() (*drawing.Design, error) { return generate(vertices) },
	}
}

func fieldGenerator() Generator {
	field := drawing.Field{Sensors: 50, Width: 1000, Height: 500, Range: 180}
	seed := 1
	return Generator{
		Name: "Random field",
		ask: func(f *dialogs.Form) {
			f.Count("Sensors", &field.Sensors)
			f.Number("Width", &field.Width)
			f.Number("Height", &field.Height)
			f.Number("Link those within", &field.Range)
			f.Count("Seed", &seed)
		},
		size: func() size.Size { return size.OfField(field.Sensors, field.Width, field.Height, field.Range) },
		generate: func() (*drawing.Design, error) {
			field.Seed = uint64(seed)
			return field.Scatter()
		},
		toScale: true,
	}
}

// maxInserted is more components than the window can usefully show.
const maxInserted = 100_000

// checkInsertable refuses a network that is too large, before it is made.
func checkInsertable(whole size.Size) error {
	if err := whole.Check(); err != nil {
		return err
	}
	if whole > maxInserted {
		return fmt.Errorf("that is about %v, too many to edit; netrel generate can write it to a file", whole)
	}
	return nil
}

// Insert asks for a generator's values, and adds its network. Only an empty design takes its terminals too.
func (c Commands) Insert(t *tabs.Tab, g Generator) {
	f := c.Dialogs.NewForm()
	g.ask(f)
	f.Show("Insert: "+g.Name, "Insert", func() error {
		if err := checkInsertable(g.size()); err != nil {
			return err
		}
		part, err := g.generate()
		if err != nil {
			return err
		}
		wasEmpty := len(t.Settled().Vertices) == 0
		part.Defaults = t.Settled().Defaults
		if !wasEmpty {
			part.Sources, part.Targets = nil, nil
		}
		if !g.toScale {
			part.Rescale(scene.RoundStep(0.7 / t.Editor.View().Zoom))
		}
		t.Editor.Insert("Insert "+g.Name, part, false)
		if wasEmpty {
			t.Editor.Select()
			t.Editor.Fit()
		}
		return nil
	})
}
