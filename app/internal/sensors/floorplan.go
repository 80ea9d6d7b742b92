// Package sensors holds the steps of a sensor layout: the floor plan, its scale, and the radios.
package sensors

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/chooser"
	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/bitmap"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
)

// Commands are the commands, with what they need.
type Commands struct {
	Dialogs *dialogs.Stack
	Choose  func(chooser.Request)
}

var pictureExtensions = []string{".png", ".jpg", ".jpeg"}

// IsPicture reports whether a file is named like a floor plan.
func IsPicture(path string) bool { return chooser.HasExtension(path, pictureExtensions) }

// AskForFloorPlan asks for a picture to put behind the design.
func (c Commands) AskForFloorPlan(t *tabs.Tab) {
	c.Choose(chooser.Request{
		Title: "Choose a floor plan or map", Verb: "Open", Extensions: pictureExtensions,
		Chosen: func(path string) { c.SetFloorPlan(t, path) },
	})
}

// SetFloorPlan puts a picture behind the design, and leads on to setting its scale.
func (c Commands) SetFloorPlan(t *tabs.Tab, path string) {
	read := func(context.Context) (*paint.Picture, error) { return readPicture(path) }
	dialogs.WaitFor(c.Dialogs, "Reading the picture", read, func(picture *paint.Picture) {
		err := t.Do("Set floor plan", func(d *drawing.Design) {
			d.Background = backgroundIn(t.Editor.View(), d.Background, picture)
		})
		if err != nil {
			c.Dialogs.ShowError(err)
			return
		}
		t.Editor.Fit()
		t.Editor.SetTool(canvas.MeasureTool)
		t.Notice.Show([]string{"Now set the scale: drag along a distance that you know, such as a wall."})
	})
}

// RemoveFloorPlan takes the picture away.
func RemoveFloorPlan(t *tabs.Tab) {
	t.Edit("Remove floor plan", func(d *drawing.Design) { d.Background = nil })
}

// maxPictureMebibytes keeps a design, which holds its picture, quick to save.
const maxPictureMebibytes = 32

func readPicture(path string) (*paint.Picture, error) {
	if info, err := os.Stat(path); err == nil && info.Size() > maxPictureMebibytes<<20 {
		return nil, fmt.Errorf("%s is larger than %d MiB", filepath.Base(path), maxPictureMebibytes)
	}
	encoded, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	// A design holds its picture upright, so that it does not depend on which programs honour EXIF.
	upright, err := bitmap.Upright(encoded)
	var picture *paint.Picture
	if err == nil {
		picture, err = paint.DecodePicture(upright)
	}
	if err != nil {
		return nil, fmt.Errorf("%s cannot be used; save it again as a PNG or JPEG: %w", filepath.Base(path), err)
	}
	return picture, nil
}

// backgroundIn fills the view with a picture, or gives it the place and width of the one that it replaces.
func backgroundIn(view scene.View, old *drawing.Background, picture *paint.Picture) *drawing.Background {
	pixels := picture.Pixels().Rect
	aspect := float64(pixels.Dy()) / float64(pixels.Dx())
	b := &drawing.Background{Image: picture.Encoded}
	if old != nil {
		b.X, b.Y, b.Width = old.X, old.Y, old.Width
	} else {
		b.Width = 0.9 * min(view.Size.X, view.Size.Y/aspect) / view.Zoom
		b.X = view.Centre.X - b.Width/2
		b.Y = view.Centre.Y - b.Width*aspect/2
	}
	b.Height = b.Width * aspect
	return b
}

// AskForScale asks how long a distance really is that measures marked in the drawing, and rescales the design.
func (c Commands) AskForScale(t *tabs.Tab, marked float64) {
	length := 10.0
	if t.Settled().Units.Length != "" {
		length = words.Rounded(marked, 4)
	}
	unit := cmp.Or(t.Settled().Units.Length, "m")
	units := []string{"m", "km", "ft", "mi", "cm"}
	if !slices.Contains(units, unit) {
		units = slices.Insert(units, 0, unit)
	}
	f := c.Dialogs.NewForm()
	f.Number("The marked distance is", &length)
	f.Choice("Unit", units, &unit)
	f.Show("Set the scale", "Apply", func() error { return c.rescale(t, length/marked, unit) })
}

func (c Commands) rescale(t *tabs.Tab, factor float64, unit string) error {
	err := t.Do("Set scale", func(d *drawing.Design) {
		d.Rescale(factor)
		d.Units.Length = unit
	})
	if err != nil {
		return err
	}
	t.Editor.Rescaled(factor)
	if d := t.Settled(); d.Radio.Range.IsSet() || len(d.Edges) > 0 {
		t.Notice.Close()
		return nil
	}
	const next = "Next, say how far the radios carry. Links then follow the sensors as you place and move them."
	t.Notice.Show([]string{next}, widget.NewButton("Radio and sensing…", func() { c.AskForRadio(t) }))
	return nil
}
