package drawing

import (
	"maps"
	"slices"
)

// withoutMembers drops members, then the groups that this empties, and lowers a need that is now too high.
func withoutMembers(groups []Group, gone map[string]bool) []Group {
	kept := groups[:0]
	for _, g := range groups {
		before := len(g.Members)
		g.Members = slices.DeleteFunc(g.Members, func(id string) bool { return gone[id] })
		if g.Need.set && g.Area == nil {
			g.Need.value = min(g.Need.value, len(g.Members))
		}
		if g.Area != nil && !gone[g.Area.ID] || g.Area == nil && (len(g.Members) > 0 || before == 0) {
			kept = append(kept, g)
		}
	}
	return kept
}

// Toggle takes a vertex out of all the groups, or if it is in none makes it a
// required terminal: it joins the last plain group, one with no name and no need.
func Toggle(groups []Group, id string) []Group {
	if slices.ContainsFunc(groups, func(g Group) bool { return g.Area == nil && slices.Contains(g.Members, id) }) {
		return withoutMembers(groups, map[string]bool{id: true})
	}
	for i, g := range slices.Backward(groups) {
		if g.isPlain() {
			groups[i].Members = append(g.Members, id) //nolint:gocritic // g is a copy of groups[i]
			return groups
		}
	}
	return append(groups, Group{Members: []string{id}})
}

// Regroup adds a group, and takes its members out of the plain groups, where
// they would all still be required.
func Regroup(groups []Group, added Group) []Group {
	members := setOf(added.Members)
	var out []Group
	for _, g := range groups {
		if g.isPlain() {
			out = append(out, withoutMembers([]Group{g}, members)...)
		} else {
			out = append(out, g)
		}
	}
	return append(out, added)
}

// TargetAllOthers makes every vertex that is not a source a required target.
// Where there is no such vertex, the sources are the targets.
func (d *Design) TargetAllOthers() {
	isSource := map[string]bool{}
	for _, g := range d.Sources {
		maps.Copy(isSource, setOf(g.Members))
	}
	var all, others []string
	for i := range d.Vertices {
		all = append(all, d.Vertices[i].ID)
		if !isSource[d.Vertices[i].ID] {
			others = append(others, d.Vertices[i].ID)
		}
	}
	if others == nil {
		others = all
	}
	d.Targets = []Group{{Members: others}}
}

func (g Group) isPlain() bool { return g.Name == "" && !g.Need.set && g.Area == nil }
