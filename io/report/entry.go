package report

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/native"
	"github.com/netrel/netrel/io/layout"
	"github.com/netrel/netrel/solver"
)

// Entry is one design with its result. Only a picture can do without the result.
type Entry struct {
	Name   string
	Design *drawing.Design
	Result *solver.Result
	// Deadline, if set, adds the probability of working within that delay, or that many hops.
	Deadline drawing.Number

	file, checksum string
}

// NewEntry names a design by its own name, or failing that by its file's.
func NewEntry(path string, d *drawing.Design, result *solver.Result) Entry {
	file := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	return Entry{Name: cmp.Or(d.Name, file), Design: d, Result: result, file: file}
}

// Placed gives the entry ready for a report: with its design's checksum, and a position for every vertex.
func (e Entry) Placed(ctx context.Context) (placed Entry, notes []string) {
	saved, _ := native.Write(e.Design) // a valid design can be written
	e.checksum = fmt.Sprintf("%x", sha256.Sum256(saved))
	if layout.Needed(e.Design) {
		e.Design = e.Design.Clone()
		notes = layout.Complete(ctx, e.Design)
	}
	return e, notes
}

func (e Entry) title() string { return words.Shorten(e.Name, 80) }

// NameApart gives entries that share a name their files' names, and failing that a number.
func NameApart(entries []Entry) {
	renameNamesakes(entries, func(i int) string { return entries[i].file })
	renameNamesakes(entries, func(i int) string { return fmt.Sprintf("%s (%d)", entries[i].Name, i+1) })
}

func renameNamesakes(entries []Entry, newName func(i int) string) {
	count := map[string]int{}
	for _, e := range entries {
		count[e.Name]++
	}
	for i, e := range entries {
		if count[e.Name] > 1 {
			entries[i].Name = newName(i)
		}
	}
}

// namedEntry is an entry with what to call each of its components.
type namedEntry struct {
	Entry
	names map[string]string
}

func (e Entry) withNames() namedEntry { return namedEntry{e, words.Names(e.Design)} }

func (e namedEntry) name(id string) string { return e.names[id] }

func (e namedEntry) list(ids []string) string {
	names := make([]string, len(ids))
	for i, id := range ids {
		names[i] = e.name(id)
	}
	return strings.Join(names, ", ")
}

func (e Entry) reliability() words.Figure { return words.ReliabilityOf(e.Design, e.Result) }

// shortList is list for a sentence: it counts all but the first few.
func (e namedEntry) shortList(ids []string) string {
	const named = 4
	if len(ids) <= named {
		return e.list(ids)
	}
	return fmt.Sprintf("%s and %d more", e.list(ids[:named]), len(ids)-named)
}
