package additions

import (
	"context"
	"fmt"
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/improve"
)

// radio works out the stations that could be added to a design, which are relays and gateways, and their links.
type radio struct {
	design *drawing.Design
	// shortest and longest are the ranges among the design's vertices. They are 0 where none has one.
	shortest, longest float64
}

func newRadio(d *drawing.Design) *radio {
	r := &radio{design: d}
	for i := range d.Vertices {
		if reach := d.VertexEquipment(&d.Vertices[i]).Range.Or(0); reach > 0 {
			if r.longest == 0 {
				r.shortest = reach
			}
			r.shortest = min(r.shortest, reach)
			r.longest = max(r.longest, reach)
		}
	}
	return r
}

// serves reports whether the design has a radio range.
func (r *radio) serves() bool { return r.longest > 0 }

func hasCost(d *drawing.Design, kind drawing.Kind) bool { return d.Defaults.Of(kind).Cost.Or(0) > 0 }

// station gives the vertex of a relay or gateway. It has only those values of its own that the defaults lack.
func (r *radio) station(a *Addition) drawing.Vertex {
	d := r.design
	v := drawing.Vertex{ID: a.siteID, Kind: drawing.Kind(a.Kind), X: a.X, Y: a.Y, Z: a.Z}
	if !hasCost(d, v.Kind) {
		v.Cost = drawing.Some[float64](usualCost)
	}
	equipment := d.VertexEquipment(&v)
	if equipment.Range.Or(0) == 0 {
		v.Range = drawing.Some(r.shortest)
	}
	if a.Kind == Relay && !equipment.Relays.Or(true) {
		v.Relays = drawing.Some(true)
	}
	return v
}

// reachOf is the furthest that a link of a station can go.
func (r *radio) reachOf(v *drawing.Vertex) float64 {
	return max(r.longest, r.design.VertexEquipment(v).Range.Or(0))
}

// linked gives a design of just two vertices, with the radio link between them if they have one.
func (r *radio) linked(u, v drawing.Vertex) *drawing.Design {
	pair := newPairDesign(r.design)
	pair.Vertices[0], pair.Vertices[1] = u, v
	linked, _ := pair.Edited(func(*drawing.Design) {}) // it fails only for very many links
	return linked
}

// solverLink gives the radio link between two vertices as the solver takes it, with its cost, if they have one.
func (r *radio) solverLink(u, v drawing.Vertex) (link solver.Edge, cost float64, ok bool) {
	pair := r.linked(u, v)
	if len(pair.Edges) == 0 {
		return link, 0, false
	}
	e := &pair.Edges[0]
	values := pair.EdgeValues(e)
	failure, err := values.Model()
	link = solver.Edge{From: e.From, To: e.To, Directed: pair.IsDirected(e), Failure: failure}
	return link, values.Cost.Or(0), err == nil
}

// neighbours lists those of some vertices that are near enough to a station to have a link with it.
func (r *radio) neighbours(station *drawing.Vertex, vertices []drawing.Vertex) (near []int) {
	reach := r.reachOf(station)
	for i := range vertices {
		if v := &vertices[i]; isWithin(station.Distance(v), reach) && isPlaced(v) {
			near = append(near, i)
		}
	}
	return near
}

// addStation adds a relay or gateway with its own radio links, and gives their ids.
func addStation(d *drawing.Design, a *Addition) []string {
	r := newRadio(d)
	v := r.station(a)
	if v.ID == "" {
		taken := d.IDs()
		for number := 1; v.ID == "" || slices.Contains(taken, v.ID); number++ {
			v.ID = fmt.Sprint(a.Kind, number)
		}
	}
	first := len(d.Edges)
	for _, i := range r.neighbours(&v, d.Vertices) {
		for _, e := range r.linked(d.Vertices[i], v).Edges {
			e.ID = ""
			d.Edges = append(d.Edges, e)
		}
	}
	if a.Kind == Gateway {
		_, groups := gatewayGroups(d)
		for _, g := range groups {
			g.Need = drawing.Some(g.Required())
			g.Members = append(g.Members, v.ID)
		}
	}
	d.Vertices = append(d.Vertices, v)
	d.FillIDs()
	ids := []string{v.ID}
	for _, e := range d.Edges[first:] {
		ids = append(ids, e.ID)
	}
	return ids
}

