package storage

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/dustin/go-humanize"

	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/layout"
)

// RecoveryFolder is with the user's settings, since a cache may be cleared at any time.
func RecoveryFolder() string {
	config, err := os.UserConfigDir()
	if err != nil {
		config = os.TempDir()
	}
	return filepath.Join(config, "netrel", "recovery")
}

// StartRecovery begins to keep copies of unsaved work in folder, and offers back any that a crash has left there.
// If copies cannot be kept, it tells the user and gives nil.
func StartRecovery(folder string, stack *dialogs.Stack, open *tabs.List) *document.Recovery {
	warn := func(err error) {
		stack.Tell("Unsaved work is not being backed up", widgets.Sentence(err),
			"Save often: it could not be recovered after a crash.")
	}
	recovery, err := document.NewRecovery(folder)
	if err != nil {
		warn(err)
		return nil
	}
	recovery.OnError = func(err error) { stack.Post(func() { warn(err) }) }
	stack.Go(func() {
		ctx := context.Background()
		orphans := recovery.Orphans(ctx)
		for _, o := range orphans {
			layout.Complete(ctx, o.Design) // a copy has its positions, unless someone has edited it
		}
		if len(orphans) > 0 {
			stack.Post(func() { offer{orphans, recovery, open}.ask(stack) })
		}
	})
	return recovery
}

// offer is unsaved work that the user may have back.
type offer struct {
	orphans  []document.Orphan
	recovery *document.Recovery
	tabs     *tabs.List
}

func (o offer) ask(stack *dialogs.Stack) {
	lines := []string{"netrel was closed while this work was not saved:"}
	for _, orphan := range o.orphans {
		name := words.Shorten(cmp.Or(orphan.Origin, orphan.Design.Name, "Untitled"), 120)
		age := humanize.Time(orphan.Saved)
		lines = append(lines, fmt.Sprintf("•  %s (%s), %s", name, words.Size(orphan.Design), age))
	}
	stack.Ask("Recover unsaved work?", strings.Join(lines, "\n"),
		dialogs.Answer{Label: "Later"},
		dialogs.Answer{Label: "Discard", Then: o.discard},
		dialogs.Answer{Label: "Recover", Then: o.accept})
}

func (o offer) discard() {
	for _, orphan := range o.orphans {
		_ = orphan.Discard() // at worst it is offered once more
	}
}

// accept gives each design a tab, in place of one that shows its file as it was saved.
func (o offer) accept() {
	for _, orphan := range o.orphans {
		older := o.tabs.Find(func(t *tabs.Tab) bool { return t.Path != "" && t.Path == orphan.Origin && !t.Unsaved() })
		o.tabs.Open(orphan.Design, orphan.File()).MarkUnsaved()
		if older != nil {
			o.tabs.Remove(older)
		}
	}
	if o.recovery.Flush() == nil { // the old copies go only once the new ones are written
		o.discard()
	}
}
