package solver

import (
	"context"
	"slices"
	"strings"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sample"
)

// estimate races the methods that can stop at any time.
func (j *job) estimate(ctx context.Context, method Method, tell func(answer)) {
	certain := answer{Odds: model.BoundedOdds(model.Chance{}, 1), algorithm: byPrunedSweep}
	below, above := certain.algorithm, certain.algorithm // what gave each end
	tighten := func(odds model.Odds, algorithm string) {
		switch {
		case odds.Works.Method == Exact:
			certain = answer{Odds: odds, algorithm: algorithm}
		case certain.Works.Method != Exact:
			if odds.Fails.Low > certain.Fails.Low || odds.Works.High < certain.Works.High {
				above = algorithm
			}
			if odds.Fails.High < certain.Fails.High || odds.Works.Low > certain.Works.Low {
				below = algorithm
			}
			works, fails := trimmed(odds.Works, certain.Works), trimmed(odds.Fails, certain.Fails)
			certain = answer{
				Odds:      model.Odds{Works: model.Between(works.Low, works.High), Fails: model.Between(fails.Low, fails.High)},
				algorithm: strings.Join(slices.Compact([]string{below, above}), " and "),
			}
		}
	}
	sampled := func() model.Odds { return certain.Odds }
	var contenders []*contender
	if method != Bounds {
		var sampler *contender
		sampler, sampled = j.reliabilitySampler()
		contenders = append(contenders, sampler)
	}
	if method != Sample {
		contenders = append(contenders, j.prunedSweep(tighten), j.corridors(tighten), j.knownCuts(tighten), j.pathSplitting(tighten))
	}
	improved := func() bool {
		odds := sampled()
		if method == Sample || narrower(certain.Rarer(), odds.Rarer()).Method == Sampled || odds.Works.Method == Exact && odds != certain.Odds {
			tell(answer{Odds: model.Odds{Works: trimmed(odds.Works, certain.Works), Fails: trimmed(odds.Fails, certain.Fails)}, algorithm: bySampling})
			return odds.Works.Method == Exact
		}
		tell(certain)
		return within(certain.Rarer(), boundsPrecision)
	}
	improved()
	j.race(ctx, improved, contenders...)
}

func (j *job) reliabilitySampler() (*contender, func() model.Odds) {
	var subject sample.Subject
	if j.law == nil {
		circuit, part := reduce.Merge(j.net)
		subject = sample.Subject{Net: part.Net, Chances: part.Chances(circuit.Wires(j.chances))}
	} else { // only independent edges can be merged
		subject = j.subject(reduce.Trim(j.net))
	}
	failures := sample.NewFailures(subject, j.runner(), false)
	return samplingContender(failures.Step, func() Estimate { return failures.Odds().Rarer() }), failures.Odds
}

func samplingContender(step func(context.Context), estimate func() Estimate) *contender {
	return &contender{estimate: estimate, step: func(ctx context.Context) bool {
		step(ctx)
		return !within(estimate(), samplingPrecision)
	}}
}
