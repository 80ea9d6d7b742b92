package drawing

import (
	"reflect"
	"slices"
)

// History is a design with its undoable past. Every version is a design of its
// own that is never changed, so a solver can go on reading one during later edits.
type History struct {
	versions []version
	current  int
}

type version struct {
	design *Design
	edit   string // what made it from the one before
}

const (
	// historyComponents bounds the components held by all versions together, at about 400 MB.
	historyComponents = 1_500_000
	// minVersions are kept however large the design is.
	minVersions = 10
)

// NewHistory starts from d, which must not be changed afterwards.
func NewHistory(d *Design) *History { return &History{versions: []version{{design: d}}} }

// Current gives the design as it stands. It must not be changed.
func (h *History) Current() *Design { return h.versions[h.current].design }

// Edited gives a copy of d with an edit made, and with its radio links and the
// members of its areas brought up to date. A radio link keeps whatever an edit gives it while it is in range.
// To pin one, so that it stays wherever its ends go, clear its [Edge.Radio].
func (d *Design) Edited(edit func(*Design)) (*Design, error) {
	next := d.Clone()
	next.upgradeLinks()
	edit(next)
	edits := next.noteLinkEdits(d)
	next.updateCoverage()
	return next, next.updateLinks(edits)
}

// Do applies edit to a copy of the design, as one step with the given name. An
// edit that leaves an invalid design is refused, and one that changes nothing is no step.
func (h *History) Do(name string, edit func(*Design)) error {
	next, err := h.Current().Edited(edit)
	if err == nil {
		err = next.Validate()
	}
	if err != nil {
		return err
	}
	if reflect.DeepEqual(next, h.Current()) {
		return nil
	}
	h.versions = append(slices.Delete(h.versions, h.current+1, len(h.versions)), version{next, name})
	most := max(historyComponents/(1+len(next.Vertices)+len(next.Edges)), minVersions)
	h.versions = slices.Delete(h.versions, 0, max(len(h.versions)-most, 0))
	h.current = len(h.versions) - 1
	return nil
}

// Undo goes back one step and gives its name, or reports that there is none.
func (h *History) Undo() (name string, ok bool) {
	if !h.CanUndo() {
		return "", false
	}
	h.current--
	return h.versions[h.current+1].edit, true
}

// Redo repeats the last step undone and gives its name, or reports that there is none.
func (h *History) Redo() (name string, ok bool) {
	if !h.CanRedo() {
		return "", false
	}
	h.current++
	return h.versions[h.current].edit, true
}

// CanUndo reports whether there is a step to undo.
func (h *History) CanUndo() bool { return h.current > 0 }

// CanRedo reports whether there is a step to redo.
func (h *History) CanRedo() bool { return h.current < len(h.versions)-1 }
