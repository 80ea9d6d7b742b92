package inspector

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2/test"
	fynetheme "fyne.io/fyne/v2/theme"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/phases"
	"github.com/netrel/netrel/app/internal/selection"
	"github.com/netrel/netrel/app/internal/theme"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
)

// bench is an inspector alone in a window.
type bench struct {
	uitest.View
	*Inspector
	doc      *document.Document
	selected []string
	phase    phases.Number
	// requests are those that the bench does not act on.
	requests []string
}

func inspect(t *testing.T, d *drawing.Design, selected ...string) *bench {
	t.Helper()
	s := uitest.NewScreen(t)
	b := &bench{doc: s.Open(d)}
	b.Inspector = New(s.Window.Canvas(), Hooks{
		OnDone:      s.Window.Canvas().Unfocus,
		OnSelect:    b.choose,
		OnReveal:    func(ids ...string) { b.requests = append(b.requests, ids...) },
		OnMakeGroup: func(role drawing.Role) { b.requests = append(b.requests, string(role)) },
		OnRefused:   func(err error) { t.Error(err) },
		OnViewPhase: b.view,
	})
	b.View = s.Show(b.Object)
	b.doc.OnChange = func() { b.Show(Subject{b.doc, selection.Of(b.doc.Settled(), b.selected), b.phase}) }
	b.choose(selected...)
	return b
}

func (b *bench) choose(ids ...string) {
	b.selected = ids
	b.doc.OnChange()
}

func (b *bench) view(phase phases.Number) {
	b.phase = phase
	b.choose()
}

func (b *bench) design() *drawing.Design { return b.doc.Design() }

// hasFields checks the labels of the fields. It passes over the numbers
// that have no name in package attribute, so that declaring one breaks no test.
func (b *bench) hasFields(want string) {
	b.T.Helper()
	named := []*attribute.Attribute{attribute.Delay, attribute.Cost, attribute.Range, attribute.Sensing}
	passedOver := map[string]bool{}
	for _, a := range attribute.All(attribute.Amount, attribute.Equipment) {
		passedOver[labelOf(a, b.design())] = !slices.Contains(named, a)
	}
	var labels []string
	for _, field := range uitest.All[*widgets.Field](b.View) {
		if !passedOver[field.Label] {
			labels = append(labels, field.Label)
		}
	}
	fixture.Equal(b.T, "fields", strings.Join(labels, ", "), want)
}

func TestFieldsSuitTheSelection(t *testing.T) {
	d := fixture.Bridge()
	risk := d.AddRisk([]string{"e1"})
	note := d.AddNote(drawing.Point{}, "Note")
	b := inspect(t, d, "v2")
	b.hasFields("Label, Probability p, Delay, Cost")
	b.choose("v2", "e1", "e2")
	b.Says("1 vertex", "and 2 edges")
	b.hasFields("Probability p, Delay, Cost, Probability p, Delay, Cost")
	b.choose(risk)
	b.hasFields("Label, Probability p, Cost")
	b.choose(note)
	b.Fill("Text", "Check this")
	fixture.Equal(t, "note", b.design().Notes[0].Text, "Check this")

	b.choose()
	b.Fill("Unit of length", "km")
	b.Fill("Unit of delay", "ms")
	b.choose("e1")
	b.hasFields("Label, Probability p, Delay (ms), Cost, Values per (km), Length (km)")
	fixture.Equal(t, "the straight length, 100√2", b.Field("Length (km)").PlaceHolder, "141.42")
}

func TestEveryDeclaredAmountCanBeEdited(t *testing.T) {
	for sort, id := range map[attribute.Sort]string{attribute.Vertex: "v2", attribute.Edge: "e2"} {
		b := inspect(t, fixture.Bridge(), id)
		for _, a := range attribute.Of(sort, attribute.Amount) {
			b.Fill(labelOf(a, b.design()), "0.5")
			component := attribute.Component{Vertex: b.design().Vertex(id), Edge: b.design().Edge(id)}
			fixture.Equal(t, a.Key, *a.Number(component), drawing.Some(0.5))
		}
	}
}

