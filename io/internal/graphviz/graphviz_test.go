package graphviz

import (
	"bytes"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestRunGivesTheOutputOfAChild(t *testing.T) {
	output, err := Run(t.Context(), "dot", "plain", []byte("digraph { a -> b }"))
	if err != nil || !bytes.Contains(output, []byte("\nedge a b ")) {
		t.Errorf("got %s, %v", output, err)
	}
}

func TestBadInputIsRefusedAndIsNoCrash(t *testing.T) {
	_, err := Run(t.Context(), "dot", "plain", []byte("graph {\n a -> b }"))
	if err == nil || errors.Is(err, ErrCrashed) || !strings.Contains(err.Error(), "line 2") {
		t.Errorf("got %v", err)
	}
}

func TestACancelledRunGivesTheCause(t *testing.T) {
	cause := errors.New("too slow")
	ctx, cancel := context.WithCancelCause(t.Context())
	cancel(cause)
	if _, err := Run(ctx, "dot", "plain", []byte("graph {}")); !errors.Is(err, cause) {
		t.Errorf("got %v", err)
	}
}

func TestRunNeedsNoCacheFolder(t *testing.T) {
	for _, variable := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(variable, "")
	}
	output, err := Run(t.Context(), "nop", "dot_json", []byte("graph { lonely }"))
	if err != nil || !bytes.Contains(output, []byte(`"lonely"`)) {
		t.Errorf("got %s, %v", output, err)
	}
}

func TestADamagedCacheIsSurvived(t *testing.T) {
	home := t.TempDir()
	for _, variable := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(variable, home)
	}
	damage := func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		return os.WriteFile(path, []byte("damaged"), 0o600)
	}
	for range 2 {
		if _, err := Run(t.Context(), "nop", "dot_json", []byte("graph { a }")); err != nil {
			t.Fatal(err)
		}
		if err := filepath.WalkDir(home, damage); err != nil {
			t.Fatal(err)
		}
	}
}

func TestTheChildCountsGraphsAndOverrulesTheFilesEngine(t *testing.T) {
	for dot, count := range map[string]string{"graph { layout=missing }": "1", "graph { a } graph { b }": "2"} {
		var output bytes.Buffer
		err := serve("nop", "dot_json", strings.NewReader(dot), &output)
		if want := `"` + CountAttribute + `": "` + count + `"`; err != nil || !strings.Contains(output.String(), want) {
			t.Errorf("%s gave %s, %v", dot, &output, err)
		}
	}
}

func TestTheChildRefusesAFileWithNoGraph(t *testing.T) {
	if err := serve("nop", "dot_json", strings.NewReader("// nothing"), new(bytes.Buffer)); err == nil {
		t.Error("it was accepted")
	}
}