// gatewayGroups gives the groups that a new gateway joins, and the terminal that they all have. That is the first
// gateway in a group that leaves a choice of members, or has just one. Where no terminal is of the kind gateway, it is
// the first target, provided that one target is all that is needed.
func gatewayGroups(d *drawing.Design) (like string, groups []*drawing.Group) {
	isGateway := map[string]bool{}
	for i := range d.Vertices {
		if d.Vertices[i].Kind == drawing.Gateway {
			isGateway[d.Vertices[i].ID] = true
		}
	}
	var open []*drawing.Group
	for _, list := range groupLists(d) {
		for i := range list {
			if g := &list[i]; g.Area == nil && (len(g.Members) == 1 || g.Required() < len(g.Members)) {
				open = append(open, g)
			}
		}
	}
	for _, g := range open {
		if like == "" && !slices.ContainsFunc(g.Members, func(id string) bool { return !isGateway[id] }) {
			like = g.Members[0]
		}
	}
	if len(isGateway) == 0 && len(d.Targets) == 1 && d.Targets[0].Required() == 1 && len(d.Targets[0].Members) > 0 {
		like = d.Targets[0].Members[0]
	}
	return like, slices.DeleteFunc(open, func(g *drawing.Group) bool { return !slices.Contains(g.Members, like) })
}

// offerStations offers a relay at each site, and a gateway too if gateways have a cost.
func (c *catalogue) offerStations(ctx context.Context) {
	c.partial = true // since a station could stand anywhere
	kinds := []Kind{Relay}
	like, groups := gatewayGroups(c.design)
	if hasCost(c.design, drawing.Gateway) && len(groups) > 0 {
		kinds = append(kinds, Gateway)
	} else if hasCost(c.design, drawing.Gateway) {
		c.note("No gateway is suggested, since there is no group of gateways of which a new one could replace another.")
	}
	// A site takes time and room for each of its links, to the design's vertices and to other sites.
	const leastLinks = 100
	linksASite := leastLinks + 2*len(c.design.Edges)/len(c.design.Vertices)
	places := sitesOf(c.design, c.index, c.radio.shortest, max(c.most/linksASite, leastSites)/len(kinds))
	var stations []drawing.Vertex
	for _, kind := range kinds {
		for _, place := range places {
			if ctx.Err() != nil {
				break
			}
			a := Addition{Kind: kind, X: place.X, Y: place.Y, Z: place.Z, siteID: fmt.Sprint("\x00", len(stations))}
			v := c.radio.station(&a)
			site, cost := c.siteOf(&v)
			if kind == Gateway {
				site.Like = like
			}
			a.Cost = cost
			c.offer(a, improve.Candidate{Site: site})
			stations = append(stations, v)
		}
	}
	c.linkSites(stations)
}

// siteOf gives a station as the search sees it, and its cost with that of its links.
func (c *catalogue) siteOf(v *drawing.Vertex) (*improve.Site, float64) {
	values := c.design.VertexValues(v)
	failure, _ := values.Model() // the defaults of a valid design are valid
	site := &improve.Site{Vertex: solver.Vertex{ID: v.ID, Failure: failure}}
	total := values.Cost.Or(0)
	for _, i := range c.radio.neighbours(v, c.design.Vertices) {
		if link, cost, ok := c.radio.solverLink(c.design.Vertices[i], *v); ok {
			site.Links = append(site.Links, link)
			total += cost
		}
	}
	return site, total
}

// linkSites tells the search of the links between stations, which are the first candidates. Where there are too many,
// it keeps an even choice of them. A station that is built still gets all its links.
func (c *catalogue) linkSites(stations []drawing.Vertex) {
	var pairs [][2]int
	for u := range stations {
		for _, v := range c.radio.neighbours(&stations[u], stations[:u]) {
			pairs = append(pairs, [2]int{u, v})
		}
	}
	for _, pair := range evenly(pairs, max(c.most/2, leastSites*leastSites/2)) {
		if link, _, ok := c.radio.solverLink(stations[pair[0]], stations[pair[1]]); ok {
			for _, end := range pair {
				site := c.candidates[end].Site
				site.Links = append(site.Links, link)
			}
		}
	}
}

// HasRadio reports whether a design has a radio range, so that a search suggests relays and gateways.
func HasRadio(d *drawing.Design) bool { return newRadio(d).serves() }