func TestChangingTheFailureModelKeepsWhatCarriesOver(t *testing.T) {
	b := inspect(t, fixture.Bridge(), "e1")
	failure := func() drawing.Failure { return b.design().Edges[0].Failure }
	b.Choose("Fails with q")
	fixture.Equal(t, "from the default's p", failure(), drawing.Failure{Q: drawing.Some(0.1)})
	b.Choose("Weibull life")
	fixture.Equal(t, "time", b.design().Time.Or(0), 8760)
	b.hasFields("Label, MTTF (h), Shape, Delay, Cost")
	b.Fill("MTTF (h)", "365 d")
	b.Choose("Repairable")
	fixture.Equal(t, "repairable", failure(), drawing.Failure{MTTF: drawing.Some(8760.0), MTTR: drawing.Some(24.0)})
	b.Choose("Wears out (MTTF)")
	b.Choose("Works with p")
	fixture.Equal(t, "p after one MTTF is 1/e", failure(), drawing.Failure{P: drawing.Some(0.367879441171)})
}

func TestTypingSurvivesAnUpdateButNotAnotherSelection(t *testing.T) {
	b := inspect(t, fixture.Bridge(), "v2")
	b.FocusDetail("v2")
	fixture.Equal(t, "keyboard", b.Focused(), "Label")
	b.Field("Label").SetText("Ma")
	b.doc.OnChange()
	fixture.Equal(t, "text", b.Field("Label").Text, "Ma")
	b.choose("v3")
	fixture.Equal(t, "keyboard afterwards", b.Focused(), "")
	fixture.Equal(t, "edited", b.doc.CanUndo(), false)
}

func TestDirection(t *testing.T) {
	b := inspect(t, fixture.Bridge(), "e3")
	b.Choose("One way, turned round")
	fixture.Equal(t, "from", b.design().Edges[2].From, "v3")
	fixture.Equal(t, "shown", b.List("One way").Selected, "One way")
	b.choose("e2", "e3")
	fixture.Equal(t, "mixed", b.List("One way").Selected, "")
	b.Choose("Both ways")
	fixture.Equal(t, "directed", b.design().IsDirected(b.design().Edge("e3")), false)
}

func TestGroups(t *testing.T) {
	d := fixture.Bridge()
	d.Sources[0].Members = []string{"v1", "v2"}
	d.Targets[0].Members = []string{"v3", "v4"}
	b := inspect(t, d)
	b.FocusNeed(drawing.Target, 0)
	for _, bad := range []string{"0", "3", "1.5"} {
		fixture.Contains(t, b.Fill(b.Focused(), bad).Error.Text, "from 1 to 2")
	}
	b.Fill(b.Focused(), "2")
	fixture.Equal(t, "need", b.design().Targets[0].Need, drawing.Some(2))
	b.Choose("Targets that are reached")
	fixture.Equal(t, "counted", b.design().Each, drawing.Target)

	b.choose("v4")
	test.Tap(b.IconButton(theme.ToolIcon(canvas.TargetTool)))
	b.Tap("Make source group")
	fixture.Alike(t, "requests", b.requests, []string{"v3", "v4", "source"})
	test.Tap(b.IconButton(fynetheme.DeleteIcon()))
	fixture.Equal(t, "groups", [2]int{len(b.design().Sources), len(b.design().Targets)}, [2]int{1, 0})
}

func TestSensors(t *testing.T) {
	b := inspect(t, fixture.Bridge(), "v2")
	b.Choose("Sensor")
	b.hasFields("Label, Probability p, Delay, Cost, Range, Sensing")
	const relays = "Relays messages for others"
	b.choose()
	b.Says("Default sensor")
	b.Fill("Sensing", "30")
	b.Tick(relays)
	b.choose("v2")
	fixture.Equal(t, "inherited radius", b.Field("Sensing").PlaceHolder, "30")
	b.Tick(relays)
	fixture.Equal(t, "against the default", b.design().Vertices[1].Relays, drawing.Some(true))
	b.Tick(relays)
	fixture.Equal(t, "set where the default gives it", b.design().Vertices[1].Relays.IsSet(), false)
}

func TestAreaMayNeedMoreSensorsThanItHas(t *testing.T) {
	d := fixture.Bridge()
	d.Sources[0].Area = &drawing.Area{ID: "a1", Width: 10, Height: 10}
	b := inspect(t, d, "a1")
	b.FocusDetail("a1")
	b.Fill(b.Focused(), "5")
	b.Says("Watched area", "5 must report.")
}

func TestRiskMembers(t *testing.T) {
	d := fixture.Bridge()
	risk := d.AddRisk([]string{"e1", "e2"})
	b := inspect(t, d)
	test.Tap(b.IconButton(fynetheme.WarningIcon()))
	b.Says("Shared risk " + risk)
	b.choose("e2", "e3", risk)
	b.Tap("Add to the risk")
	fixture.Alike(t, "members", b.design().Risks[0].Members, []string{"e1", "e2", "e3"})
	b.Tap("Take out of it")
	fixture.Alike(t, "members left", b.design().Risks[0].Members, []string{"e1"})
}

