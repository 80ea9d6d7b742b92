package bdd

// A family of sets is a zero-suppressed diagram (Minato 1993) in the same nodes:
// Down leads to the sets that hold the variable, and Up to those that do not.
// False is no set at all, and True the empty set alone.

// family gives the sets of with, each with a level's variable added, and the sets of others.
func (m *Manager) family(level int32, with, others Ref) Ref {
	if with == False {
		return others
	}
	return m.intern(Node{level, with, others})
}

// MinimalCuts gives the family of the least sets of variables whose being down
// makes a monotone f false, without listing them (Rauzy 1993).
func (m *Manager) MinimalCuts(f Ref) Ref {
	if f <= True {
		return True - f
	}
	return m.remembered(operation{minimalCuts, f, f}, func() Ref {
		node := m.nodes[f]
		regardless := m.MinimalCuts(node.Up)
		return m.family(node.Level, m.without(m.MinimalCuts(node.Down), regardless), regardless)
	})
}

// without gives the sets of a that are not in b.
func (m *Manager) without(a, b Ref) Ref {
	if a == False || a == b {
		return False
	}
	if b == False {
		return a
	}
	return m.remembered(operation{without, a, b}, func() Ref {
		switch x, y := m.nodes[a], m.nodes[b]; {
		case x.Level < y.Level:
			return m.family(x.Level, x.Down, m.without(x.Up, b))
		case x.Level > y.Level:
			return m.without(a, y.Up)
		default:
			return m.family(x.Level, m.without(x.Down, y.Down), m.without(x.Up, y.Up))
		}
	})
}
