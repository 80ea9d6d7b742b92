// Package cache keeps go-graphviz's compiled code out of the shared temporary folder.
//
// That library's init runs whatever code it finds cached in the temporary folder, where another user
// could have put it. So this package points that folder at one of the user's own just before that init,
// and package restore points it back just after. The library still works for a program that uses it too.
//
// The timing follows from the rule that packages start in the order of their paths once their imports have.
// This one waits only for wazero, and the library waits for a package under wazero as well, which sorts later.
package cache

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"

	_ "github.com/tetratelabs/wazero" // so that no package of the program starts between this and the library
)

// JobVariable tells a process that it is the child that runs Graphviz, and gives it an engine and a format.
const JobVariable = "NETREL_GRAPHVIZ_JOB"

// TempVariable gives the name of the environment variable that names the temporary folder.
func TempVariable() string {
	if runtime.GOOS == "windows" {
		return "TMP"
	}
	return "TMPDIR"
}

// Folder gives a folder that no other user can write to, and makes it if need be.
func Folder() (string, error) {
	all, err := os.UserCacheDir()
	if err != nil {
		return "", err
	}
	folder := filepath.Join(all, "netrel", "graphviz")
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return "", err
	}
	for _, path := range []string{filepath.Dir(folder), folder} {
		if info, err := os.Stat(path); err != nil || !isPrivate(info) {
			return "", errors.New("other users can write to " + path)
		}
	}
	return folder, nil
}

// restore undoes what init did to the environment. It is nil if that was nothing.
var restore func()

func init() {
	if os.Getenv(JobVariable) != "" { // the parent has chosen the folder
		return
	}
	folder, err := Folder()
	if err != nil {
		folder = os.DevNull // nothing can be cached under this, so the library compiles afresh
	}
	// Setting a variable fails only for a malformed name.
	restore = func() { _ = os.Unsetenv(TempVariable()) }
	if before, wasSet := os.LookupEnv(TempVariable()); wasSet {
		restore = func() { _ = os.Setenv(TempVariable(), before) }
	}
	_ = os.Setenv(TempVariable(), folder)
}

// Restore gives the program its own temporary folder again.
func Restore() {
	if restore != nil {
		restore()
	}
}
