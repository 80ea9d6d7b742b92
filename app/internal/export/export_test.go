package export

import (
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/io/report"
	"github.com/netrel/netrel/solver"
)

func exporting(t *testing.T, d *drawing.Design) (*uitest.TabScreen, Commands) {
	t.Helper()
	s := uitest.NewTabScreen(t, d)
	return s, Commands{
		Dialogs: s.Dialogs, Choose: s.Choose, Preferences: s.App.Preferences(), Announce: s.Announce,
		Options: func() solver.Options { return solver.Options{} },
		Overlay: func() scene.Overlay { return scene.Importance },
	}
}

func TestReportIsOfTheDesignAndNotOfAWhatIf(t *testing.T) {
	s, c := exporting(t, fixture.Bridge())
	folder := t.TempDir()
	s.Tab().Path = filepath.Join(folder, "bridge.netrel")
	s.Tab().Switch("v2")
	c.AskToReport(s.Tab().Document)
	s.Dialog().Choose("Web page  .html")
	s.Press(fyne.KeyReturn)
	s.Settle()
	fixture.Equal(t, "message", s.Announced, "Exported bridge.html.")
	fixture.Contains(t, fixture.Read(t, filepath.Join(folder, "bridge.html")), "0.97848")
}

func TestDesignThatCannotBeSolvedHasADiagramButNoReport(t *testing.T) {
	d := fixture.Bridge()
	d.Targets = nil
	s, c := exporting(t, d)
	folder := t.TempDir()
	c.AskToReportComparison(filepath.Join(folder, "a.netrel"), []report.Entry{report.NewEntry("a", d, nil)})
	s.Press(fyne.KeyReturn)
	s.Settle()
	s.Dialog().Says("Nothing was exported", "cannot be solved")
	s.Answer("OK")
	c.AskToReport(s.Tab().Document)
	s.Reply(filepath.Join(folder, "a.svg"))
	s.Settle()
	written, _ := filepath.Glob(filepath.Join(folder, "*"))
	fixture.Alike(t, "files", written, []string{filepath.Join(folder, "a.svg")})
}

func TestConvertingSaysWhatTheFormatCannotHold(t *testing.T) {
	s, c := exporting(t, fixture.Mission())
	path := filepath.Join(t.TempDir(), "mission")
	c.AskToConvert(s.Tab().Document)
	s.Reply(path + ".csv")
	s.Settle()
	s.Dialog().Says("Exported mission.csv", "Dropped: terminals")
	fixture.Contains(t, fixture.Read(t, path+".csv"), "v3,v4")
}

func TestOfferedFormatsAreThoseThatExist(t *testing.T) {
	got := offered([]string{".new", ".gml"}, []format{{"Gone", ".old"}, {"Graphs", ".gml"}})
	fixture.Alike(t, "formats", got, []format{{"Graphs", ".gml"}, {"NEW", ".new"}})
}
