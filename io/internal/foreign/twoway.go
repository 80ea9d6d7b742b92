package foreign

import (
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/canvas/scene/words"
)

// ReverseAttribute marks the one-way edge that stands for the way back along a two-way edge, whose id it holds.
const ReverseAttribute = "netrel_reverse_of"

// SplitTwoWayEdges makes every edge one-way if any is, since other tools' graphs are directed or undirected
// as a whole. Each two-way edge is followed by its opposite, which has no cost and bears ReverseAttribute.
func (x *Exported) SplitTwoWayEdges() {
	if !x.AnyDirected || !x.AnyUndirected {
		return
	}
	taken := map[string]bool{}
	for _, items := range x.Items {
		for _, item := range items {
			taken[item.ID] = true
		}
	}
	edges := x.Items[Edges]
	x.Items[Edges] = nil
	for _, e := range edges {
		x.add(Edges, Item{e.ID, e.From, e.To, true, e.Attributes})
		if e.Directed {
			continue
		}
		attributes := slices.DeleteFunc(slices.Clone(e.Attributes), func(a Attribute) bool {
			return a.Name == attribute.Cost.Key
		})
		attributes = append(attributes, Attribute{ReverseAttribute, e.ID})
		x.add(Edges, Item{FreeName(e.ID+"_back", taken), e.To, e.From, true, attributes})
	}
	x.AnyUndirected = false
	x.Notes = append(x.Notes, "Other tools cannot mix one-way and two-way edges, so each two-way edge was written as "+
		"two opposite one-way edges, which netrel joins again. Another tool will let the two fail separately. "+
		"With one source, or one target, and no shared risks, that gives the same reliability; otherwise it may not.")
}

// FreeName gives a name, with as many underscores after it as make it new, and marks that as taken.
func FreeName(name string, taken map[string]bool) string {
	for taken[name] {
		name += "_"
	}
	taken[name] = true
	return name
}

// reversal is an edge that bore ReverseAttribute: its index, and the id that it named.
type reversal struct {
	index int
	of    string
}

// joinReversals undoes SplitTwoWayEdges, except where another tool has since changed one of a pair.
func (b *Builder) joinReversals() {
	if len(b.reversals) == 0 {
		return
	}
	edges := b.design.Edges
	byID := make(map[string]*drawing.Edge, len(edges))
	for i := range edges {
		byID[edges[i].ID] = &edges[i]
	}
	joined := make([]bool, len(edges))
	var apart []string
	for _, r := range b.reversals {
		forth, back := byID[r.of], &edges[r.index]
		if forth == nil || forth == back || !mirrors(forth, back) {
			apart = append(apart, r.of)
			continue
		}
		forth.Directed = drawing.Optional[bool]{}
		joined[r.index] = true
	}
	b.design.Edges = edges[:0]
	for i := range edges {
		if !joined[i] {
			b.design.Edges = append(b.design.Edges, edges[i])
		}
	}
	if len(apart) > 0 {
		b.Warn("The two directions of %s no longer match, so each was read as an edge of its own: %s.",
			words.Count(len(apart), "exported two-way edge", "exported two-way edges"), quoted(apart))
	}
}

// mirrors reports whether two edges are alike but for their cost, and run between the same ends in opposite ways.
// Once a tool has made them two-way, either may be written first.
func mirrors(forth, back *drawing.Edge) bool {
	opposite := forth.From == back.To && forth.To == back.From
	parallel := forth.From == back.From && forth.To == back.To && !back.Directed.Or(false)
	return (opposite || parallel) && forth.Failure == back.Failure && forth.Delay == back.Delay &&
		forth.Fading == back.Fading && forth.Length == back.Length
}
