package atomic_test

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/netrel/netrel/io/internal/atomic"
)

func oldFile(t *testing.T, mode fs.FileMode) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "design")
	if err := os.WriteFile(path, []byte("the old text"), mode); err != nil {
		t.Fatal(err)
	}
	return path
}

// holds checks a file's contents, and that no temporary file is left beside it.
func holds(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("%s holds %q (%v), want %q", path, got, err, want)
	}
	if left, _ := filepath.Glob(filepath.Join(filepath.Dir(path), ".*")); left != nil {
		t.Errorf("left %v", left)
	}
}

func write(t *testing.T, path string) {
	t.Helper()
	if err := atomic.WriteFile(path, []byte("new")); err != nil {
		t.Fatal(err)
	}
}

func TestANewFileIsMade(t *testing.T) {
	path := filepath.Join(t.TempDir(), "design")
	write(t, path)
	holds(t, path, "new")
}

func TestTheOldFileIsReplacedNotOverwritten(t *testing.T) {
	path := oldFile(t, 0o600)
	reader, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = reader.Close() }()
	write(t, path)
	holds(t, path, "new")
	if seen, _ := io.ReadAll(reader); string(seen) != "the old text" {
		t.Errorf("a reader of the old file saw %q", seen)
	}
}

func TestLinksAndPermissionsAreKept(t *testing.T) {
	path := oldFile(t, 0o600)
	if err := os.Symlink(path, path+"-link"); err != nil {
		t.Skip(err)
	}
	write(t, path+"-link")
	holds(t, path, "new")
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("the file is now %v (%v)", info, err)
	}
}

func TestAReadOnlyFileIsLeftAlone(t *testing.T) {
	path := oldFile(t, 0o400)
	if err := atomic.WriteFile(path, nil); err == nil || !strings.HasSuffix(err.Error(), "the file is read-only") {
		t.Errorf("got %v", err)
	}
	holds(t, path, "the old text")
}

func TestErrorsNameTheFileAndNotTheTemporaryOne(t *testing.T) {
	folder := t.TempDir()
	missing := filepath.Join(folder, "missing", "design")
	if err := atomic.WriteFile(missing, nil); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("got %v", err)
	}
	tooLong := filepath.Join(folder, strings.Repeat("x", 300))
	for _, path := range []string{missing, folder, tooLong} {
		err := atomic.WriteFile(path, nil)
		if err == nil {
			t.Fatalf("wrote %s", path)
		}
		if !strings.HasPrefix(err.Error(), "cannot write "+path) || strings.Contains(err.Error(), ".tmp") {
			t.Errorf("got %v", err)
		}
	}
	if left, _ := os.ReadDir(folder); len(left) > 0 {
		t.Errorf("left %v", left)
	}
}
