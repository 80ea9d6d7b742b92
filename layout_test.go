package main

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// layers lists the top folders, each of which may import only those before it.
var layers = []string{"assets", "solver", "canvas/drawing", "canvas/scene", "io", "canvas", "app"}

func layerOf(path string) int {
	return slices.IndexFunc(layers, func(layer string) bool { return strings.HasPrefix(path+"/", layer+"/") })
}

func TestImportsRunOneWay(t *testing.T) {
	const module = "github.com/netrel/netrel/"
	listing, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "./...").Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(listing)) {
		paths := strings.Fields(line)
		from, inFolder := strings.CutPrefix(paths[0], module)
		if !inFolder {
			continue
		} else if layerOf(from) < 0 {
			t.Errorf("%s is in none of the layers", from)
		}
		for _, imported := range paths[1:] {
			to, ours := strings.CutPrefix(imported, module)
			switch {
			case ours && layerOf(to) > layerOf(from),
				ours && from == "canvas" && strings.HasPrefix(to, "io/"),
				ours && from != "app" && (to == "app" || to == "canvas"),
				strings.HasPrefix(imported, "fyne.io/") && from != "app" && from != "canvas",
				strings.Contains(imported, "go-graphviz") && from != "io/internal/graphviz":
				t.Errorf("%s must not import %s", from, imported)
			}
		}
	}
}
