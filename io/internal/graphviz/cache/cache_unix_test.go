//go:build unix

package cache

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestAFolderThatOthersCanWriteToIsRefused(t *testing.T) {
	home := t.TempDir()
	t.Setenv("XDG_CACHE_HOME", home)
	t.Setenv("HOME", home)
	folder, err := Folder()
	if err != nil || !strings.HasPrefix(folder, home) {
		t.Fatalf("got %q, %v", folder, err)
	}
	if err := os.Chmod(filepath.Dir(folder), 0o777); err != nil {
		t.Fatal(err)
	}
	if folder, err := Folder(); err == nil {
		t.Errorf("%s was accepted", folder)
	}
}

func TestTheTemporaryFolderIsMovedUntilItIsRestored(t *testing.T) {
	moved := os.TempDir()
	Restore()
	if os.TempDir() == moved {
		t.Errorf("it is still %s", moved)
	}
}
