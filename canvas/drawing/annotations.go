package drawing

import (
	"errors"
	"fmt"

	"github.com/netrel/netrel/canvas/drawing/internal/declared"
)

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
	note := Note{ID: d.freshID("note", 1), Text: text, X: at.X, Y: at.Y}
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

func (b *Background) check() error {
	if b != nil && !(areCoordinates(b.X, b.Y, b.Width, b.Height) && b.Width > 0 && b.Height > 0) {
		return errors.New(`the "background" needs a "width" and "height" above 0`)
	}
	return nil
}

func (d *Design) checkNotes() error {
	for _, note := range d.Notes {
		if !areCoordinates(note.X, note.Y) {
			return fmt.Errorf("note %q: a coordinate must %s", note.ID, declared.Coordinate.Rule)
		}
	}
	return nil
}
