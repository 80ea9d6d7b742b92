package drawing

import "slices"

// AddTwin adds a second vertex like the one named, in the same place, with copies
// of its edges that cost nothing more. The twin shares its risks and its part in
// each phase, and can stand in for it as a terminal. It gives the twin's id, then its edges'.
func (d *Design) AddTwin(id string) (ids []string) {
	original := d.Vertex(id)
	if original == nil {
		return nil
	}
	names := d.newNamer()
	twin := *original
	twin.ID = names.fresh(id+"-", 2)
	twin.Label = original.Name() + " (twin)"
	d.Vertices = append(d.Vertices, twin)
	ids = []string{twin.ID}
	copies := map[string]string{id: twin.ID}
	for _, e := range d.Edges {
		if e.Radio || (e.From == id) == (e.To == id) {
			continue
		}
		copies[e.ID] = names.fresh("e", len(d.Edges)+1)
		if d.EdgeValues(&e).Cost.IsSet() {
			e.Cost = Some(0.0)
		}
		e.ID = copies[e.ID]
		if e.From == id {
			e.From = twin.ID
		} else {
			e.To = twin.ID
		}
		d.Edges = append(d.Edges, e)
		ids = append(ids, e.ID)
	}
	d.share(copies)
	d.eachGroupList(func(groups *[]Group) { *groups = withStandIn(*groups, id, twin.ID) })
	return ids
}

// share gives copies their originals' risks, absences and overrides.
func (d *Design) share(copies map[string]string) {
	extend := func(ids *[]string) {
		for _, id := range *ids {
			if twin, ok := copies[id]; ok {
				*ids = append(*ids, twin)
			}
		}
	}
	for i := range d.Risks {
		extend(&d.Risks[i].Members)
	}
	for i := range d.Phases {
		extend(&d.Phases[i].Absent)
		for id, twin := range copies {
			if override, ok := d.Phases[i].Overrides[id]; ok {
				d.Phases[i].Overrides[twin] = override
			}
		}
	}
}

// withStandIn adds a twin to its original's groups. From a group that needs all its members, the original
// moves to a new group instead, which needs either of the two.
func withStandIn(groups []Group, id, twin string) []Group {
	paired := false
	for i := range groups {
		switch g := &groups[i]; {
		case !slices.Contains(g.Members, id):
		case g.Required() == len(g.Members) && len(g.Members) > 1 && g.Area == nil:
			g.Members = slices.DeleteFunc(g.Members, func(member string) bool { return member == id })
			g.Need = Optional[int]{}
			paired = true
		default:
			g.Need = Some(g.Required())
			g.Members = append(g.Members, twin)
		}
	}
	if paired {
		groups = append(groups, Group{Members: []string{id, twin}, Need: Some(1)})
	}
	return groups
}
