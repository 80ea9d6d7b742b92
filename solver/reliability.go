package solver

import (
	"github.com/netrel/netrel/solver/internal/measure"
	"github.com/netrel/netrel/solver/internal/model"
)

// PhaseResult gives the probability that a mission has succeeded up to one of its phases.
type PhaseResult struct {
	Name string `json:"name"`
	// Start counts the change to the phase's network, but none of its time. End counts all of it.
	Start Estimate `json:"start"`
	End   Estimate `json:"end"`
}

// Independent is what a problem's odds would be without its correlations.
type Independent struct {
	Reliability   Estimate `json:"reliability"`
	Unreliability Estimate `json:"unreliability"`
}

// Verification is a second method's answer.
type Verification struct {
	Algorithm     string   `json:"algorithm"`
	Reliability   Estimate `json:"reliability"`
	Unreliability Estimate `json:"unreliability"`
	// Agrees is set where the two answers' intervals meet.
	Agrees bool `json:"agrees"`
}

// setReliability also tells the study, since the other measures build on it.
func (r *Result) setReliability(s *measure.Study, answer measure.Answer) {
	s.Answer = answer
	r.setAnswer(s.Problem, answer)
}

func (r *Result) setAnswer(p *model.Problem, answer measure.Answer) {
	r.Reliability = estimateOf(answer.Works)
	r.Unreliability = estimateOf(answer.Fails)
	r.Algorithm = answer.Algorithm
	r.Phases = nil
	for i, phase := range p.Phases {
		start := estimateOf(answer.Checkpoints[2*i].Works)
		end := estimateOf(answer.Checkpoints[2*i+1].Works)
		r.Phases = append(r.Phases, PhaseResult{Name: phase.Name, Start: start, End: end})
	}
}

func (r *Result) setIfIndependent(_ *measure.Study, answer measure.Answer) {
	r.IfIndependent = &Independent{Reliability: estimateOf(answer.Works), Unreliability: estimateOf(answer.Fails)}
}

func (r *Result) setVerification(_ *measure.Study, second measure.Verification) {
	r.Verification = &Verification{
		Algorithm:     second.Algorithm,
		Reliability:   estimateOf(second.Works),
		Unreliability: estimateOf(second.Fails),
		Agrees:        second.Agrees,
	}
}
