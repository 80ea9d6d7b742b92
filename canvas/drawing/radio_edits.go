package drawing

// linkEdits is what the user has chosen of the radio links that their ends would otherwise decide.
type linkEdits struct {
	// oneWay holds the ids of the links that run one way by choice, and not for want of range.
	oneWay map[string]bool
}

// noteLinkEdits compares a design with the one before an edit, and settles what the edit means for its links.
func (d *Design) noteLinkEdits(before *Design) linkEdits {
	old := map[string]*Edge{}
	for i := range before.Edges {
		if e := &before.Edges[i]; e.Radio || e.Fading.set {
			old[e.ID] = e
		}
	}
	edits := linkEdits{oneWay: map[string]bool{}}
	if len(old) == 0 {
		return edits
	}
	find := before.vertexFinder()
	for i := range d.Edges {
		e := &d.Edges[i]
		was := old[e.ID]
		if was == nil {
			continue
		}
		if e.statesChance() && !was.statesChance() && e.Fading == was.Fading {
			e.Fading = Number{}
		}
		if !e.Radio || !was.Radio {
			continue
		}
		if pairOf(e.From, e.To) != pairOf(was.From, was.To) { // it is now an edge drawn by hand
			e.Radio = false
			e.Fading = Number{}
			d.Radio.Blocked = append(d.Radio.Blocked, pairOf(was.From, was.To))
			continue
		}
		wasChosen := before.IsDirected(was) && before.carries(find(was.To), find(was.From))
		turned := e.From != was.From || e.Directed != was.Directed
		if (turned || wasChosen) && d.IsDirected(e) {
			edits.oneWay[e.ID] = true
		}
	}
	return edits
}

// statesChance reports whether a model is a plain probability. On a radio link that is the whole truth, as where it
// was measured, so the link does not fade as well.
func (f *Failure) statesChance() bool { return f.P.set || f.Q.set }

// carries reports whether one vertex's radio reaches another. Either may be nil.
func (d *Design) carries(from, to *Vertex) bool {
	return from != nil && to != nil && isWithin(from.Distance(to), d.VertexEquipment(from).Range.value)
}

// eachVersion1Link visits the radio links whose "q" is not the user's, but the one that the first release worked out
// from the shadowing and the default edge's probability, to four digits.
func (d *Design) eachVersion1Link(visit func(e *Edge, fading float64)) {
	if !d.Radio.Shadowing.set {
		return
	}
	find := d.vertexFinder()
	broken := d.Defaults.Edge.Q.Or(1 - d.Defaults.Edge.P.Or(1))
	for i := range d.Edges {
		e := &d.Edges[i]
		if !e.Radio || !e.Q.set || e.Fading.set {
			continue
		}
		from, to := find(e.From), find(e.To)
		if !d.carries(from, to) {
			continue
		}
		out := d.VertexEquipment(from).Range.value
		back := d.VertexEquipment(to).Range.value
		fading := d.Radio.fading(from.Distance(to), out, back)
		if e.Q.value == significant(broken+(1-broken)*fading, 4) {
			visit(e, fading)
		}
	}
}

// upgradeLinks lets the first release's shadowed links follow the default edge, and fade as well.
func (d *Design) upgradeLinks() {
	d.eachVersion1Link(func(e *Edge, fading float64) {
		e.Q = Number{}
		e.Fading = Some(significant(fading, fadingDigits))
	})
}
