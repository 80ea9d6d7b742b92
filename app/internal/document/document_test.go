package document

import (
	"errors"
	"math"
	"slices"
	"testing"
	"time"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/solver"
)

// surroundings are what documents share, with the test as the window's goroutine.
type surroundings struct {
	*fixture.Loop
	*Environment
	t *testing.T
}

func newSurroundings(t *testing.T) *surroundings {
	t.Helper()
	loop := fixture.NewLoop()
	environment := &Environment{Post: loop.Post}
	loop.Work = &environment.Work
	t.Cleanup(loop.Work.Wait)
	return &surroundings{loop, environment, t}
}

func (s *surroundings) open(d *drawing.Design) *Document {
	doc := New(d, s.Environment)
	s.t.Cleanup(doc.Close)
	return doc
}

// expect waits for the solve, and checks the reliability.
func (s *surroundings) expect(doc *Document, want float64) {
	s.t.Helper()
	s.Settle()
	if got := doc.Analysis().Fresh().Reliability.Value; math.Abs(got-want) > 1e-12 {
		s.t.Errorf("the reliability is %v, want %v (%+v)", got, want, doc.Analysis())
	}
}

// bridge is the closed form of the bridge's reliability.
func bridge(p float64) float64 { return p * p * (2 + p*(2+p*(-5+2*p))) }

func TestEditUndoAndRedo(t *testing.T) {
	s := newSurroundings(t)
	doc := s.open(fixture.Bridge())
	original := doc.Design()
	fixture.Equal(t, "unsaved at first", doc.Unsaved(), false)
	fixture.Must(t, doc.Do("Weaken", fixture.SetP(0.5)))
	s.expect(doc, 0.5)
	fixture.Equal(t, "unsaved after an edit", doc.Unsaved(), true)
	fixture.Equal(t, "p of the earlier design", original.Defaults.Edge.P.Or(0), 0.9)

	name, _ := doc.Undo()
	fixture.Equal(t, "undone", name, "Weaken")
	fixture.Equal(t, "unsaved after undo", doc.Unsaved(), false)
	fixture.Equal(t, "can undo", doc.CanUndo(), false)
	fixture.Equal(t, "can redo", doc.CanRedo(), true)
	s.expect(doc, bridge(0.9))
	doc.Redo()
	s.expect(doc, 0.5)
}

func TestRefusedEditChangesNothing(t *testing.T) {
	doc := newSurroundings(t).open(fixture.Bridge())
	before := doc.Design()
	if doc.Do("Break", fixture.SetP(2)) == nil {
		t.Error("p = 2 was taken")
	}
	fixture.Equal(t, "design", doc.Design(), before)
	fixture.Equal(t, "can undo", doc.CanUndo(), false)
}

func TestTrialIsSolvedButIsNoEdit(t *testing.T) {
	s := newSurroundings(t)
	doc := s.open(fixture.Bridge())
	settled := doc.Settled()
	doc.Try(fixture.SetP(0.8))
	s.expect(doc, bridge(0.8))
	fixture.Equal(t, "settled", doc.Settled(), settled)
	fixture.Equal(t, "unsaved", doc.Unsaved(), false)
	doc.TryIfValid(fixture.SetP(2))
	fixture.Equal(t, "design after an invalid trial", doc.Design(), settled)
	doc.Try(fixture.SetP(0.8))
	doc.Abandon()
	s.expect(doc, bridge(0.9))
}

func TestResultOfAnEarlierDesignIsStaleOrDropped(t *testing.T) {
	s := newSurroundings(t)
	doc := s.open(fixture.Bridge())
	s.Settle()
	first := doc.Analysis().Result
	fixture.Must(t, doc.Do("Weaken", fixture.SetP(0.5)))
	s.Loop.Work.Wait() // its result is posted, but not yet taken
	fixture.Must(t, doc.Do("Mend", fixture.SetP(0.8)))
	fixture.Equal(t, "stale", doc.Analysis().Stale, true)
	fixture.Equal(t, "result meanwhile", doc.Analysis().Result, first)
	fixture.Alike(t, "fresh result meanwhile", doc.Analysis().Fresh(), &solver.Result{})
	doc.OnChange = func() {
		if r := doc.Analysis().Result; math.Abs(r.Reliability.Value-0.5) < 1e-9 {
			t.Error("the result of the overtaken solve was shown")
		}
	}
	s.expect(doc, bridge(0.8))
	fixture.Equal(t, "the result before", doc.Analysis().Before, first)
}

