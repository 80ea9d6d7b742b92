package document

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/netrel/netrel/app/internal/fixture"
)

// running starts a program that keeps its copies under root.
func running(t *testing.T, root string) *surroundings {
	t.Helper()
	s := newSurroundings(t)
	recovery, err := NewRecovery(root)
	fixture.Must(t, err)
	s.Recovery = recovery
	t.Cleanup(recovery.Close)
	return s
}

func orphansIn(t *testing.T, root string) []Orphan {
	t.Helper()
	return running(t, root).Recovery.Orphans(t.Context())
}

// crash leaves unsaved work behind, with p = 0.5, and gives it as the next program finds it.
func crash(t *testing.T, root string, file File) Orphan {
	t.Helper()
	s := running(t, root)
	doc := s.open(fixture.Bridge())
	doc.File = file
	fixture.Must(t, doc.Do("Weaken", fixture.SetP(0.5)))
	fixture.Must(t, s.Recovery.Flush())
	fixture.Equal(t, "orphans while the program runs", len(orphansIn(t, root)), 0)
	s.Recovery.Close()
	orphans := orphansIn(t, root)
	if len(orphans) != 1 {
		t.Fatalf("found %d orphans, want 1", len(orphans))
	}
	return orphans[0]
}

func TestUnsavedWorkOutlivesItsProgram(t *testing.T) {
	root := t.TempDir()
	orphan := crash(t, root, File{Path: "/plans/bridge.netrel"})
	want := fixture.Bridge()
	fixture.SetP(0.5)(want)
	fixture.Alike(t, "design", orphan.Design, want)
	fixture.Equal(t, "origin", orphan.Origin, "/plans/bridge.netrel")
	fixture.Equal(t, "orphans until it is discarded", len(orphansIn(t, root)), 1)
	fixture.Must(t, orphan.Discard())
	fixture.Equal(t, "orphans afterwards", len(orphansIn(t, root)), 0)
}

func TestRecoveredImportIsNotTiedToItsSource(t *testing.T) {
	fixture.Equal(t, "file", crash(t, t.TempDir(), File{Path: "bridge.gml", Imported: true}).File(), File{})
}

func TestAChangeToTheFileIsNoticedAfterARecovery(t *testing.T) {
	for _, when := range []string{"never", "before the copy", "after the copy"} {
		path := filepath.Join(t.TempDir(), "bridge.netrel")
		fixture.Write(t, path, "{}")
		file := File{Path: path, Seen: FingerprintOf(path)}
		change := func(now string) {
			if now == when {
				fixture.Write(t, path, "[]")
				longAgo := time.Unix(1e9, 0) // as a tool that keeps a file's time would leave it
				fixture.Must(t, os.Chtimes(path, longAgo, longAgo))
			}
		}
		change("before the copy")
		orphan := crash(t, t.TempDir(), file)
		change("after the copy")
		orphan = crash(t, t.TempDir(), orphan.File()) // the recovered work is lost and recovered again
		doc := newSurroundings(t).open(orphan.Design)
		doc.File = orphan.File()
		fixture.Equal(t, "changed "+when, doc.ChangedOnDisk(), when != "never")
	}
}

func TestCopyGoesWithTheUnsavedWork(t *testing.T) {
	endings := map[string]func(*Document){
		"undo":  func(doc *Document) { doc.Undo() },
		"close": (*Document).Close,
		"save":  func(doc *Document) { mustSave(t, doc, filepath.Join(t.TempDir(), "x.netrel")) },
	}
	for name, end := range endings {
		for _, written := range []bool{false, true} {
			root := t.TempDir()
			s := running(t, root)
			doc := s.open(fixture.Bridge())
			fixture.Must(t, doc.Do("Weaken", fixture.SetP(0.5)))
			if written {
				fixture.Must(t, s.Recovery.Flush())
			}
			end(doc)
			s.Recovery.Close()
			left, _ := os.ReadDir(root)
			fixture.Equal(t, "folders left after "+name, len(left), 0)
		}
	}
}

func TestDamagedCopyIsLeftAlone(t *testing.T) {
	root := t.TempDir()
	path := crash(t, root, File{}).path
	fixture.Write(t, path, "{")
	fixture.Equal(t, "orphans", len(orphansIn(t, root)), 0)
	fixture.Equal(t, "the copy", fixture.Read(t, path), "{")
}

func TestFailureToCopyIsReportedOnce(t *testing.T) {
	s := running(t, t.TempDir())
	reports := 0
	s.Recovery.OnError = func(error) { reports++ }
	s.Recovery.folder = filepath.Join(s.Recovery.folder, "missing")
	doc := s.open(fixture.Bridge())
	for _, p := range []float64{0.5, 0.6} {
		fixture.Must(t, doc.Do("Weaken", fixture.SetP(p)))
		if s.Recovery.Flush() == nil {
			t.Error("a copy was written into a folder that does not exist")
		}
	}
	fixture.Equal(t, "reports", reports, 1)
}
