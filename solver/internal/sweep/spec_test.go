package sweep

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

// threshold is a problem that works when the weights of the variables that are up reach a goal.
// Its states are sums, so it can be made as wide as a test needs, and solved by other means.
type threshold struct {
	weights []uint64
	goal    uint64
	chances []model.Chance
}

func newThreshold(seed uint64, variables int, heaviest uint64) threshold {
	random := rand.New(rand.NewPCG(seed, 0))
	p := threshold{goal: 1}
	for range variables {
		weight := 1 + random.Uint64N(heaviest)
		up := 0.1 + 0.8*random.Float64()
		p.weights = append(p.weights, weight)
		p.chances = append(p.chances, model.Chance{Up: up, Down: 1 - up})
		p.goal += weight / 2
	}
	return p
}

// wideThreshold has levels of more than 24,000 states, so that both kinds of state are sharded.
func wideThreshold() threshold { return newThreshold(1, 19, 20_000) }

func (p threshold) child(level int, sum uint64, up bool) uint64 {
	if up {
		sum += p.weights[level]
	}
	switch {
	case sum >= p.goal:
		return Works
	case level == len(p.weights)-1:
		return Fails
	default:
		return sum
	}
}

// spec gives states of one word, or else of one to three words.
func (p threshold) spec(oneWord bool) *Spec {
	spec := &Spec{Root: []uint64{0}}
	for v := range p.weights {
		spec.Variables = append(spec.Variables, v)
	}
	if oneWord {
		spec.Batch = func(level int, parents, children []uint64) {
			for i := range children {
				children[i] = p.child(level, parents[i/2], i%2 == 1)
			}
		}
		return spec
	}
	step := func(level int, parent []uint64, up bool, out []uint64) ([]uint64, int64) {
		child := p.child(level, parent[len(parent)-1], up)
		if child != Works && child != Fails {
			out = append(out, make([]uint64, child%3)...)
		}
		return append(out, child), 0
	}
	spec.NewStepper = func() Stepper { return step }
	return spec
}

// solve gives the chance of working, and the number of distinct sums short of the goal before each level.
func (p threshold) solve(chances []model.Chance) (total model.Chance, sizes []int) {
	short := make([]float64, p.goal)
	short[0] = 1
	size := 1
	for v, weight := range p.weights {
		sizes = append(sizes, size)
		for sum, mass := range slices.Backward(short) {
			short[sum] = mass * chances[v].Down
			more := uint64(sum) + weight
			if more >= p.goal {
				total.Up += mass * chances[v].Up
				continue
			}
			if mass > 0 && short[more] == 0 {
				size++
			}
			short[more] += mass * chances[v].Up
		}
	}
	for _, mass := range short {
		total.Down += mass
	}
	return total, sizes
}

func roomy(threads int) Options {
	return Options{Budget: model.Budget{Memory: fixture.Memory, Threads: threads}, Record: true}
}

func mustRun(t *testing.T, spec *Spec, chances []model.Chance, options Options) Outcome {
	t.Helper()
	out, err := Run(t.Context(), spec, chances, options)
	if err != nil {
		t.Fatal(err)
	}
	return out
}

func TestALevelWithNoVariableFollowsItsUpBranch(t *testing.T) {
	p := threshold{weights: []uint64{1, 1}, goal: 2}
	spec := p.spec(true)
	spec.Variables = []int{NoVariable, 0}
	chance := model.Chance{Up: 0.75, Down: 0.25}
	if got := mustRun(t, spec, []model.Chance{chance}, roomy(1)).Found; got != chance {
		t.Errorf("got %v", got)
	}
}
