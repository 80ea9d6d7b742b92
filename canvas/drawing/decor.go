package drawing

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// Units name what the design's numbers are in. Changing them converts nothing.
type Units struct {
	// Length is the unit of positions, ranges and lengths, such as "m".
	Length string `json:"length,omitzero"`
	// Delay is the unit of delays, such as "ms".
	Delay string `json:"delay,omitzero"`
	Extra Extra  `json:",embed"`
}

// Note is text on the drawing, with its top left corner at X and Y.
type Note struct {
	ID    string  `json:"id"`
	Text  string  `json:"text"`
	X     float64 `json:"x"`
	Y     float64 `json:"y"`
	Extra Extra   `json:",embed"`
}

// AddNote places a note and gives its id.
func (d *Design) AddNote(at Point, text string) string {
	note := Note{ID: d.newNamer().fresh("note", 1), Text: text, X: at.X, Y: at.Y}
	d.Notes = append(d.Notes, note)
	return note.ID
}

// Background is a floor plan or map under the drawing, and the rectangle that it fills.
type Background struct {
	X      float64 `json:"x"`
	Y      float64 `json:"y"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
	// Image is a PNG or JPEG file. Copies of a design share it.
	Image []byte `json:"image"`
	Extra Extra  `json:",embed"`
}

func (d *Design) checkDecor() error {
	sound := func(lengths ...float64) bool {
		return !slices.ContainsFunc(lengths, func(x float64) bool { return !(math.Abs(x) <= maxCoordinate) })
	}
	var err error
	if b := d.Background; b != nil && !(sound(b.X, b.Y, b.Width, b.Height) && b.Width > 0 && b.Height > 0) {
		err = errors.New(`the "background" needs a "width" and "height" above 0`)
	}
	d.eachArea(func(g *Group) {
		if a := g.Area; !sound(a.X, a.Y, a.Width, a.Height) || a.Width < 0 || a.Height < 0 {
			err = fmt.Errorf(`area %q needs a "width" and "height" of 0 or more`, a.ID)
		}
	})
	for _, note := range d.Notes {
		if !sound(note.X, note.Y) {
			err = fmt.Errorf("note %q: a coordinate must be within ±%v", note.ID, maxCoordinate)
		}
	}
	return err
}

// Rescale multiplies every position on the drawing, and so every distance. Heights, ranges and given lengths stay.
func (d *Design) Rescale(factor float64) {
	scale := func(lengths ...*float64) {
		for _, length := range lengths {
			*length = significant(*length*factor, 7)
		}
	}
	for i := range d.Vertices {
		scale(&d.Vertices[i].X.value, &d.Vertices[i].Y.value)
	}
	for i := range d.Notes {
		scale(&d.Notes[i].X, &d.Notes[i].Y)
	}
	d.eachArea(func(g *Group) { scale(&g.Area.X, &g.Area.Y, &g.Area.Width, &g.Area.Height) })
	if b := d.Background; b != nil {
		scale(&b.X, &b.Y, &b.Width, &b.Height)
	}
}
