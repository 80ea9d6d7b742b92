package app

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/layout"
)

// recoveryFolder is with the user's settings, since a cache may be cleared at any time.
func recoveryFolder() string {
	config, err := os.UserConfigDir()
	if err != nil {
		config = os.TempDir()
	}
	return filepath.Join(config, "netrel", "recovery")
}

func (w *workspace) startRecovery(folder string) {
	warn := func(err error) {
		w.tell("Unsaved work is not being backed up", sentence(err), "Save often: it could not be recovered after a crash.")
	}
	recovery, err := document.NewRecovery(folder)
	if err != nil {
		warn(err)
		return
	}
	recovery.OnError = func(err error) { w.environment.Post(func() { warn(err) }) }
	w.environment.Recovery = recovery
	w.inBackground(func() func() {
		orphans := recovery.Orphans(context.Background())
		for _, o := range orphans {
			layout.Complete(context.Background(), o.Design) // a copy has its positions, unless someone has edited it
		}
		return func() { w.offerBack(orphans) }
	})
}

func (w *workspace) offerBack(orphans []document.Orphan) {
	if len(orphans) == 0 {
		return
	}
	lines := []string{"netrel was closed while this work was not saved:"}
	for _, o := range orphans {
		lines = append(lines, fmt.Sprintf("•  %s (%s), %s", words.Shorten(cmp.Or(o.Origin, o.Design.Name, "Untitled"), 120), words.Size(o.Design), humanize.Time(o.Saved)))
	}
	discard := func() {
		for _, o := range orphans {
			_ = o.Discard() // at worst it is offered once more
		}
	}
	w.ask("Recover unsaved work?", paragraph(strings.Join(lines, "\n")), messageWidth, answer{label: "Later"}, answer{"Discard", discard}, answer{"Recover", func() {
		for _, o := range orphans {
			w.restore(o)
		}
		if w.environment.Recovery.Flush() == nil { // the work is in a copy at every moment
			discard()
		}
	}})
}

func (w *workspace) restore(o document.Orphan) {
	doc := w.newDocument(o.Design)
	// A file that was written after the copy is not known to the document, so saving will ask first.
	if info, err := os.Stat(o.Origin); err == nil && !info.ModTime().After(o.Saved) {
		doc.Seen = document.FingerprintOf(o.Origin)
	}
	doc.Path = o.Origin
	older := slices.IndexFunc(w.tabs, func(t *tab) bool { return t.Path != "" && t.Path == o.Origin && !t.Unsaved() })
	if older >= 0 {
		defer w.remove(w.tabs[older])
	}
	w.addInstead(doc).MarkUnsaved()
}
