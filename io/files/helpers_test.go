package files_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/files"
)

func read(tb testing.TB, name, text string) *files.Opened {
	tb.Helper()
	opened, err := files.Read(tb.Context(), name, []byte(text), files.Settings{})
	if err != nil {
		tb.Fatal(err)
	}
	return opened
}

func encode(tb testing.TB, name string, d *drawing.Design) string {
	tb.Helper()
	data, _, err := files.Encode(name, d)
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

// onDisk writes a temporary file and gives its path.
func onDisk(t *testing.T, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func says(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got the error %v, want it to say %s", err, want)
	}
}

func noted(t *testing.T, notes []string, want string) {
	t.Helper()
	if !strings.Contains(strings.Join(notes, "\n"), want) {
		t.Errorf("the notes %q do not say %s", notes, want)
	}
}
