package sensors

import (
	"image"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
)

func layOut(t *testing.T, d *drawing.Design) (*uitest.TabScreen, Commands) {
	t.Helper()
	s := uitest.NewTabScreen(t, d)
	return s, Commands{Dialogs: s.Dialogs, Choose: s.Choose}
}

func writePicture(t *testing.T, width, height int) string {
	t.Helper()
	var encoded strings.Builder
	fixture.Must(t, png.Encode(&encoded, image.NewGray(image.Rect(0, 0, width, height))))
	path := filepath.Join(t.TempDir(), "plan.PNG")
	fixture.Write(t, path, encoded.String())
	return path
}

func TestNewFloorPlanKeepsThePlaceAndWidthOfTheOld(t *testing.T) {
	s, c := layOut(t, drawing.New())
	c.AskForFloorPlan(s.Tab())
	s.Reply(writePicture(t, 20, 10))
	s.Settle()
	old := s.Design().Background
	fixture.Equal(t, "shape", old.Width/old.Height, 2)
	fixture.Equal(t, "tool", s.Tab().Editor.Tool(), canvas.MeasureTool)
	c.SetFloorPlan(s.Tab(), writePicture(t, 10, 40))
	s.Settle()
	now := s.Design().Background
	want := [4]float64{old.X, old.Y, old.Width, 4 * old.Width}
	fixture.Equal(t, "place and size", [4]float64{now.X, now.Y, now.Width, now.Height}, want)
	RemoveFloorPlan(s.Tab())
	fixture.Equal(t, "plan", s.Design().Background, nil)
}

func TestHugePictureIsRefused(t *testing.T) {
	s, c := layOut(t, drawing.New())
	path := writePicture(t, 1, 1)
	fixture.Equal(t, "is a picture", IsPicture(path), true)
	fixture.Must(t, os.Truncate(path, 32<<20+1))
	c.SetFloorPlan(s.Tab(), path)
	s.Settle()
	s.Dialog().Says("larger than 32 MiB")
}

func TestADamagedPictureIsRefusedByName(t *testing.T) {
	s, c := layOut(t, drawing.New())
	path := writePicture(t, 20, 10)
	fixture.Must(t, os.Truncate(path, 45))
	c.SetFloorPlan(s.Tab(), path)
	s.Settle()
	s.Dialog().Says("plan.PNG cannot be used; save it again")
	fixture.Equal(t, "plan", s.Design().Background, nil)
}

func TestScale(t *testing.T) {
	d := fixture.Bridge()
	d.Units.Length = "rod"
	s, c := layOut(t, d)
	c.AskForScale(s.Tab(), 200)
	s.Reply("50")
	fixture.Equal(t, "x", s.Design().Vertex("v4").X.Or(0), 50)
	fixture.Equal(t, "unit", s.Design().Units.Length, "rod")
	fixture.Equal(t, "notice", s.Notice().Text(), "")
}

func TestScaleLeadsOnToTheRadio(t *testing.T) {
	s, c := layOut(t, drawing.New())
	c.AskForScale(s.Tab(), 200)
	s.Reply("50")
	s.Notice().Tap("Radio and sensing…")
	s.Dialog().Choose(fadingLinks)
	s.ReplyAll("12", "5", "6")
	want := drawing.Radio{Range: drawing.Some(12.0), Shadowing: drawing.Some(6.0), Exponent: drawing.Some(3.0)}
	fixture.Alike(t, "radio", s.Design().Radio, want)
	fixture.Equal(t, "tool", s.Tab().Editor.Tool(), canvas.VertexTool)

	c.AskForRadio(s.Tab())
	fixture.Equal(t, "links", s.Dialog().List(fadingLinks).Selected, fadingLinks)
	s.Dialog().Choose(constantLinks)
	s.ReplyAll()
	fixture.Alike(t, "radio without fading", s.Design().Radio, drawing.Radio{Range: drawing.Some(12.0)})
	fixture.Equal(t, "sensing", s.Design().Defaults.Vertex.Sensing.Or(0), 5)
}
