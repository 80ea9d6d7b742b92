package solver

import (
	"sync"

	"github.com/netrel/netrel/solver/internal/exact"
	"github.com/netrel/netrel/solver/internal/network"
)

// Cache keeps the decision diagram of the last problem solved with it, within
// that solve's memory limit. A later problem with the same structure and other
// probabilities replays the diagram. The zero value is ready, and safe for concurrent use.
type Cache struct {
	mutex   sync.Mutex
	circuit *exact.Circuit
}

// take hands over the cached circuit if it is n's, and empties the cache either way.
func (c *Cache) take(n *network.Network) *exact.Circuit {
	if c == nil {
		return nil
	}
	c.mutex.Lock()
	defer c.mutex.Unlock()
	circuit := c.circuit
	if c.circuit = nil; circuit == nil || !circuit.Net.Equal(n) {
		return nil
	}
	return circuit
}

func (c *Cache) put(circuit *exact.Circuit) {
	if c == nil || circuit == nil {
		return
	}
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.circuit = circuit
}

// recordedCircuit gives the job's circuit if it is worth keeping.
func (j *job) recordedCircuit() *exact.Circuit {
	if j.circuit == nil || !j.circuit.Recorded() {
		return nil
	}
	return j.circuit
}
