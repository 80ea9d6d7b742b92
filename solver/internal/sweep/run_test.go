package sweep

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestRunMergesEqualStatesAndSumsTheirMass(t *testing.T) {
	problems := []threshold{wideThreshold()}
	for seed := range uint64(20) {
		problems = append(problems, newThreshold(seed, 1+int(seed), 30))
	}
	for i, p := range problems {
		want, sizes := p.solve(p.chances)
		for _, oneWord := range []bool{true, false} {
			out := mustRun(t, p.spec(oneWord), p.chances, roomy(2))
			if !fixture.SameChance(out.Found, want) || out.Dropped != 0 || !slices.Equal(out.Sizes, sizes) {
				t.Errorf("problem %d: got %v with sizes %v, want %v with %v", i, out.Found, out.Sizes, want, sizes)
			}
		}
	}
}

func TestThreadsChangeNothing(t *testing.T) {
	p := wideThreshold()
	for _, oneWord := range []bool{true, false} {
		one := mustRun(t, p.spec(oneWord), p.chances, roomy(1))
		several := mustRun(t, p.spec(oneWord), p.chances, roomy(3))
		if slices.Max(one.Sizes) < 24_000 {
			t.Fatalf("levels of %v are never sharded", one.Sizes)
		}
		if one.Found != several.Found || !slices.EqualFunc(one.Diagram.Links, several.Diagram.Links, slices.Equal) {
			t.Errorf("one word %v: the sweeps differ", oneWord)
		}
	}
}

func TestADiagramServesOtherChances(t *testing.T) {
	p := newThreshold(2, 12, 30)
	out := mustRun(t, p.spec(true), p.chances, roomy(1))
	others := newThreshold(3, 12, 30).chances
	want, sizes := p.solve(others)
	if got := out.Diagram.Evaluate(others); !fixture.SameChance(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	states := 0
	for _, size := range sizes {
		states += size
	}
	if out.Diagram.States() != states || out.Diagram.Bytes() != int64(8*states) {
		t.Errorf("%d states in %d bytes, want %d states", out.Diagram.States(), out.Diagram.Bytes(), states)
	}
}

func TestShortOfMemoryTheDiagramGoesFirst(t *testing.T) {
	p := newThreshold(4, 40, 100)
	options := roomy(1)
	full := mustRun(t, p.spec(true), p.chances, options)
	options.Memory = full.Peak
	if tight := mustRun(t, p.spec(true), p.chances, options); tight.Diagram != nil || tight.Found != full.Found {
		t.Errorf("got %v, with a diagram: %v", tight.Found, tight.Diagram != nil)
	}
	options.Memory--
	if _, err := Run(t.Context(), p.spec(true), p.chances, options); !errors.Is(err, model.ErrMemoryLimit) {
		t.Errorf("got %v", err)
	}
}

func TestEverySweepStopsAtItsLimits(t *testing.T) {
	p := newThreshold(5, 10, 30)
	spec := p.spec(false)
	first := mustRun(t, spec, p.chances, roomy(1))
	first.Diagram = nil
	for name, sweep := range map[string]func(context.Context, Options) error{
		"Run": func(ctx context.Context, options Options) error {
			_, err := Run(ctx, spec, p.chances, options)
			return err
		},
		"Distribute": func(ctx context.Context, options Options) error {
			_, err := Distribute(ctx, spec, p.chances, options)
			return err
		},
		"Count": func(ctx context.Context, options Options) error {
			_, err := Count(ctx, spec, slices.Repeat([]bool{true}, 10), 10, options)
			return err
		},
		"Influences": func(ctx context.Context, options Options) error {
			_, _, err := Influences(ctx, spec, p.chances, first, options)
			return err
		},
	} {
		if err := sweep(fixture.Cancelled(), roomy(1)); !errors.Is(err, context.Canceled) {
			t.Errorf("%s, cancelled: %v", name, err)
		}
		if err := sweep(t.Context(), Options{}); !errors.Is(err, model.ErrMemoryLimit) {
			t.Errorf("%s, with no memory: %v", name, err)
		}
	}
}
