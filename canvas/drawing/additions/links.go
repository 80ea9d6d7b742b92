package additions

import (
	"fmt"
	"math"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/improve"
)

// linkOffer prices links, and puts those that can be built in a catalogue.
type linkOffer struct {
	*catalogue
	pair *drawing.Design
	// unmeasured and tooLong count the links that are left out. example names the first that has no length.
	unmeasured, tooLong int
	example             string
}

// offerLinks offers the allowed links, or else a link between any two vertices. In a design with a radio range, a
// link is a cable, and is offered only at a price from the request.
func (c *catalogue) offerLinks() error {
	o := &linkOffer{catalogue: c, pair: newPairDesign(c.design)}
	switch {
	case c.request.Allowed != nil:
		if err := o.offerAllowed(); err != nil {
			return err
		}
	case c.radio.serves() && c.request.LinkCost == 0:
		if c.request.MaxLength.IsSet() {
			c.note("The longest new link applies to cables, which are suggested only where a link cost is given.")
		}
	default:
		o.offerPairs()
	}
	if o.unmeasured > 0 {
		const message = "Links whose length is needed but unknown are not suggested: %d in all, such as %s. " +
			"Give their ends positions, or list the allowed links with their lengths."
		c.note(message, o.unmeasured, o.example)
	}
	if o.tooLong > 0 && c.request.Allowed != nil {
		c.note("Allowed links that are longer than the longest new link are not suggested: %d in all.", o.tooLong)
	}
	return nil
}

func (o *linkOffer) offerAllowed() error {
	if len(o.request.Allowed) > o.most {
		const message = "%d allowed links are too many for the time and memory limits, which leave room for %d"
		return fmt.Errorf(message, len(o.request.Allowed), o.most)
	}
	for _, link := range o.request.Allowed {
		_, hasFrom := o.index[link.From]
		_, hasTo := o.index[link.To]
		switch {
		case !hasFrom || !hasTo:
			return fmt.Errorf("the allowed link from %q to %q has an end that is no vertex", link.From, link.To)
		case o.radio.serves() && o.request.LinkCost == 0 && !link.Cost.IsSet():
			const message = "the allowed link from %q to %q needs a cost, since it is a cable in a radio network; " +
				`give the table a "cost" column, or give a link cost`
			return fmt.Errorf(message, link.From, link.To)
		}
		o.consider(link, false)
	}
	return nil
}

func (o *linkOffer) offerPairs() {
	d := o.design
	directed := d.IsDirected(&drawing.Edge{})
	most := o.most
	if directed {
		most /= 2
	}
	pairs, complete := pairsOf(d, o.index, o.request.MaxLength, most)
	for _, pair := range pairs {
		from, to := d.Vertices[pair[0]].ID, d.Vertices[pair[1]].ID
		o.consider(AllowedLink{From: from, To: to}, true)
		if directed {
			o.consider(AllowedLink{From: to, To: from}, true)
		}
	}
	if !complete {
		o.partial = true
		const message = "There are too many pairs of vertices to try them all, so %d were tried: near neighbours, " +
			"pairs of terminals, and links beside existing ones. A longest new link or a list of allowed links " +
			"narrows the search."
		o.note(message, len(pairs))
	}
}

// consider offers a link with the values that it would have if it were drawn by hand, unless it cannot be built.
func (o *linkOffer) consider(link AllowedLink, repeats bool) {
	d := o.design
	o.pair.Vertices[0] = d.Vertices[o.index[link.From]]
	o.pair.Vertices[1] = d.Vertices[o.index[link.To]]
	e := drawing.Edge{From: link.From, To: link.To, Length: link.Length}
	e.Cost = link.Cost
	if !e.Cost.IsSet() && o.request.LinkCost > 0 {
		e.Cost = drawing.Some(o.request.LinkCost)
	}
	assumed := !e.Cost.IsSet() && d.Defaults.Edge.Cost.Or(0) == 0
	if assumed {
		e.Cost = drawing.Some[float64](usualCost)
	}
	length := o.pair.Length(&e)
	values := o.pair.EdgeValues(&e)
	failure, err := values.Model()
	longest, limited := o.request.MaxLength.Get()
	if math.IsNaN(length) && (limited || values.Check() != nil) {
		if o.unmeasured == 0 {
			o.example = o.pair.Vertices[0].Name() + " – " + o.pair.Vertices[1].Name()
		}
		o.unmeasured++
		return
	}
	if limited && !isWithin(length, longest) {
		o.tooLong++
		return
	}
	if err != nil || values.Check() != nil { // its length takes a value out of range
		return
	}
	o.assumedLinkCost = o.assumedLinkCost || assumed
	a := Addition{Kind: Link, From: e.From, To: e.To, Cost: values.Cost.Or(0)}
	if _, linked := o.linkCosts[pairOf(e.From, e.To)]; linked {
		a.Kind = Parallel
	}
	if link.Length.IsSet() || !math.IsNaN(length) && (limited || d.Defaults.Edge.Per.IsSet()) {
		a.Length = drawing.Some(length)
	}
	edge := solver.Edge{From: e.From, To: e.To, Directed: d.IsDirected(&e), Failure: failure}
	o.offer(a, improve.Candidate{Link: edge, Repeats: repeats && a.Cost > 0})
}
