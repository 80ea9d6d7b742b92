package analysis

import (
	"testing"

	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/canvas/drawing"
)

func TestOnlyAnAllowedLinkIsSuggested(t *testing.T) {
	s, c := analyse(t, fixture.Bridge())
	c.AskToImprove(s.Tab())
	table := uitest.First(s.Dialog(), "the table", func(e *widget.Entry) bool { return e.MultiLine })
	table.SetText("v1,v9")
	s.Answer("Search")
	s.Dialog().Says(`line 1: no vertex has the id or label "v9"`)
	table.SetText("from,to,cost\nv2,v4,5")
	s.Answer("Search")
	s.Settle()
	s.Notice().Says("1 addition costing 5", "the budget is 15")
	s.Notice().Tap("Accept all")
	added := s.Design().Edges[5]
	fixture.Equal(t, "ends", added.From+" "+added.To, "v2 v4")
	fixture.Equal(t, "cost", added.Cost, drawing.Some(5.0))
}

func TestARelayIsSuggestedAndAcceptedWithItsLinks(t *testing.T) {
	d := drawing.New()
	d.Radio.Range = drawing.Some(10.0)
	d.Sources = []drawing.Group{{Members: []string{d.AddVertex(drawing.Point{})}}}
	d.AddGateway(drawing.Point{X: 18})
	s, c := analyse(t, d)
	c.AskToImprove(s.Tab())
	s.Dialog().Says("Relays are placed")
	s.ReplyAll("1")
	s.Settle()
	s.Notice().Says("from 0 to 0.81")
	s.Tab().Editor.OnClick("relay1")
	fixture.Equal(t, "edges", len(s.Design().Edges), 2)
	fixture.Equal(t, "cost", s.Design().Cost(), 1.0)
}
