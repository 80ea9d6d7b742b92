package drawing_test

import (
	"reflect"
	"testing"

	"pgregory.net/rapid"

	"github.com/netrel/netrel/canvas/drawing"
)

func anyEdit(t *rapid.T, d *drawing.Design) func(*drawing.Design) {
	place := rapid.Custom(func(t *rapid.T) drawing.Point {
		coordinate := rapid.IntRange(-9, 9)
		return drawing.Point{X: float64(coordinate.Draw(t, "x")), Y: float64(coordinate.Draw(t, "y"))}
	})
	at, other := place.Draw(t, "at"), place.Draw(t, "other")
	if len(d.Vertices) == 0 {
		return func(d *drawing.Design) { d.AddVertex(at) }
	}
	vertex := rapid.SampledFrom(d.IDs()[:len(d.Vertices)])
	u, v := vertex.Draw(t, "u"), vertex.Draw(t, "v")
	some := rapid.SliceOfNDistinct(rapid.SampledFrom(d.IDs()), 1, 4, rapid.ID).Draw(t, "some")
	edits := []func(*drawing.Design){
		func(d *drawing.Design) { d.AddVertex(at) },
		func(d *drawing.Design) { d.AddGateway(at) },
		func(d *drawing.Design) { d.AddEdge(u, v) },
		func(d *drawing.Design) { d.AddArea(at, other) },
		func(d *drawing.Design) { d.AddNote(at, "note") },
		func(d *drawing.Design) { d.Move(some, at) },
		func(d *drawing.Design) { d.Remove(some...) },
		func(d *drawing.Design) { d.Align(some, drawing.Vertical, 0.5) },
		func(d *drawing.Design) { d.Distribute(some, drawing.Horizontal) },
		func(d *drawing.Design) { d.Rescale(1.5) },
		func(d *drawing.Design) { d.Paste(d.Extract(some), at) },
		func(d *drawing.Design) { part := d.Extract(some); d.Remove(part.IDs()...); d.Paste(part, at) },
		func(d *drawing.Design) { d.Sources = drawing.Toggle(d.Sources, u) },
		func(d *drawing.Design) {
			d.Targets = drawing.Regroup(d.Targets, drawing.Group{Name: "g", Members: []string{u}})
		},
		func(d *drawing.Design) {
			d.Radio.Range, d.Defaults.Vertex.Sensing = drawing.Some(at.X+9), drawing.Some(other.X+9)
		},
		func(d *drawing.Design) { d.Vertex(u).Range = drawing.Some(at.Y + 9) },
		(*drawing.Design).TargetAllOthers,
	}
	return edits[rapid.IntRange(0, len(edits)-1).Draw(t, "edit")]
}

// Every edit leaves a valid design, is at most one step, and can be undone and redone to the very same design.
func TestAnyEditsCanBeUndone(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		h := drawing.NewHistory(drawing.New())
		versions, at := []*drawing.Design{h.Current().Clone()}, 0
		t.Repeat(map[string]func(*rapid.T){
			"edit": func(t *rapid.T) {
				for range 3 {
					before := h.Current()
					if err := h.Do("edit", anyEdit(t, before)); err != nil {
						t.Fatal(err)
					}
					if h.Current() != before {
						at++
						versions = append(versions[:at], h.Current().Clone())
					}
				}
			},
			"undo": func(*rapid.T) {
				if _, ok := h.Undo(); ok {
					at--
				}
			},
			"redo": func(*rapid.T) {
				if _, ok := h.Redo(); ok {
					at++
				}
			},
			"": func(t *rapid.T) {
				rightSteps := h.CanUndo() == (at > 0) && h.CanRedo() == (at < len(versions)-1)
				if !rightSteps || !reflect.DeepEqual(h.Current(), versions[at]) {
					t.Fatalf("version %d is %+v, want %+v", at, h.Current(), versions[at])
				}
			},
		})
	})
}

func TestHistoryRefusesBadEditsAndSkipsEmptyOnes(t *testing.T) {
	d := triangle()
	h := drawing.NewHistory(d)
	says(t, h.Do("bad", func(d *drawing.Design) { d.AddEdge("v1", "nowhere") }), "nowhere")
	if do(t, h, func(d *drawing.Design) { d.Remove("nothing") }) != d || h.CanUndo() {
		t.Error("an edit that changed nothing made a step")
	}
}

func TestUndoAndRedoNameTheirStep(t *testing.T) {
	h := drawing.NewHistory(triangle())
	for _, name := range []string{"first", "second"} {
		prints(t, h.Do(name, func(d *drawing.Design) { d.Name = name }), "<nil>")
	}
	var names []string
	for _, step := range []func() (string, bool){h.Undo, h.Undo, h.Undo, h.Redo, h.Redo, h.Redo} {
		name, _ := step()
		names = append(names, name)
	}
	is(t, names, `["second","first","","first","second",""]`)
}
