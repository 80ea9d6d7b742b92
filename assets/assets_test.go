package assets_test

import (
	"bytes"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/netrel/netrel/assets"
)

func TestEveryExampleFileIsOffered(t *testing.T) {
	paths, _ := filepath.Glob("examples/*.netrel")
	if len(paths) != len(assets.Examples()) {
		t.Errorf("there are %d files, and %d examples", len(paths), len(assets.Examples()))
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		same := func(e assets.Example) bool { return bytes.Equal(e.File, data) }
		if err != nil || !slices.ContainsFunc(assets.Examples(), same) {
			t.Errorf("%s is not offered (%v)", path, err)
		}
	}
}

func TestTheIconIsASquarePNG(t *testing.T) {
	if size, err := png.DecodeConfig(bytes.NewReader(assets.Icon)); err != nil || size.Width != size.Height {
		t.Errorf("got %+v, %v", size, err)
	}
}
