package quadrature

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func single(f func(float64) float64) Func {
	return func(x float64) ([]float64, error) { return []float64{f(x)}, nil }
}

func TestKnownIntegrals(t *testing.T) {
	for name, test := range map[string]struct {
		f      func(float64) float64
		breaks []float64
		want   float64
	}{
		"polynomial":    {func(x float64) float64 { return math.Pow(x, 23) }, []float64{0, 1}, 1.0 / 24},
		"sine":          {math.Sin, []float64{0, math.Pi}, 2},
		"bell":          {func(x float64) float64 { return math.Exp(-x * x) }, []float64{-9, 9}, math.SqrtPi},
		"narrow peak":   {func(x float64) float64 { return 1 / (1e-6 + x*x) }, []float64{-1, 1}, 2e3 * math.Atan(1e3)},
		"steep end":     {math.Sqrt, []float64{0, 1}, 2.0 / 3},
		"jumps":         {math.Floor, []float64{0.5, 1, 2, 2.7}, 2.4},
		"tiny":          {func(x float64) float64 { return 1e-200 * math.Sqrt(x) }, []float64{0, 1}, 2e-200 / 3},
		"nothing there": {func(float64) float64 { return 0 }, []float64{0, 1}, 0},
	} {
		got, err := single(test.f).Integrate(test.breaks)
		if err != nil || math.Abs(got[0]-test.want) > tolerance*test.want {
			t.Errorf("%s: got %v and %v, want %v", name, got, err, test.want)
		}
	}
}

func TestEveryValueConverges(t *testing.T) {
	// The first value is easy, the second hard, and the third missing below the break.
	f := Func(func(x float64) ([]float64, error) {
		if x < 1 {
			return []float64{1, 1e-12 * math.Sqrt(x)}, nil
		}
		return []float64{1, 0, x}, nil
	})
	got, err := f.Integrate([]float64{0, 1, 3})
	near := func(a, b float64) bool { return math.Abs(a-b) <= tolerance*b }
	if want := []float64{3, 2e-12 / 3, 4}; err != nil || !slices.EqualFunc(got, want, near) {
		t.Errorf("got %v and %v, want %v", got, err, want)
	}
}

func TestRoundingNoiseDoesNotHoldUpTheRest(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	calls := 0
	f := Func(func(float64) ([]float64, error) {
		calls++
		return []float64{0.5, 0.5, 1e-17 * random.NormFloat64()}, nil
	})
	if _, err := f.Integrate([]float64{0, 1}); err != nil || calls != 3*points {
		t.Errorf("got %v after %d calls", err, calls)
	}
}

func TestARoughFunctionDoesNotConverge(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	rough := single(func(float64) float64 { return random.Float64() })
	if _, err := rough.Integrate([]float64{0, 1}); !errors.Is(err, ErrNotConverged) {
		t.Errorf("got %v", err)
	}
}

func TestAnErrorEndsTheIntegralAtOnce(t *testing.T) {
	broken := errors.New("broken")
	for failing := 1; failing < 8*points; failing += points {
		calls := 0
		f := Func(func(x float64) ([]float64, error) {
			calls++
			if calls == failing {
				return nil, broken
			}
			return []float64{math.Sqrt(x)}, nil
		})
		if _, err := f.Integrate([]float64{0, 1}); !errors.Is(err, broken) || calls != failing {
			t.Errorf("failing on call %d: got %v after %d", failing, err, calls)
		}
	}
}

func TestAddScaled(t *testing.T) {
	if got := AddScaled([]float64{1}, 2, []float64{3, 4}); !slices.Equal(got, []float64{7, 8}) {
		t.Errorf("longer values: %v", got)
	}
	if got := AddScaled([]float64{1, 2}, -1, []float64{3}); !slices.Equal(got, []float64{-2, 2}) {
		t.Errorf("shorter values: %v", got)
	}
}
