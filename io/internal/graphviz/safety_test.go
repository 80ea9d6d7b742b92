package graphviz

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/netrel/netrel/io/internal/graphviz/cache"
)

func TestGraphvizCannotOpenTheFilesThatAGraphNames(t *testing.T) {
	t.Chdir(t.TempDir())
	const dot = `graph { a [image="large.png"]; b [shape=custom, shapefile="large.png"]
c [label=<<TABLE><TR><TD><IMG SRC="large.png"/></TD></TR></TABLE>>] }`
	layOut := func() string {
		output, err := Run(t.Context(), "dot", "plain", []byte(dot))
		return fmt.Sprint(string(output), err)
	}
	without := layOut()
	var picture bytes.Buffer
	if err := png.Encode(&picture, image.NewGray(image.Rect(0, 0, 900, 900))); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile("large.png", picture.Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}
	if with := layOut(); with != without {
		t.Errorf("the picture changed the layout from\n%s\nto\n%s", without, with)
	}
}

func TestAProgramLeavesTheSharedTemporaryFolderAlone(t *testing.T) {
	const marker = "NETREL_TEST_TEMP"
	if want := os.Getenv(marker); want != "" { // this is the program
		if _, err := Run(t.Context(), "nop", "dot_json", []byte("graph { a }")); err != nil {
			t.Error(err)
		}
		if got := filepath.Clean(os.TempDir()); got != want {
			t.Errorf("the temporary folder was left as %s", got)
		}
		return
	}
	shared := t.TempDir()
	program := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
	program.Env = append(os.Environ(), marker+"="+shared, cache.TempVariable()+"="+shared)
	if output, err := program.CombinedOutput(); err != nil || !strings.Contains(string(output), "PASS") {
		t.Errorf("%s%v", output, err)
	}
	if left, err := os.ReadDir(shared); err != nil || len(left) > 0 {
		t.Errorf("the folder holds %v, %v", left, err)
	}
}
