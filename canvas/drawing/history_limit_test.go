package drawing

import (
	"slices"
	"testing"
)

func TestAFullHistoryForgetsItsOldestStep(t *testing.T) {
	ring, _ := Ring(500)
	const room = historyComponents / 1001
	// Filling the history by edits would take all the memory that the limit allows.
	h := &History{versions: slices.Repeat([]version{{design: ring}}, room), current: room - 1}
	if err := h.Do("rename", func(d *Design) { d.Name = "new" }); err != nil || h.Current().Name != "new" {
		t.Fatalf("the edit gave %v and the name %q", err, h.Current().Name)
	}
	steps := 0
	for h.CanUndo() {
		h.Undo()
		steps++
	}
	if steps != room-1 {
		t.Errorf("%d steps can be undone, want %d", steps, room-1)
	}
}
