package app

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
)

// sensorsMenu has the steps of a sensor layout, in the order in which they are taken.
func (w *workspace) sensorsMenu() *fyne.Menu {
	return fyne.NewMenu("Sensors",
		w.item("1  Floor plan or map…", nil, func() {
			w.chooseFile(fileRequest{title: "Choose a floor plan or map", verb: "Open", extensions: pictureExtensions, chosen: w.setBackground})
		}),
		w.item("2  Set the scale", nil, func() { w.useTool(canvas.MeasureTool) }),
		w.item("3  Radio and sensing…", nil, w.askForRadio),
		w.item("4  Place sensors", nil, func() { w.useTool(canvas.VertexTool) }),
		w.item("5  Place gateways", nil, func() { w.useTool(canvas.GatewayTool) }),
		w.item("6  Mark a watched area", nil, func() { w.useTool(canvas.AreaTool) }),
		separator(),
		w.item("Restore deleted radio links", nil, func() { w.edit("Restore links", func(d *drawing.Design) { d.Radio.Blocked = nil }) }),
		w.item("Remove the floor plan", nil, func() { w.edit("Remove floor plan", func(d *drawing.Design) { d.Background = nil }) }))
}

func (w *workspace) useTool(tool canvas.Tool) {
	w.current.editor.SetTool(tool)
	w.current.editor.TakeFocus()
}

var pictureExtensions = []string{".png", ".jpg", ".jpeg"}

// maxPictureBytes keeps a design, which holds its picture, quick to save.
const maxPictureBytes = 32 << 20

func readPicture(path string) (*paint.Picture, error) {
	if info, err := os.Stat(path); err == nil && info.Size() > maxPictureBytes {
		return nil, fmt.Errorf("%s is larger than 32 MiB", filepath.Base(path))
	}
	encoded, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return paint.DecodePicture(encoded)
}

func (w *workspace) setBackground(path string) {
	t := w.current
	w.whileWaiting("Reading the picture", func(context.Context) func() {
		picture, err := readPicture(path)
		return func() {
			if err == nil {
				err = t.Do("Set floor plan", func(d *drawing.Design) { d.Background = backgroundIn(t.editor.View(), d.Background, picture) })
			}
			if err != nil {
				w.showError(err)
				return
			}
			t.editor.Fit()
			t.editor.SetTool(canvas.MeasureTool)
			t.notice.show([]string{"Now set the scale: drag along a distance that you know, such as a wall."})
		}
	})
}

// backgroundIn fills the view with a picture, or gives it the place and width of the one that it replaces.
func backgroundIn(view scene.View, old *drawing.Background, picture *paint.Picture) *drawing.Background {
	aspect := float64(picture.Pixels().Rect.Dy()) / float64(picture.Pixels().Rect.Dx())
	width := 0.9 * min(view.Size.X, view.Size.Y/aspect) / view.Zoom
	b := &drawing.Background{X: view.Centre.X - width/2, Y: view.Centre.Y - width*aspect/2, Width: width, Image: picture.Encoded}
	if old != nil {
		b.X, b.Y, b.Width = old.X, old.Y, old.Width
	}
	b.Height = b.Width * aspect
	return b
}

var lengthUnits = []string{"m", "km", "ft", "mi", "cm"}

func (w *workspace) askForScale(marked float64) {
	t, q := w.current, w.newQuestionnaire()
	length, unit := 10.0, cmp.Or(t.Settled().Units.Length, "m")
	if t.Settled().Units.Length != "" {
		length = words.Rounded(marked, 4)
	}
	units := lengthUnits
	if !slices.Contains(units, unit) {
		units = append([]string{unit}, units...)
	}
	q.number("The marked distance is", &length)
	q.choice("Unit", units, &unit)
	q.show("Set the scale", "Apply", func() error {
		err := t.Do("Set scale", func(d *drawing.Design) {
			d.Rescale(length / marked)
			d.Units.Length = unit
		})
		if err != nil {
			return err
		}
		if t.editor.Rescaled(length / marked); t.Settled().Radio.Range.IsSet() || len(t.Settled().Edges) > 0 {
			t.notice.show(nil)
			return nil
		}
		t.notice.show([]string{"Next, say how far the radios carry. Links then follow the sensors as you place and move them."}, widget.NewButton("Radio and sensing…", w.askForRadio))
		return nil
	})
}

const constantLinks, fadingLinks = "The same at any distance", "Falling with distance"

func (w *workspace) askForRadio() {
	t, q := w.current, w.newQuestionnaire()
	d := t.Settled()
	radio, sensing, quality := d.Radio, d.Defaults.Vertex.Sensing, constantLinks
	shadowing, exponent := radio.Shadowing.Or(4), radio.Exponent.Or(3)
	if radio.Shadowing.IsSet() {
		quality = fadingLinks
	}
	q.optional("Radio range"+words.InUnit(d.Units.Length), &radio.Range, "no radio")
	q.optional("Sensing radius"+words.InUnit(d.Units.Length), &sensing, "none")
	q.choice("Link probability", []string{constantLinks, fadingLinks}, &quality)
	q.number("Shadowing (dB)", &shadowing)
	q.number("Path-loss exponent", &exponent)
	q.box.Add(caption("Links have the default edge's probability. Where it falls with distance (log-normal shadowing), it is half of that at the range; only then do the last two values apply."))
	q.show("Radio and sensing", "Apply", func() error {
		if radio.Shadowing, radio.Exponent = (drawing.Number{}), (drawing.Number{}); quality == fadingLinks {
			radio.Shadowing, radio.Exponent = drawing.Some(shadowing), drawing.Some(exponent)
		}
		err := t.Do("Change radio", func(d *drawing.Design) {
			d.Radio.Range, d.Radio.Shadowing, d.Radio.Exponent, d.Defaults.Vertex.Sensing = radio.Range, radio.Shadowing, radio.Exponent, sensing
		})
		if err == nil && len(d.Vertices) == 0 {
			t.editor.SetTool(canvas.VertexTool)
			t.notice.show([]string{"Click to place sensors. Then place gateways (G), and drag a box around each place to be watched (A)."})
		}
		return err
	})
}
