package copula

import (
	"context"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// AllDown gives the probability that all of the copula's members are down. It is exact unless a set has too many
// factors, and then it is sampled for a few milliseconds.
func (j *Copula) AllDown(ctx context.Context, chances []model.Chance, seed uint64) (model.Estimate, error) {
	product := model.Exactly(1)
	for _, s := range j.sets {
		own, err := s.alone().allDown(ctx, network.Pick(chances, s.members), seed)
		if err != nil {
			return product, err
		}
		product = model.Product(product, own)
	}
	return product, nil
}

func (j *Copula) allDown(ctx context.Context, chances []model.Chance, seed uint64) (model.Estimate, error) {
	const points = 20_000
	anyUp := func(given []model.Chance) ([]float64, error) {
		some := model.Chance{Down: 1}
		for _, chance := range given {
			some = some.Or(chance)
		}
		return []float64{some.Up, some.Down}, model.Stopped(ctx)
	}
	if j.nestable() {
		values, err := j.nested(chances, anyUp)
		if err != nil {
			return model.Estimate{}, err
		}
		return model.Exactly(values[1]), nil
	}
	sampler := j.NewSampler(chances, []Event{{Down: j.Members(), Scale: 1}}, seed)
	for sampler.Points() < points {
		if err := sampler.Step(ctx, anyUp); err != nil {
			return model.Estimate{}, err
		}
	}
	return sampler.Odds().Fails, nil
}
