package solver

import (
	"sync"

	"github.com/netrel/netrel/solver/internal/engine"
)

// Cache keeps the decision diagram of the last problem solved with it, within that solve's memory limit. A later
// problem with the same structure and other probabilities replays the diagram. The zero value is ready, and safe for
// concurrent use.
type Cache struct {
	mutex    sync.Mutex
	compiled *engine.Compiled
}

// take empties the cache, and gives what it held. A nil Cache holds nothing.
func (c *Cache) take() *engine.Compiled {
	if c == nil {
		return nil
	}
	c.mutex.Lock()
	defer c.mutex.Unlock()
	compiled := c.compiled
	c.compiled = nil
	return compiled
}

// put keeps the recordings of a solve that has ended, if it made any.
func (c *Cache) put(compiled *engine.Compiled) {
	if c == nil || compiled.DropUnrecorded() == 0 {
		return
	}
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.compiled = compiled
}
