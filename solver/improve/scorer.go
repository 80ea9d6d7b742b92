package improve

import (
	"slices"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sample"
)

// scorer is a network at one time, with the candidates in its numbering. It finds which would mend a failing state.
type scorer struct {
	net     *network.Network
	arcs    network.Adjacency
	index   model.Index
	chances []model.Chance
	hours   float64

	links []numberedLink
	twins []numberedTwin
	// sites are numbered as further vertices, after the network's own.
	sites []numberedSite
}

// numberedLink is an edge that a candidate brings, as the network runs. A site's own links cost nothing more.
type numberedLink struct {
	network.Edge
	candidate   int
	works, cost float64
}

type numberedTwin struct {
	candidate, vertex int
	works, cost       float64
}

type numberedSite struct {
	candidate, vertex int
	works, cost       float64
	links             []numberedLink
}

// newcomer is the id of a vertex that stands for every site that would be a terminal. Each has a sure link to it.
const newcomer = "\x00newcomer"

// withNewcomer adds that vertex, with no edges, if some site would be a terminal.
func withNewcomer(p *model.Problem, candidates []Candidate) *model.Problem {
	at := slices.IndexFunc(candidates, func(c Candidate) bool { return c.Site != nil && c.Site.Like != "" })
	if at < 0 {
		return p
	}
	joined := func(groups []model.Group) []model.Group {
		groups = slices.Clone(groups)
		for i, g := range groups {
			hasChoice := len(g.Members) == 1 || g.Need > 0 && g.Need < len(g.Members)
			if hasChoice && slices.Contains(g.Members, candidates[at].Site.Like) {
				groups[i].Members = append(slices.Clone(g.Members), newcomer)
				groups[i].Need = max(g.Need, 1)
			}
		}
		return groups
	}
	grown := *p
	grown.Vertices = append(slices.Clone(p.Vertices), model.Vertex{ID: newcomer, NoRelay: true})
	grown.Sources = joined(p.Sources)
	grown.Targets = joined(p.Targets)
	grown.Phases = slices.Clone(p.Phases)
	for i, phase := range p.Phases {
		grown.Phases[i].Sources = joined(phase.Sources)
		grown.Phases[i].Targets = joined(phase.Targets)
	}
	return &grown
}

// newScorer numbers a problem as it is at the end of a phase, after the given hours.
func newScorer(p *model.Problem, index model.Index, phase model.Phase, hours float64) *scorer {
	sources, targets := p.Terminals(phase)
	s := &scorer{net: network.New(p, index, sources, targets), index: index, hours: hours}
	s.arcs = s.net.Adjacency(network.BothWays)
	s.chances = network.Chances(p, hours)
	for _, c := range network.Numbers(index, phase.Absent) {
		s.chances[c] = s.net.Absent(c)
		s.net.Fallible[c] = true
	}
	return s
}

// offer numbers the chosen candidates.
func (s *scorer) offer(candidates []Candidate, chosen []int) {
	siteNumbers := map[string]int{}
	for _, c := range chosen {
		if site := candidates[c].Site; site != nil {
			siteNumbers[site.Vertex.ID] = s.net.Vertices + len(siteNumbers)
		}
	}
	for _, c := range chosen {
		switch candidate := &candidates[c]; {
		case candidate.Site != nil:
			s.sites = append(s.sites, s.numberSite(c, candidate, siteNumbers))
		case candidate.Twin != "":
			v := s.index[candidate.Twin]
			s.twins = append(s.twins, numberedTwin{c, v, s.chances[v].Up, candidate.Cost})
		default:
			link, _ := s.numberLink(c, &candidate.Link, nil)
			link.cost = candidate.Cost
			s.links = append(s.links, link)
		}
	}
}

func (s *scorer) numberSite(c int, candidate *Candidate, siteNumbers map[string]int) numberedSite {
	site := candidate.Site
	works, _ := site.Vertex.Failure.At(s.hours)
	numbered := numberedSite{candidate: c, vertex: siteNumbers[site.Vertex.ID], works: works, cost: candidate.Cost}
	links := site.Links
	if site.Like != "" {
		links = append(slices.Clone(links), solver.Edge{From: site.Vertex.ID, To: newcomer})
	}
	for i := range links {
		if link, ok := s.numberLink(c, &links[i], siteNumbers); ok {
			numbered.links = append(numbered.links, link)
		}
	}
	return numbered
}

// numberLink reports whether both ends are known. One that is a site may be neither built nor on offer.
func (s *scorer) numberLink(c int, e *solver.Edge, siteNumbers map[string]int) (link numberedLink, ok bool) {
	number := func(id string) (int, bool) {
		if v, built := s.index[id]; built {
			return v, true
		}
		v, offered := siteNumbers[id]
		return v, offered
	}
	from, hasFrom := number(e.From)
	to, hasTo := number(e.To)
	if s.net.Reversed {
		from, to = to, from
	}
	works, _ := e.Failure.At(s.hours)
	edge := network.Edge{From: from, To: to, Directed: e.Directed}
	return numberedLink{Edge: edge, candidate: c, works: works}, hasFrom && hasTo
}

func (s *scorer) worksIn(state sample.State) bool {
	return network.NewTester(s.net).Works(s.upIn(state)) != 0
}
