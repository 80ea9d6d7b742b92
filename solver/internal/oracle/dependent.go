package oracle

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mathext"

	"github.com/netrel/netrel/solver/internal/model"
)

// Dependent lists the states of a problem with correlations and lifetimes. It knows the factors that the correlations
// were made from, and sums over them on a plain grid. Bit i of a state's number is set where Fallible[i] is down.
type Dependent struct {
	*Oracle
	Fallible []int
	// Delays gives each state's delay, which is infinite where the network fails.
	Delays []float64
	sets   []factorSet
}

// factorSet gives, for each member of a correlation, its bit and its loadings on one or two factors.
type factorSet struct {
	bits     []int
	loadings [][]float64
}

// RandomDependent gives a Random problem with lifetimes and correlations, whose failures may be very rare. With
// twoFactors, its first correlation is a matrix of up to five members that no single factor explains.
func RandomDependent(seed uint64, twoFactors bool) *Dependent {
	p := Random(seed)
	p.Time = new(1.0)
	g := generator{Rand: rand.New(rand.NewPCG(seed, 3))}
	d := &Dependent{}
	rarity := g.pick(1, 1, 3, 6, 9, 14)
	for c := range p.Components() {
		if failure := p.FailureOf(c); model.Fallible(*failure) {
			d.Fallible = append(d.Fallible, c)
			*failure = g.failingWith(0.5 * math.Pow(10, -rarity*(0.5+g.Float64()/2)))
		}
	}
	for free := g.Perm(len(d.Fallible)); len(free) >= 2 && g.IntN(8) > 0; twoFactors = false {
		size := min(2+g.IntN(3), len(free))
		if twoFactors {
			size = min(4+g.IntN(2), len(free))
		}
		set, correlation := g.correlation(free[:size], twoFactors)
		for _, bit := range set.bits {
			id, _ := p.Component(d.Fallible[bit])
			correlation.Members = append(correlation.Members, id)
		}
		d.sets = append(d.sets, set)
		p.Correlations = append(p.Correlations, correlation)
		free = free[size:]
	}
	d.Oracle = New(p)
	for state := range 1 << len(d.Fallible) {
		d.Delays = append(d.Delays, d.Delay(d.Down(state), false))
	}
	return d
}

// failingWith gives a failure model of any kind that is down after one hour with about the given probability.
func (g *generator) failingWith(q float64) model.Failure {
	kinds := []model.Failure{
		model.Fails(q), model.Exponential(1 / q), model.Weibull(1/math.Sqrt(q), 2), model.Repairable(1/q, 1),
	}
	return kinds[g.IntN(len(kinds))]
}

func (g *generator) correlation(bits []int, twoFactors bool) (factorSet, model.Correlation) {
	set := factorSet{bits: bits}
	if !twoFactors && g.IntN(3) > 0 {
		rho := g.pick(0.1, 0.5, 0.8, 0.9)
		set.loadings = slices.Repeat([][]float64{{math.Sqrt(rho)}}, len(bits))
		return set, model.Correlation{Rho: rho}
	}
	for range bits {
		length := 0.3 + 0.62*g.Float64()
		row := []float64{length * g.pick(1, 1, 1, -1)}
		if twoFactors {
			sin, cos := math.Sincos(2 * g.Float64())
			row = []float64{length * cos, length * sin}
		}
		set.loadings = append(set.loadings, row)
	}
	matrix := make([][]float64, len(bits))
	for i, row := range set.loadings {
		for _, other := range set.loadings {
			matrix[i] = append(matrix[i], floats.Dot(row, other))
		}
		matrix[i][i] = 1
	}
	return set, model.Correlation{Matrix: matrix}
}

// Down flags the components that are down in a state.
func (d *Dependent) Down(state int) []bool {
	down := make([]bool, d.Components())
	for bit, c := range d.Fallible {
		down[c] = state>>bit&1 != 0
	}
	return down
}

// Fails reports whether the network fails in a state.
func (d *Dependent) Fails(state int) bool { return math.IsInf(d.Delays[state], 1) }

// Probabilities gives that of every state after some hours, with or without repair.
func (d *Dependent) Probabilities(hours float64, repair bool) []float64 {
	chances := make([]model.Chance, len(d.Fallible))
	for bit, c := range d.Fallible {
		_, failure := d.Component(c)
		if !repair {
			failure = model.WithoutRepair(failure)
		}
		chances[bit] = model.ChanceAt(failure, hours)
	}
	probabilities := slices.Repeat([]float64{1}, len(d.Delays))
	multiply := func(bits []int, table []float64) {
		for state := range probabilities {
			own := 0
			for i, bit := range bits {
				own |= state >> bit & 1 << i
			}
			probabilities[state] *= table[own]
		}
	}
	joined := map[int]bool{}
	for _, set := range d.sets {
		multiply(set.bits, set.table(chances))
		for _, bit := range set.bits {
			joined[bit] = true
		}
	}
	for bit, chance := range chances {
		if !joined[bit] {
			multiply([]int{bit}, []float64{chance.Up, chance.Down})
		}
	}
	return probabilities
}

// table gives the probability of each state of the set's members, by the trapezoid rule.
func (s factorSet) table(chances []model.Chance) []float64 {
	const far, step = 18, 0.125
	var thresholds []float64
	for _, bit := range s.bits {
		threshold := mathext.NormalQuantile(chances[bit].Down)
		if chances[bit].Up < 0.5 {
			threshold = -mathext.NormalQuantile(chances[bit].Up)
		}
		thresholds = append(thresholds, threshold)
	}
	table := make([]float64, 1<<len(s.bits))
	given := make([]float64, len(table))
	var over func(factors []float64, weight float64)
	over = func(factors []float64, weight float64) {
		if len(factors) < len(s.loadings[0]) {
			for z := -float64(far); z <= far; z += step {
				over(append(factors, z), weight*step*math.Exp(-z*z/2)/math.Sqrt(2*math.Pi))
			}
			return
		}
		given[0] = weight
		for i, row := range s.loadings {
			x := (thresholds[i] - floats.Dot(row, factors)) / math.Sqrt(2-2*floats.Dot(row, row))
			floats.ScaleTo(given[1<<i:2<<i], math.Erfc(-x)/2, given[:1<<i])
			floats.Scale(math.Erfc(x)/2, given[:1<<i])
		}
		floats.Add(table, given)
	}
	over(make([]float64, 0, 2), 1)
	return table
}

// Sum adds up the probabilities of the states that count.
func Sum(probabilities []float64, counts func(state int) bool) (sum float64) {
	for state, probability := range probabilities {
		if counts(state) {
			sum += probability
		}
	}
	return sum
}

// MTTF gives the area under the reliability without repair, by the trapezoid rule in the logarithm of time.
func (d *Dependent) MTTF() (area float64) {
	const step = 0.125
	works := func(state int) bool { return !d.Fails(state) }
	if Sum(d.Probabilities(math.Inf(1), false), works) > 0 {
		return math.Inf(1)
	}
	for logHours := -26.0; logHours < 42; logHours += step {
		area += step * math.Exp(logHours) * Sum(d.Probabilities(math.Exp(logHours), false), works)
	}
	return area
}
