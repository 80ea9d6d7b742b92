package solver

import (
	"context"

	"github.com/netrel/netrel/solver/internal/exact"
	"github.com/netrel/netrel/solver/internal/model"
)

func (j *job) reliability(ctx context.Context) (err error) {
	if j.circuit = j.Cache.take(j.net); j.circuit == nil {
		if j.circuit, err = exact.Compile(ctx, j.net); err != nil {
			return err
		}
	}
	options := j.sweepOptions()
	options.Record = j.Cache != nil || j.wants(Importance)
	found, _, err := j.circuit.Solve(ctx, j.chances, options)
	if err != nil {
		return err
	}
	odds := model.ExactOdds(found)
	j.result.Reliability, j.result.Unreliability, j.result.Algorithm = odds.Works, odds.Fails, "frontier sweep"
	return nil
}
