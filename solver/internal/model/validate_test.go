package model

import (
	"math"
	"strings"
	"testing"
)

func valid() *Problem {
	return &Problem{
		Vertices: []Vertex{{ID: "s"}, {ID: "t", Failure: Weibull(5, 2)}},
		Edges:    []Edge{{ID: "e", From: "s", To: "t", Failure: Exponential(5)}},
		Risks:    []Risk{{ID: "r", Failure: Works(0.9), Members: []string{"s", "e"}}},
		Sources:  []Group{{Members: []string{"s"}}},
		Targets:  []Group{{Name: "sink", Members: []string{"t"}}},
		Time:     new(1.0),
	}
}

func refusal(p *Problem) error {
	if err := p.Validate(); err != nil {
		return err
	}
	return CheckSolvable(p)
}

func correlating(rho float64, matrix ...[]float64) func(*Problem) {
	return func(p *Problem) {
		p.Correlations = []Correlation{{Members: []string{"t", "e", "r"}, Rho: rho, Matrix: matrix}}
	}
}

func inPhase(phase Phase) func(*Problem) { return func(p *Problem) { p.Phases = []Phase{{}, phase} } }

func overriding(id string, rates Rates) func(*Problem) {
	return inPhase(Phase{Overrides: map[string]Rates{id: rates}})
}

func TestRefusalsNameThePlaceAndTheCause(t *testing.T) {
	type row = []float64
	for want, spoil := range map[string]func(p *Problem){
		`component 3 has no "id"`:           func(p *Problem) { p.Edges[0].ID = "" },
		`the id "s" is used twice`:          func(p *Problem) { p.Risks[0].ID = "s" },
		`risk "r": "p" is 1.5`:              func(p *Problem) { p.Risks[0].Failure = Works(1.5) },
		`vertex "s": "q" is NaN`:            func(p *Problem) { p.Vertices[0].Failure = Fails(math.NaN()) },
		`edge "e": "mttf" is 0`:             func(p *Problem) { p.Edges[0].Failure = Exponential(0) },
		`"shape" is 101`:                    func(p *Problem) { p.Edges[0].Failure = Weibull(1, 101) },
		`"mttr" is -1`:                      func(p *Problem) { p.Edges[0].Failure = Repairable(1, -1) },
		`vertex "s": "delay" is -1`:         func(p *Problem) { p.Vertices[0].Delay = -1 },
		`edge "e": "delay" is 2e+09`:        func(p *Problem) { p.Edges[0].Delay = 2e9 },
		`its end "r" is not a vertex`:       func(p *Problem) { p.Edges[0].To = "r" },
		`"r" is not a vertex or an edge`:    func(p *Problem) { p.Risks[0].Members[1] = "r" },
		`"s" is listed twice`:               func(p *Problem) { p.Risks[0].Members[1] = "s" },
		`"time" is -1`:                      func(p *Problem) { p.Time = new(-1.0) },
		`target group "sink": "need" is 2`:  func(p *Problem) { p.Targets[0].Need = 2 },
		`source group 1: the member "e"`:    func(p *Problem) { p.Sources[0].Members[0] = "e" },
		`correlation 1: "rho" is 2`:         correlating(2),
		"must have 3 rows of 3":             correlating(0, row{1}),
		"has 0.5 in row 2, column 2":        correlating(0, row{1, 0, 0}, row{0, 0.5, 0}, row{0, 0, 1}),
		"not symmetric in row 1, column 2":  correlating(0, row{1, 0.1, 0}, row{0, 1, 0}, row{0, 0, 1}),
		"contradict each other":             correlating(0, row{1, 1, 1}, row{1, 1, -1}, row{1, -1, 1}),
		`phase 2: "duration" is -1`:         inPhase(Phase{Duration: -1}),
		`phase "up": "steps" is 1001`:       inPhase(Phase{Name: "up", Steps: 1001}),
		`"absent": the member "x"`:          inPhase(Phase{Absent: []string{"x"}}),
		"phase 2: terminals are missing":    inPhase(Phase{Targets: []Group{{}}}),
		`"x": there is no such component`:   overriding("x", Rates{}),
		"keeps its own life":                overriding("t", Rates{}),
		`has no "mttf" to override`:         overriding("r", Rates{}),
		`"overrides" of "e": "mttf" is -2`:  overriding("e", Rates{MTTF: -2}),
		`"overrides" of "e": "mttr" is -2`:  overriding("e", Rates{MTTR: -2}),
		"there is no target":                func(p *Problem) { p.Targets = nil },
		`vertex "t" has an "mttf" and no "`: func(p *Problem) { p.Time = nil },
		`"t" is already in another`: func(p *Problem) {
			p.Correlations = []Correlation{{Members: []string{"t"}}, {Members: []string{"t"}}}
		},
	} {
		p := valid()
		spoil(p)
		if err := refusal(p); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want it to say %s", err, want)
		}
	}
}

func TestValuesAtTheirLimitsPass(t *testing.T) {
	p := valid()
	p.Time = nil
	p.Edges[0].Delay = MaxDelay
	correlating(1)(p)
	inPhase(Phase{Steps: MaxSteps, Overrides: map[string]Rates{"e": {MTTR: 1}}})(p)
	if err := refusal(p); err != nil {
		t.Error(err)
	}
}
