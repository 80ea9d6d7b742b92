package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"
)

// The tests in this package run the real program, as it is built for users.

var builtFolder string

func TestMain(m *testing.M) {
	m.Run()
	_ = os.RemoveAll(builtFolder)
}

var build = sync.OnceValues(func() (output []byte, err error) {
	builtFolder, err = os.MkdirTemp("", "netrel-test-")
	if err != nil {
		return nil, err
	}
	return exec.Command("go", "build", "-o", builtFolder, ".").CombinedOutput()
})

// shell runs commands in a folder of their own, with a home of their own.
type shell struct {
	t       *testing.T
	folder  string
	program string
	env     []string
}

func newShell(t *testing.T) *shell {
	t.Helper()
	if output, err := build(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	folder := t.TempDir()
	env := []string{"HOME=" + folder, "TMPDIR=" + folder, "PATH=" + os.Getenv("PATH")}
	return &shell{t: t, folder: folder, program: filepath.Join(builtFolder, "netrel"), env: env}
}

func (s *shell) command(name string, args ...string) *exec.Cmd {
	cmd := exec.Command(name, args...)
	cmd.Dir, cmd.Env = s.folder, s.env
	return cmd
}

func (s *shell) run(name string, args ...string) string {
	s.t.Helper()
	output, err := s.command(name, args...).CombinedOutput()
	if err != nil {
		s.t.Fatalf("%s %v: %v\n%s", name, args, err, output)
	}
	return string(output)
}

// start runs a command until the test ends.
func (s *shell) start(cmd *exec.Cmd) *exec.Cmd {
	s.t.Helper()
	if err := cmd.Start(); err != nil {
		s.t.Fatal(err)
	}
	s.t.Cleanup(func() { kill(cmd) })
	return cmd
}

func kill(cmd *exec.Cmd) {
	_ = cmd.Process.Kill() // it may have ended already
	_ = cmd.Wait()
}

func (s *shell) write(name, text string) {
	s.t.Helper()
	if err := os.WriteFile(filepath.Join(s.folder, name), []byte(text), 0o600); err != nil {
		s.t.Fatal(err)
	}
}

func (s *shell) read(name string) string {
	data, _ := os.ReadFile(filepath.Join(s.folder, name)) // a missing file reads as empty
	return string(data)
}

// until waits for something that another process will do.
func (s *shell) until(what string, done func() bool) {
	s.t.Helper()
	for deadline := time.Now().Add(2 * time.Minute); !done(); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			s.t.Fatal("gave up waiting for " + what)
		}
	}
}

func TestWithoutADisplayTheExampleIsPrinted(t *testing.T) {
	s := newShell(t)
	output := s.run(s.program)
	solved := strings.Contains(output, "0.97338851977")
	if !solved || !strings.Contains(output, "no display") || strings.Contains(output, "Fyne") {
		t.Error(output)
	}
}

func TestGraphvizStartsOnlyInItsChild(t *testing.T) {
	s := newShell(t)
	s.env = append(s.env, "GODEBUG=inittrace=1")
	output := s.run(s.program, "--version")
	if strings.Contains(output, "go-graphviz/internal/wasm") || !strings.Contains(output, "quickstart") {
		t.Error(output)
	}
}

func TestDamagedGraphvizCacheIsRebuilt(t *testing.T) {
	s := newShell(t)
	s.write("pair.netrel", `{"netrel": 1, "vertices": [{"id": "a"}, {"id": "b"}], "edges": [{"from": "a", "to": "b"}]}`)
	draw := func() string {
		return s.run(s.program, "report", "pair.netrel", "--all-terminal", "-o", "pair.svg") + s.read("pair.svg")
	}
	want := draw()
	cached, _ := filepath.Glob(filepath.Join(s.folder, ".cache/netrel/graphviz/*/*/*"))
	for _, path := range cached {
		if err := os.Truncate(path, 1000); err != nil {
			t.Fatal(err)
		}
	}
	if got := draw(); got != want || len(cached) == 0 {
		t.Errorf("with %d damaged files, got\n%s\nwant\n%s", len(cached), got, want)
	}
}

func TestAKilledSaveLeavesTheOldFileOrTheNew(t *testing.T) {
	s := newShell(t)
	s.run(s.program, "generate", "ring", "5", "-o", "old.netrel")
	s.run(s.program, "generate", "grid", "100", "100", "-o", "new.netrel")
	entries := func() int {
		found, _ := os.ReadDir(s.folder)
		return len(found)
	}
	old, fresh := s.read("old.netrel"), s.read("new.netrel")
	for round := range 12 {
		s.write("saved.netrel", old)
		before := entries()
		cmd := s.start(s.command(s.program, "convert", "new.netrel", "saved.netrel"))
		// The save has begun once there is another file, or the old one has changed.
		for began := time.Now(); entries() == before && s.read("saved.netrel") == old; {
			if time.Since(began) > time.Minute {
				t.Fatal("the save never began")
			}
		}
		time.Sleep(time.Duration(round*round) * 30 * time.Microsecond)
		kill(cmd)
		if saved := s.read("saved.netrel"); saved != old && saved != fresh {
			t.Fatalf("round %d left a file of %d bytes that is neither the old nor the new", round, len(saved))
		}
	}
}
