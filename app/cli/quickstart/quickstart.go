// Package quickstart keeps go-graphviz from starting up in any process but the
// child that uses it. It is the program's own: only main may import it.
//
// That library compiles its WebAssembly in an init function. This takes longer
// than most solves, and panics if its cache is damaged.
// Go has no way to defer an init, so this package marks those inits as
// done. It runs first because packages start in the order of their paths once
// their imports have, and the library waits for github.com/tetratelabs/wazero.
package quickstart

import (
	"os"
	_ "unsafe" // for go:linkname
)

// initTask is the head of the runtime's record of one package's init.
type initTask struct{ state uint32 }

const initDone = 2

//go:linkname wasm github.com/goccy/go-graphviz/internal/wasm..inittask
var wasm initTask

//go:linkname cgraph github.com/goccy/go-graphviz/cgraph..inittask
var cgraph initTask

//go:linkname gvc github.com/goccy/go-graphviz/gvc..inittask
var gvc initTask

//go:linkname top github.com/goccy/go-graphviz..inittask
var top initTask

// The package that gives the library a private cache has nothing to do where it does not start.
//
//go:linkname cache github.com/netrel/netrel/io/internal/graphviz/cache..inittask
var cache initTask

func init() {
	if os.Getenv("NETREL_GRAPHVIZ_JOB") == "" {
		wasm.state, cgraph.state, gvc.state, top.state = initDone, initDone, initDone, initDone
		cache.state = initDone
	}
}
