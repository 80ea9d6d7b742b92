package app

import "testing"

func TestSuggestionIsAcceptedUndoablyAndCompared(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.pick("Make a variant")
	u.pick("Suggest improvements…")
	u.reply("1")
	u.settle()
	equal(t, "edges with the ghost", len(u.current.shown().Edges), 6)
	equal(t, "edges of the design", len(u.design().Edges), 5)
	u.current.editor.OnClick(u.current.shown().Edges[5].ID)
	u.sees("0.997848")
	u.pick("Compare…")
	u.answer("Compare")
	u.settle()
	u.answer("Close")
	u.undo()
	equal(t, "edges after undo", len(u.design().Edges), 5)
}
