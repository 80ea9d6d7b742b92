// Package restore gives the program its temporary folder back as soon as go-graphviz has started. See package cache.
package restore

import (
	_ "github.com/goccy/go-graphviz/cgraph" // so that this starts just after the library

	"github.com/netrel/netrel/io/internal/graphviz/cache"
)

func init() { cache.Restore() }
