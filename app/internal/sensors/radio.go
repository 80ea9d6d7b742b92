package sensors

import (
	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// The ways in which a link's probability may depend on its length.
const (
	constantLinks = "The same at any distance"
	fadingLinks   = "Falling with distance"
)

// radioSettings are the values of the dialog.
type radioSettings struct {
	reach, sensing      drawing.Number
	links               string
	shadowing, exponent float64
}

func radioSettingsOf(d *drawing.Design) radioSettings {
	s := radioSettings{
		reach:     d.Radio.Range,
		sensing:   d.Defaults.Vertex.Sensing,
		links:     constantLinks,
		shadowing: d.Radio.Shadowing.Or(4),
		exponent:  d.Radio.Exponent.Or(3),
	}
	if d.Radio.Shadowing.IsSet() {
		s.links = fadingLinks
	}
	return s
}

func (s *radioSettings) applyTo(d *drawing.Design) {
	d.Radio.Range = s.reach
	d.Defaults.Vertex.Sensing = s.sensing
	d.Radio.Shadowing, d.Radio.Exponent = drawing.Number{}, drawing.Number{}
	if s.links == fadingLinks {
		d.Radio.Shadowing = drawing.Some(s.shadowing)
		d.Radio.Exponent = drawing.Some(s.exponent)
	}
}

// AskForRadio asks how far the radios carry and the sensors sense.
func (c Commands) AskForRadio(t *tabs.Tab) {
	d := t.Settled()
	s := radioSettingsOf(d)
	f := c.Dialogs.NewForm()
	f.Optional("Radio range"+words.InUnit(d.Units.Length), &s.reach, "no radio")
	f.Optional("Sensing radius"+words.InUnit(d.Units.Length), &s.sensing, "none")
	f.Choice("Link probability", []string{constantLinks, fadingLinks}, &s.links)
	f.Number("Shadowing (dB)", &s.shadowing)
	f.Number("Path-loss exponent", &s.exponent)
	f.Note("Links fail as the default edge does. With log-normal shadowing they also fade with distance, " +
		"half the time at the range; only then do the last two values apply.")
	f.Show("Radio and sensing", "Apply", func() error {
		err := t.Do("Change radio", s.applyTo)
		if err == nil && len(d.Vertices) == 0 {
			t.Editor.SetTool(canvas.VertexTool)
			t.Notice.Show([]string{
				"Click to place sensors. Then place gateways (G), and drag a box around each place to be watched (A).",
			})
		}
		return err
	})
}

// RestoreLinks brings back the radio links that were deleted.
func RestoreLinks(t *tabs.Tab) {
	t.Edit("Restore links", func(d *drawing.Design) { d.Radio.Blocked = nil })
}
