package engine

import (
	"context"
	"errors"
	"math"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle"
	"github.com/netrel/netrel/solver/internal/sample"
)

var roomy = model.Budget{Memory: 1 << 28, Threads: 2}

func randomNetwork(t *testing.T, seed uint64) (*oracle.Oracle, *network.Network) {
	t.Helper()
	p := oracle.Random(seed)
	index, err := model.Check(p)
	if err != nil {
		t.Fatal(err)
	}
	return oracle.New(p), network.New(p, index, p.Sources, p.Targets)
}

func TestEveryExactEngineMatchesEnumeration(t *testing.T) {
	for seed := range uint64(100) {
		o, n := randomNetwork(t, seed)
		want := o.Chance()
		for _, engine := range []Exact{Sweep, Tree, Expansion} {
			evaluator, err := NewCompiled(n, roomy).By(t.Context(), engine)
			if engine == Tree && errors.Is(err, errors.ErrUnsupported) {
				continue
			}
			if err != nil {
				t.Fatal(err)
			}
			got, err := evaluator.Evaluate(t.Context(), o.Chances, Limits{Budget: roomy})
			if err != nil || math.Abs(got.Down-want.Down) > 1e-10*want.Down {
				t.Errorf("seed %d: %s gave %v (%v), want %v", seed, engine.Name(), got, err, want)
			}
		}
	}
}

func TestEveryBoundHoldsTheTruthAfterEveryStep(t *testing.T) {
	narrowed := make([]int, len(bounding))
	for seed := range uint64(150) {
		o, n := randomNetwork(t, seed)
		want := o.Chance().Down
		for i, start := range bounding {
			bounder := start(NewCompiled(n, roomy), o.Chances)
			for step, more := 0, true; step < 3 && more; step++ {
				more = bounder.Step(t.Context())
				if got := bounder.Odds().Fails; !(got.Low <= want*(1+1e-12) && want*(1-1e-12) <= got.High) {
					t.Errorf("seed %d: %s gave %+v around %v", seed, bounder.Name(), got, want)
				}
			}
			if bounder.Odds().Fails.Width() < 0.99 {
				narrowed[i]++
			}
		}
	}
	for i, count := range narrowed {
		if count == 0 {
			t.Errorf("engine %d never narrowed its interval", i)
		}
	}
}

type fixedSampler struct{ hits, trials float64 }

func (fixedSampler) Step(context.Context) {}

func (s fixedSampler) Odds() model.Odds {
	return model.Odds{Works: sample.Proportion(s.trials-s.hits, s.trials), Fails: sample.Proportion(s.hits, s.trials)}
}

func TestSamplingStopsWhenTheRarerOutcomeIsPrecise(t *testing.T) {
	if !Sampling(fixedSampler{1e3, 1e12}).Step(t.Context()) || Sampling(fixedSampler{1e9, 1e12}).Step(t.Context()) {
		t.Error("a thousand failures should be too few, and a billion enough")
	}
}

// fakeEngine is its own evaluator.
type fakeEngine struct {
	cost     float64
	err      error
	bytes    int64
	compiles int
}

func (*fakeEngine) Name() string     { return "fake" }
func (f *fakeEngine) Cost() float64  { return f.cost }
func (f *fakeEngine) Recorded() bool { return f.bytes > 0 }
func (f *fakeEngine) Bytes() int64   { return f.bytes }
func (f *fakeEngine) Forget()        { f.bytes = 0 }

func (f *fakeEngine) Compile(context.Context, *network.Network, float64) (Evaluator, error) {
	f.compiles++
	return f, f.err
}

func (*fakeEngine) Evaluate(context.Context, []model.Chance, Limits) (model.Chance, error) {
	return model.Sure, nil
}

func TestCheapestChoosesByCostButPrefersARecording(t *testing.T) {
	wide := &fakeEngine{err: model.ErrTooWide}
	slow := &fakeEngine{cost: 1e30}
	quick := &fakeEngine{cost: 10}
	compiled := NewCompiled(&network.Network{}, roomy)
	check := func(policy Policy, want Exact, wantErr error) {
		t.Helper()
		got, err := compiled.Cheapest(t.Context(), policy)
		if !errors.Is(err, wantErr) || err == nil && got.Engine != want {
			t.Errorf("got %+v (%v), want %+v (%v)", got, err, want, wantErr)
		}
	}
	check(Attempt(wide, slow, quick), quick, nil)
	check(Attempt(wide), nil, model.ErrTooWide)
	check(Attempt(slow), nil, model.ErrTimeLimit)
	check(Policy{Exact: []Exact{slow}, Insists: true}, slow, nil)
	slow.bytes = 1
	check(Attempt(quick, slow), slow, nil)
	if wide.compiles != 1 || slow.compiles != 1 || !compiled.TooWide(wide) || compiled.TooWide(slow) {
		t.Errorf("the engines compiled %d and %d times", wide.compiles, slow.compiles)
	}
}

func TestOnlyALargeRecordingMakesWay(t *testing.T) {
	for bytes, want := range map[int64]int64{25: 75, 26: 100} {
		compiled := NewCompiled(nil, model.Budget{Memory: 100})
		if _, err := compiled.By(t.Context(), &fakeEngine{bytes: bytes}); err != nil {
			t.Fatal(err)
		}
		if got := compiled.Spare().Memory; got != want {
			t.Errorf("beside %d bytes, %d are spare; want %d", bytes, got, want)
		}
	}
}

func TestOnlyRecordingsOfTheSameNetworkAreTakenOver(t *testing.T) {
	_, n := randomNetwork(t, 1)
	_, other := randomNetwork(t, 2)
	recorded := &fakeEngine{bytes: 1}
	unrecorded := &fakeEngine{}
	compileBoth := func(c *Compiled) {
		for _, engine := range []Exact{recorded, unrecorded} {
			if _, err := c.By(t.Context(), engine); err != nil {
				t.Fatal(err)
			}
		}
	}
	earlier := NewCompiled(n, roomy)
	compileBoth(earlier)
	earlier.DropUnrecorded()
	for _, later := range []*Compiled{NewCompiled(other, roomy), NewCompiled(n, roomy)} {
		later.Adopt(earlier)
		compileBoth(later)
	}
	if recorded.compiles != 2 || unrecorded.compiles != 3 {
		t.Errorf("they compiled %d and %d times, want 2 and 3", recorded.compiles, unrecorded.compiles)
	}
}
