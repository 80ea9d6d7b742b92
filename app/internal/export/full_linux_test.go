package export

import (
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/fixture"
)

// A limit on the size of files makes a write fail part of the way through, as a full disk does.
// It binds the whole process, so the test runs itself again in another.
func TestExportThatFailsWhileWritingLosesNothing(t *testing.T) {
	const childKey = "NETREL_TEST_LIMIT_FILES"
	if os.Getenv(childKey) == "" {
		child := exec.CommandContext(t.Context(), os.Args[0], "-test.v", "-test.run=^"+t.Name()+"$")
		child.Env = append(os.Environ(), childKey+"=1")
		output, _ := child.CombinedOutput() // the output says how it went
		fixture.Contains(t, string(output), "--- PASS: "+t.Name())
		return
	}
	s, c := exporting(t, fixture.Bridge())
	s.Tab().Edit("Weaken", fixture.SetP(0.5))
	design := s.Design()
	for name, ask := range map[string]func(*document.Document){"old.pdf": c.AskToReport, "old.gml": c.AskToConvert} {
		folder := t.TempDir()
		path := filepath.Join(folder, name)
		fixture.Write(t, path, "precious")
		ask(s.Tab().Document)
		s.Reply(path)
		withFilesLimitedTo(t, 100, func() {
			s.Answer("Replace")
			s.Settle()
		})
		s.Dialog().Says("Nothing was exported", syscall.EFBIG.Error())
		s.Answer("OK")
		fixture.Equal(t, "the old file", fixture.Read(t, path), "precious")
		left, _ := os.ReadDir(folder)
		fixture.Equal(t, "files in the folder", len(left), 1)
	}
	fixture.Equal(t, "design", s.Design(), design)
	fixture.Equal(t, "unsaved", s.Tab().Unsaved(), true)
	fixture.Equal(t, "message", s.Announced, "")
}

func withFilesLimitedTo(t *testing.T, size uint64, do func()) {
	t.Helper()
	var usual syscall.Rlimit
	fixture.Must(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &usual))
	fixture.Must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: size, Max: usual.Max}))
	do()
	fixture.Must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &usual))
}
