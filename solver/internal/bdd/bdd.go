// Package bdd holds reduced ordered binary decision diagrams (Bryant 1986).
// Combining two of them takes time up to the product of their sizes.
package bdd

import (
	"context"
	"math"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// Ref names a function. Equal functions have equal Refs, and a node's Ref is above its children's.
type Ref int32

// The two constants.
const (
	False Ref = iota
	True
)

// Node decides one variable, numbered by its place in the order.
type Node struct {
	Level    int32
	Down, Up Ref
}

// Manager owns a set of functions. Once it has run out of time or memory every
// operation gives False at once, and Err says why.
type Manager struct {
	nodes  []Node
	unique map[Node]Ref
	cache  map[operation]Ref

	ctx    context.Context // the operations recurse deeply, and must all stop
	memory int64
	steps  int
	err    error
}

type operation struct {
	kind kind
	a, b Ref
}

type kind uint32

const (
	and kind = iota
	or
	without
	minimalCuts
)

// New makes a manager that keeps within ctx and a number of bytes.
func New(ctx context.Context, memory int64) *Manager {
	leaf := Node{Level: math.MaxInt32}
	return &Manager{
		nodes:  []Node{False: leaf, True: leaf},
		unique: map[Node]Ref{},
		cache:  map[operation]Ref{},
		ctx:    ctx,
		memory: memory,
	}
}

// Err says why the manager has stopped, if it has.
func (m *Manager) Err() error { return m.err }

// Spend counts memory that the caller holds towards the limit, and reports whether
// work may go on. With 0 bytes it checks the limits only on every 1024th call. When
// memory is short it first empties the cache of operations.
func (m *Manager) Spend(bytes int64) bool {
	const nodeBytes, cacheBytes = 72, 44 // with the slack of growing maps
	m.memory -= bytes
	m.steps++
	if m.steps%1024 != 0 && bytes == 0 || m.err != nil {
		return m.err == nil
	}
	if nodeBytes*int64(len(m.nodes))+cacheBytes*int64(len(m.cache)) > m.memory || len(m.nodes) > math.MaxInt32/2 {
		m.cache = map[operation]Ref{}
		if nodeBytes*int64(len(m.nodes)) > m.memory*3/4 {
			m.err = model.ErrMemoryLimit
			return false
		}
	}
	m.err = model.Stopped(m.ctx)
	return m.err == nil
}

// At gives a function's first decision.
func (m *Manager) At(f Ref) Node { return m.nodes[f] }

// intern gives the one Ref of a node.
func (m *Manager) intern(node Node) Ref {
	ref, known := m.unique[node]
	if !known {
		ref = Ref(len(m.nodes))
		m.nodes = append(m.nodes, node)
		m.unique[node] = ref
	}
	return ref
}

// decide gives the function that tests a level's variable, or leaves out a test that changes nothing.
func (m *Manager) decide(level int32, down, up Ref) Ref {
	if down == up {
		return up
	}
	return m.intern(Node{level, down, up})
}

// Variable is true while the variable at a level is up.
func (m *Manager) Variable(level int) Ref { return m.decide(int32(level), False, True) }

// Branches gives the cofactors of f: what it is with a level's variable down and
// up. The level must not come after f's first.
func (m *Manager) Branches(f Ref, level int32) (down, up Ref) {
	if node := m.nodes[f]; node.Level == level {
		return node.Down, node.Up
	}
	return f, f
}

// remembered gives an operation's result, computing it only the first time.
func (m *Manager) remembered(op operation, compute func() Ref) Ref {
	result, known := m.cache[op]
	if !known && m.Spend(0) {
		result = compute()
		m.cache[op] = result
	}
	return result
}

// And is true where both functions are.
func (m *Manager) And(a, b Ref) Ref { return m.apply(and, False, a, b) }

// Or is true where either function is.
func (m *Manager) Or(a, b Ref) Ref { return m.apply(or, True, a, b) }

// apply is And or Or. decisive is the constant that settles the result by itself.
func (m *Manager) apply(k kind, decisive, a, b Ref) Ref {
	a, b = min(a, b), max(a, b)
	switch {
	case a == decisive || b == decisive:
		return decisive
	case a <= True || a == b:
		return b
	}
	return m.remembered(operation{k, a, b}, func() Ref {
		level := min(m.nodes[a].Level, m.nodes[b].Level)
		aDown, aUp := m.Branches(a, level)
		bDown, bUp := m.Branches(b, level)
		return m.decide(level, m.apply(k, decisive, aDown, bDown), m.apply(k, decisive, aUp, bUp))
	})
}

// AtLeast is true where need or more of the functions are.
func (m *Manager) AtLeast(need int, functions []Ref) Ref {
	met := make([]Ref, need+1) // met[k]: at least k of those so far
	met[0] = True
	for i, f := range functions {
		if m.err != nil {
			return False
		}
		for k := min(i+1, need); k >= max(1, need-(len(functions)-1-i)); k-- {
			met[k] = m.Or(met[k], m.And(met[k-1], f))
		}
	}
	return met[need]
}

// Chance gives the probability of f, from the chance of the variable at each level.
func (m *Manager) Chance(f Ref, chances []model.Chance) model.Chance {
	values := make([]model.Chance, max(f, True)+1)
	values[False] = model.Chance{Down: 1}
	values[True] = model.Sure
	for ref := True + 1; ref <= f; ref++ {
		node := m.nodes[ref]
		values[ref] = chances[node.Level].Mix(values[node.Up], values[node.Down])
	}
	return values[f]
}

// Import converts a sweep's diagram of a monotone function. literal gives what each
// of its variables stands for: a constant, or a Variable at any level. It takes linear
// time where those levels are in the diagram's own order.
func (m *Manager) Import(d *sweep.Diagram, literal func(variable int) Ref) Ref {
	below := []Ref{False, True}
	for l := len(d.Links) - 1; l >= 0; l-- {
		links := d.Links[l]
		x := True
		if d.Variables[l] != sweep.NoVariable {
			x = literal(d.Variables[l])
		}
		level := m.nodes[x].Level
		refs := append(make([]Ref, 0, 2+len(links)/2), False, True)
		for i := 0; i < len(links); i += 2 {
			switch down, up := below[links[i]], below[links[i+1]]; {
			case !m.Spend(0):
				return False
			case x == True:
				refs = append(refs, up)
			case level < min(m.nodes[down].Level, m.nodes[up].Level):
				refs = append(refs, m.decide(level, down, up))
			default:
				refs = append(refs, m.Or(down, m.And(x, up)))
			}
		}
		below = refs
	}
	return below[2]
}
