package app

import (
	"testing"

	"github.com/netrel/netrel/app/internal/fixture"
)

func TestSuggestionIsAcceptedUndoablyAndCompared(t *testing.T) {
	u := newUser(t)
	u.drawBridge()
	u.pick("Make a variant")
	u.pick("Suggest improvements…")
	u.Reply("1")
	u.Settle()
	fixture.Equal(t, "edges with the ghost", len(u.tab().Shown().Edges), 6)
	fixture.Equal(t, "edges of the design", len(u.design().Edges), 5)
	u.tab().Editor.OnClick(u.tab().Shown().Edges[5].ID)
	u.sees("0.997848")
	u.pick("Compare…")
	u.Answer("Compare")
	u.Settle()
	u.Answer("Close")
	u.pick("Undo")
	fixture.Equal(t, "edges after undo", len(u.design().Edges), 5)
}
