package sample

import (
	"context"
	"testing"
)

func TestTallyCoversEachEvent(t *testing.T) {
	trial := func(_ context.Context, random *Random, events []uint64) {
		events[0] = random.Toss(CoinOf(0.3))
		events[1] = events[0] & random.Toss(CoinOf(0.01))
	}
	var covered coverage
	for seed := range uint64(50) {
		tally := NewTally(Runner{Threads: 2, Seed: seed}, 2, 1, func() Trial { return trial })
		tally.Step(t.Context())
		covered.add(tally.Of(0), 0.3)
		covered.add(tally.Odds(1).Works, 0.997)
		if tally.Trials < 30_000 {
			t.Errorf("only %v trials", tally.Trials)
		}
	}
	covered.check(t)
}

func TestATrialThatIsCutShortDoesNotCount(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	tally := NewTally(Runner{Threads: 1}, 1, 1, func() Trial {
		return func(context.Context, *Random, []uint64) { cancel() }
	})
	tally.Step(ctx)
	if tally.Trials != 0 {
		t.Errorf("%v trials count", tally.Trials)
	}
}