func TestChangeOfLooksSolvesNothing(t *testing.T) {
	s := newSurroundings(t)
	doc := s.open(fixture.Bridge())
	s.Settle()
	fixture.Must(t, doc.Do("Move", func(d *drawing.Design) { d.Vertices[0].MoveTo(drawing.Point{X: -50}) }))
	fixture.Equal(t, "running after a move", doc.Analysis().Running, false)
	doc.SolveAgain()
	fixture.Equal(t, "running when asked to", doc.Analysis().Running, true)
}

func TestNewRequiredLevelSolvesALifetimeAgain(t *testing.T) {
	s := newSurroundings(t)
	doc := s.open(fixture.AgeingBridge())
	s.Settle()
	fixture.Must(t, doc.Do("Require", func(d *drawing.Design) { d.Requirements.Reliability = drawing.Some(0.5) }))
	s.Settle()
	// The bridge has R = 1/2 at p = 1/2, which is after 60 ln 2 hours.
	if below := doc.Analysis().Fresh().History.FallsBelow; below == nil || math.Abs(below.Value-60*math.Ln2) > 0.01 {
		t.Errorf("it falls below 0.5 after %+v", below)
	}
}

func TestDesignWithoutTerminalsHasAReason(t *testing.T) {
	s := newSurroundings(t)
	doc := s.open(fixture.Bridge())
	fixture.Must(t, doc.Do("Clear", func(d *drawing.Design) { d.Targets = nil }))
	s.Settle()
	fixture.Equal(t, "no terminals", errors.Is(doc.Analysis().Err, solver.ErrNoTerminals), true)
	fixture.Equal(t, "result", doc.Analysis().Result, nil)
	_, ok := doc.Route()
	fixture.Equal(t, "has a route", ok, false)
}

// endless opens a design whose solve would take an hour, so a test ends only if it is cancelled.
func (s *surroundings) endless() *Document {
	grid, err := drawing.Grid(25, 25)
	fixture.Must(s.t, err)
	s.Options.TimeLimit = time.Hour
	return s.open(grid)
}

func TestStopKeepsTheEstimateSoFar(t *testing.T) {
	s := newSurroundings(t)
	doc := s.endless()
	s.Until(func() bool { return !doc.Analysis().Stale })
	estimate := doc.Analysis().Result
	doc.Stop()
	s.Settle()
	analysis := doc.Analysis()
	if analysis.Result != estimate || analysis.Running || !analysis.Stopped || analysis.Err != nil {
		t.Errorf("after Stop: %+v", analysis)
	}
	fixture.Must(t, doc.Do("Rename", func(d *drawing.Design) { d.Name = "Grid" }))
	fixture.Equal(t, "running after a change of looks", doc.Analysis().Running, false)
}

func TestStopDropsAStaleResult(t *testing.T) {
	s := newSurroundings(t)
	doc := s.open(fixture.Bridge())
	s.Settle()
	fixture.Must(t, doc.Do("Weaken", fixture.SetP(0.5)))
	doc.Stop()
	s.Settle()
	fixture.Equal(t, "result", doc.Analysis().Result, nil)
}

func TestClosingCancelsTheSolveAndSaysNoMore(t *testing.T) {
	s := newSurroundings(t)
	doc := s.endless()
	doc.Close()
	doc.OnChange = func() { t.Error("a closed document reported a change") }
	doc.SolveAgain()
	s.Settle()
	fixture.Equal(t, "running", doc.Analysis().Running, false)
}

func TestWhatIf(t *testing.T) {
	s := newSurroundings(t)
	doc := s.open(fixture.Bridge())
	doc.Switch("v2")
	s.expect(doc, 0.81)
	fixture.Equal(t, "unsaved", doc.Unsaved(), false)
	route, _ := doc.Route()
	fixture.Equal(t, "delay", route.Delay, 2)
	fixture.Equal(t, "goes by e2", slices.Contains(route.Used, "e2"), true)

	doc.Switch("e5", "v2") // one is on, so both go off
	fixture.Alike(t, "off", doc.Off(), []string{"v2", "e5"})
	s.expect(doc, 0)
	fixture.Must(t, doc.Do("Delete", func(d *drawing.Design) { d.Remove("e5") }))
	doc.Undo()
	fixture.Alike(t, "off once e5 has been away", doc.Off(), []string{"v2"})
	doc.Switch("v2")
	s.expect(doc, bridge(0.9))
}
