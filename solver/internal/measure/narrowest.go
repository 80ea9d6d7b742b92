package measure

import (
	"context"

	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// narrowest makes one answer of what several approximate engines have found.
type narrowest struct {
	// precision, if not 0, is the relative width at which any answer will do.
	precision float64
	sampler   engine.Refiner
	// certain is the overlap of all the bounds. It is nil where no engine gives any.
	certain *Answer
	// lowerBy and upperBy name the engines that gave the two ends of the reliability's bounds.
	lowerBy, upperBy string
}

// missionRefiner is a Refiner that also has the odds at each of a mission's checkpoints.
type missionRefiner interface {
	Checkpoints() []model.Odds
}

func answerOf(refiner engine.Refiner) Answer {
	answer := Answer{Odds: refiner.Odds(), Algorithm: refiner.Name()}
	if mission, ok := refiner.(missionRefiner); ok {
		answer.Checkpoints = mission.Checkpoints()
	}
	return answer
}

func rarerOf(refiner engine.Refiner) func() model.Estimate {
	return func() model.Estimate { return refiner.Odds().Rarer() }
}

func (n *narrowest) enterSampler(sampler engine.Refiner) []schedule.Contender {
	n.sampler = sampler
	return []schedule.Contender{{Step: sampler.Step, Estimate: rarerOf(sampler)}}
}

func (n *narrowest) enterBounders(bounders []engine.Refiner) (contenders []schedule.Contender) {
	for _, bounder := range bounders {
		if n.certain == nil {
			n.certain = new(answerOf(bounder))
			n.lowerBy = bounder.Name()
			n.upperBy = bounder.Name()
		}
		step := func(ctx context.Context) bool {
			more := bounder.Step(ctx)
			n.tighten(answerOf(bounder))
			return more
		}
		contender := schedule.Contender{Step: step, Estimate: rarerOf(bounder)}
		if prospector, ok := bounder.(engine.Prospector); ok {
			contender.Prospects = prospector.Prospects()
		}
		contenders = append(contenders, contender)
	}
	return contenders
}

// tighten takes in one engine's latest bounds.
func (n *narrowest) tighten(found Answer) {
	known := *n.certain
	if found.Works.Method == model.Exact {
		n.certain = &found
		return
	}
	if known.Works.Method == model.Exact {
		return
	}
	if found.Fails.Low > known.Fails.Low || found.Works.High < known.Works.High {
		n.upperBy = found.Algorithm
	}
	if found.Fails.High < known.Fails.High || found.Works.Low > known.Works.Low {
		n.lowerBy = found.Algorithm
	}
	overlap := func(a, b model.Estimate) model.Estimate { return model.Between(max(a.Low, b.Low), min(a.High, b.High)) }
	found.Odds = model.Odds{Works: overlap(found.Works, known.Works), Fails: overlap(found.Fails, known.Fails)}
	found.Algorithm = n.lowerBy
	if n.upperBy != n.lowerBy {
		found.Algorithm += " and " + n.upperBy
	}
	n.certain = &found
}

// answer gives the bounds, or the sampled interval if that is narrower and does not contradict them.
func (n *narrowest) answer() Answer {
	if n.sampler == nil {
		return *n.certain
	}
	sampled := answerOf(n.sampler)
	if n.certain == nil || sampled.Works.Method == model.Exact && n.certain.Works.Method != model.Exact {
		return sampled
	}
	ours := sampled.Rarer()
	bounds := n.certain.Rarer()
	if !(ours.Width() < bounds.Width()) || ours.Low > bounds.High || ours.High < bounds.Low {
		return *n.certain
	}
	sampled.Works = model.Clamped(sampled.Works, n.certain.Works.Low, n.certain.Works.High)
	sampled.Fails = model.Clamped(sampled.Fails, n.certain.Fails.Low, n.certain.Fails.High)
	return sampled
}

// settled reports an answer that is exact, or certain to nine digits, or as precise as was asked.
func (n *narrowest) settled() bool {
	rarer := n.answer().Rarer()
	certain := rarer.Method != model.Sampled && model.Within(rarer, engine.BoundsPrecision)
	return certain || n.precision > 0 && model.Within(rarer, n.precision)
}