func TestCorrelation(t *testing.T) {
	d := fixture.Bridge()
	d.Correlations = []drawing.Correlation{{Members: []string{"e1", "e2"}, Rho: drawing.Some(0.5)}}
	b := inspect(t, d, "e1")
	b.FocusCorrelation(0)
	fixture.Contains(t, b.Fill(b.Focused(), "1 x; 0 1").Error.Text, "not a number")
	fixture.Equal(t, "tidied", b.Fill(b.Focused(), "1  0.30;0.3 1").Text, "1 0.3; 0.3 1")
	fixture.Equal(t, "ρ beside a matrix", b.design().Correlations[0].Rho.IsSet(), false)
	b.Fill("Correlation 1", "0.2")
	fixture.Equal(t, "rows beside a ρ", len(b.design().Correlations[0].Matrix), 0)
	test.Tap(b.IconButton(fynetheme.DeleteIcon()))
	fixture.Equal(t, "correlations", len(b.design().Correlations), 0)
}

func TestPhaseSettings(t *testing.T) {
	b := inspect(t, fixture.Mission())
	b.view(2)
	b.Says("Phase 2")
	fixture.Contains(t, b.Fill("Repair steps", "0").Error.Text, "1 or more")
	b.Fill("Repair steps", "3")
	b.Tick("Absent components rest, in all phases")
	fixture.Equal(t, "idle", b.design().Idle, drawing.Rests)
	b.Tap("Move earlier")
	fixture.Equal(t, "phase on view", b.Field("Name").Text, "Back")
	fixture.Equal(t, "its steps", b.design().Phases[0].Steps.Or(0), 3)
	fixture.Equal(t, "cannot move further", b.Button("Move earlier").Disabled(), true)
	b.Tap("Remove phase")
	b.Tap("Remove phase")
	fixture.Equal(t, "time taken from the last phase", b.design().Time.Or(0), 6)
}

func TestPartInAPhase(t *testing.T) {
	b := inspect(t, fixture.Mission())
	phase := func() drawing.Phase { return b.design().Phases[1] }
	b.view(2)
	b.choose("e2", "e3")
	b.Tick("Takes part in Back")
	b.choose("e2")
	b.Tick("Takes part in Back")
	fixture.Alike(t, "absent", phase().Absent, []string{"e3"})
	b.Fill("Phase MTTF", "2 d")
	fixture.Equal(t, "MTTF", phase().Overrides["e2"].MTTF.Or(0), 48)
	b.Fill("Phase MTTF", "")
	fixture.Equal(t, "overrides", len(phase().Overrides), 0)
	b.choose("v3")
	b.Tap("Phase's targets")
	fixture.Alike(t, "the phase's targets", phase().Targets[0].Members, []string{"v3"})
	b.hasFields("Name, Duration (h), Repair steps, Name of target group 1, Need of target group 1")
}

func TestARadioLinkIsPinnedOnlyByChoice(t *testing.T) {
	d, err := drawing.New().Edited(func(d *drawing.Design) {
		d.Radio = drawing.Radio{Range: drawing.Some(10.0), Shadowing: drawing.Some(4.0)}
		d.AddVertex(drawing.Point{})
		d.AddVertex(drawing.Point{X: 10})
	})
	fixture.Must(t, err)
	b := inspect(t, d, "e1")
	b.Says("lost to fading with probability 0.5")
	fixture.Equal(t, "what it inherits", b.Field("Probability p").PlaceHolder, "p = 0.9, and fading")
	b.Tick("Pinned: stays at any distance")
	fixture.Equal(t, "follows when pinned", b.design().Edges[0].Radio, false)
	fixture.Equal(t, "fading", b.Field("Lost to fading").Text, "0.5")
	b.Tick("Pinned: stays at any distance")
	b.Choose("Fails with q")
	want := drawing.Edge{ID: "e1", From: "v1", To: "v2", Radio: true}
	want.Q = drawing.Some(0.55)
	fixture.Alike(t, "the link, with its fading in its q", b.design().Edges[0], want)
}

func TestAPerWithNothingToScaleIsPointedOut(t *testing.T) {
	d := fixture.Bridge()
	d.Edges[0].Per = drawing.Some(100.0)
	inspect(t, d, d.Edges[0].ID).Says("no effect yet")
}
