// Command netrel is a designer for networks that must keep working: a window
// that shows reliability, delay and weak points as you draw, and commands that do the same for scripts.
package main

import (
	_ "embed"
	"os"

	"github.com/BurntSushi/toml"

	"github.com/netrel/netrel/app"
	"github.com/netrel/netrel/app/cli"
	_ "github.com/netrel/netrel/app/cli/quickstart"
)

// An installed program has no FyneApp.toml beside it.
//
//go:embed FyneApp.toml
var manifest string

func main() {
	var metadata struct{ Details app.Identity }
	if _, err := toml.Decode(manifest, &metadata); err != nil {
		panic("FyneApp.toml is damaged: " + err.Error())
	}
	program := cli.Program{Version: metadata.Details.Version, OpenWindow: metadata.Details.Open}
	os.Exit(program.Run(os.Args[1:], os.Stdout, os.Stderr))
}
