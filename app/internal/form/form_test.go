package form_test

import (
	"slices"
	"testing"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/form"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
)

// show builds a form for the bridge, and keeps it up to date.
func show(t *testing.T, build func(*form.Form)) (*uitest.Screen, uitest.View, *document.Document) {
	t.Helper()
	s := uitest.NewScreen(t)
	doc := s.Open(fixture.Bridge())
	f := form.New(doc, s.Window.Canvas().Unfocus)
	build(f)
	doc.OnChange = f.Refresh
	f.Refresh()
	return s, s.Show(f.Object), doc
}

var twoEdges = form.Values{
	Own: func(d *drawing.Design) []*drawing.Values {
		return []*drawing.Values{&d.Edges[0].Values, &d.Edges[1].Values}
	},
	Inherited: func(d *drawing.Design) drawing.Values { return d.EdgeValues(&drawing.Edge{}) },
}

func TestTypingIsATrialUntilEnter(t *testing.T) {
	s, view, doc := show(t, func(f *form.Form) { f.Text("Delay", twoEdges.Amount(attribute.Delay)) })
	field := view.Field("Delay")
	fixture.Equal(t, "inherited", field.PlaceHolder, "1")
	s.Window.Canvas().Focus(field)
	field.SetText("5")
	fixture.Equal(t, "tried", doc.Design().Edges[1].Delay.Or(0), 5)
	fixture.Equal(t, "can undo a trial", doc.CanUndo(), false)
	for _, bad := range []string{"5x", "-5"} {
		fixture.Equal(t, "refused", view.Fill("Delay", bad).Error.Visible(), true)
		fixture.Equal(t, "design after "+bad, doc.Design(), doc.Settled())
	}
	fixture.Equal(t, "tidied text", view.Fill("Delay", " 50% ").Text, "0.5")
	name, _ := doc.Undo()
	fixture.Equal(t, "step", name, "Change delay")
	fixture.Equal(t, "text after undo", field.Text, "")
}

func TestValuesThatDisagreeShowAsMixed(t *testing.T) {
	_, view, doc := show(t, func(f *form.Form) { f.Text("Cost", twoEdges.Amount(attribute.Cost)) })
	fixture.Equal(t, "unset", view.Field("Cost").PlaceHolder, "0")
	fixture.Must(t, doc.Do("One", func(d *drawing.Design) { d.Edges[0].Cost = drawing.Some(2.0) }))
	fixture.Equal(t, "placeholder", view.Field("Cost").PlaceHolder, "mixed")
	fixture.Equal(t, "text", view.Field("Cost").Text, "")
}

func TestProbabilityReplacesTheWholeModel(t *testing.T) {
	_, view, doc := show(t, func(f *form.Form) {
		f.Text("p", twoEdges.Probability(attribute.P))
		f.Text("q", twoEdges.Probability(attribute.Q))
	})
	view.Fill("p", "0.5")
	view.Fill("q", "0.25")
	fixture.Equal(t, "model", doc.Design().Edges[0].Failure, drawing.Failure{Q: drawing.Some(0.25)})
	fixture.Contains(t, view.Fill("q", "2").Error.Text, "between 0 and 1")
	view.Fill("q", "")
	fixture.Equal(t, "cleared", doc.Design().Edges[0].Failure, drawing.Failure{})
}

func TestRequiredHours(t *testing.T) {
	_, view, doc := show(t, func(f *form.Form) {
		hours := form.One(func(d *drawing.Design) *drawing.Number { return &d.Time })
		f.Text("Time", form.Required(form.OfUnit(attribute.MTTF)(hours, form.Always(""))))
	})
	view.Fill("Time", "2 d")
	fixture.Contains(t, view.Fill("Time", "").Error.Text, "needs a number")
	fixture.Equal(t, "time", doc.Design().Time.Or(0), 48)
}

func TestListsAndBoxesFollowTheDesignWithoutEditingIt(t *testing.T) {
	units := []string{"m", "km"}
	_, view, doc := show(t, func(f *form.Form) {
		f.Choice("Unit", units,
			func(d *drawing.Design) int { return slices.Index(units, d.Units.Length) },
			func(i int) form.Edit { return func(d *drawing.Design) { d.Units.Length = units[i] } })
		f.Check("Named",
			func(d *drawing.Design) bool { return d.Name != "" },
			func(bool) form.Edit { return func(d *drawing.Design) { d.Name = "Bridge" } })
		f.Note(func(d *drawing.Design) string { return d.Name + " in " + d.Units.Length })
	})
	view.Choose("km")
	view.Tick("Named")
	view.Says("Bridge in km")
	doc.Undo()
	doc.Undo()
	fixture.Equal(t, "list", view.List("km").Selected, "")
	fixture.Equal(t, "box", view.Box("Named").Checked, false)
	fixture.Equal(t, "steps left", doc.CanUndo(), false)
}
