package cli_test

import (
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/netrel/netrel/app/cli"
	"github.com/netrel/netrel/io/files"
)

var update = flag.Bool("update", false, "rewrite the files that the scripts compare output with")

var program = cli.Program{
	Version:    "test",
	OpenWindow: func([]string, files.Settings) error { return errors.New("this is a test") },
}

func TestMain(m *testing.M) {
	netrel := func() { os.Exit(program.Run(os.Args[1:], os.Stdout, os.Stderr)) }
	testscript.Main(m, map[string]func(){"netrel": netrel})
}

const bridge = `{"netrel": 1, "defaults": {"edge": {"p": 0.9}},
"vertices": [{"id": "s", "x": 0, "y": 0}, {"id": "a", "x": 1, "y": -1}, {"id": "b", "x": 1, "y": 1},
	{"id": "t", "x": 2, "y": 0}],
"edges": [{"from": "s", "to": "a"}, {"from": "s", "to": "b"}, {"from": "a", "to": "b"}, {"from": "a", "to": "t"},
	{"from": "b", "to": "t"}],
"sources": [{"members": ["s"]}], "targets": [{"members": ["t"]}]}`

// Every script starts with bridge.netrel, and has the command "exits N ARGS", which runs netrel and checks its status.
func TestCommands(t *testing.T) {
	shared := t.TempDir() // so that Graphviz is compiled once
	testscript.Run(t, testscript.Params{
		Dir:           "testdata",
		UpdateScripts: *update,
		Setup: func(env *testscript.Env) error {
			env.Setenv("TMPDIR", shared)
			env.Setenv("XDG_CACHE_HOME", shared)
			return os.WriteFile(filepath.Join(env.WorkDir, "bridge.netrel"), []byte(bridge), 0o600)
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"exits": func(script *testscript.TestScript, _ bool, args []string) {
				status := 0
				if exit, ok := errors.AsType[*exec.ExitError](script.Exec("netrel", args[1:]...)); ok {
					status = exit.ExitCode()
				}
				if strconv.Itoa(status) != args[0] {
					script.Fatalf("the exit status is %d", status)
				}
			},
		},
	})
}
