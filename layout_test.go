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

// usesFyne reports whether a package is part of the user interface. A document is not.
func usesFyne(path string) bool {
	inWindow := strings.HasPrefix(path, "app/internal/") && path != "app/internal/document"
	return inWindow || path == "app" || path == "canvas"
}

// mayImport reports whether one of our packages may import another of ours. Both are named without the module.
func mayImport(from, to string) bool {
	switch {
	case layerOf(to) > layerOf(from), to == "app":
		return false
	case from == "canvas" && strings.HasPrefix(to, "io/"):
		return false
	default:
		return usesFyne(from) || !usesFyne(to)
	}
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
		}
		if layerOf(from) < 0 {
			t.Errorf("%s is in none of the layers", from)
		}
		for _, imported := range paths[1:] {
			to, ours := strings.CutPrefix(imported, module)
			switch {
			case ours && !mayImport(from, to),
				strings.HasPrefix(imported, "fyne.io/") && !usesFyne(from),
				strings.Contains(imported, "go-graphviz") && !strings.HasPrefix(from, "io/internal/graphviz"):
				t.Errorf("%s must not import %s", from, imported)
			}
		}
	}
}
