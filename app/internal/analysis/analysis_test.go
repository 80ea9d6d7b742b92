package analysis

import (
	"strings"
	"testing"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/solver"
)

func analyse(t *testing.T, d *drawing.Design) (*uitest.TabScreen, Commands) {
	t.Helper()
	s := uitest.NewTabScreen(t, d)
	options := func() solver.Options { return solver.Options{} }
	return s, Commands{Dialogs: s.Dialogs, Clipboard: s.App.Clipboard(), Options: options}
}

func TestVerifyIgnoresAWhatIf(t *testing.T) {
	s, c := analyse(t, fixture.Bridge())
	s.Tab().Switch("v2")
	c.Verify(s.Tab())
	s.Settle()
	fixture.Equal(t, "title", s.Dialogs.Top().Title, "The two methods agree")
	fixture.Equal(t, "mentions of R", strings.Count(s.Dialog().Text(), "0.97848"), 2)
}

func TestVerdictsOfAVerification(t *testing.T) {
	title, lines := verification(&solver.Result{Notes: []string{"Out of time."}})
	fixture.Equal(t, "without a second result", title+": "+lines[1], "No second method could finish: Out of time.")
	title, _ = verification(&solver.Result{Verification: &solver.Verification{}})
	fixture.Equal(t, "with another result", title, "The two methods disagree")
}

func TestPolynomial(t *testing.T) {
	s, c := analyse(t, fixture.Bridge())
	c.Polynomial(s.Tab())
	s.Settle()
	s.Dialog().Says("F2 = 8")
	s.Answer("Copy the numbers")
	fixture.Equal(t, "numbers", c.Clipboard.Content(), "F0 = 1\nF1 = 5\nF2 = 8\nF3 = 2")

	s.Tabs.Add(drawing.New())
	c.Polynomial(s.Tab())
	s.Settle()
	s.Dialog().Says("That did not work")
}

func TestRequirements(t *testing.T) {
	s, c := analyse(t, fixture.Bridge())
	c.AskForRequirements(s.Tab())
	s.ReplyAll("2")
	fixture.Equal(t, "open after a reliability of 2", s.Dialogs.IsOpen(), true)
	s.ReplyAll("0.99", "", "3")
	want := drawing.Requirements{Reliability: drawing.Some(0.99), Hops: drawing.Some(3.0)}
	fixture.Alike(t, "requirements", s.Design().Requirements, want)
}

func TestBestLinkJoinsTheTerminals(t *testing.T) {
	s, c := analyse(t, fixture.Bridge())
	c.AskToImprove(s.Tab())
	s.ReplyAll("1", "1.5")
	s.Dialog().Says("between 0 and 1")
	s.ReplyAll("1", "")
	s.Settle()
	ghost := s.Tab().Shown().Edges[5]
	fixture.Equal(t, "ends", ghost.From+" "+ghost.To, "v1 v4")
}
