package copula

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/netrel/netrel/solver/internal/model"
)

// rounding is how far two correlations, or two eigenvalues, may differ and still count as equal.
const rounding = 1e-12

// blocksOf divides some places of a correlation into blocks that are independent of each other. It leaves out a place
// that is correlated with no other.
func blocksOf(correlation model.Correlation, places []int) (blocks [][]int) {
	if correlation.Matrix == nil {
		if correlation.Rho == 0 || len(places) < 2 {
			return nil
		}
		return [][]int{places}
	}
	taken := make([]bool, len(correlation.Matrix))
	for _, start := range places {
		if taken[start] {
			continue
		}
		taken[start] = true
		block := []int{start}
		for i := 0; i < len(block); i++ {
			for _, other := range places {
				if !taken[other] && correlation.Matrix[block[i]][other] != 0 {
					taken[other] = true
					block = append(block, other)
				}
			}
		}
		if len(block) > 1 {
			slices.Sort(block)
			blocks = append(blocks, block)
		}
	}
	return blocks
}

// factorise gives the loadings and own parts of a block of a correlation, with one factor if that can be done.
func factorise(correlation model.Correlation, block []int) set {
	n := len(block)
	if correlation.Matrix == nil {
		return set{
			loadings: slices.Repeat([][]float64{{math.Sqrt(correlation.Rho)}}, n),
			own:      slices.Repeat([]float64{math.Sqrt(1 - correlation.Rho)}, n),
		}
	}
	matrix := mat.NewSymDense(n, nil)
	for i, row := range block {
		for k, column := range block {
			matrix.SetSym(i, k, correlation.Matrix[row][column])
		}
	}
	if s, ok := withOneFactor(matrix); ok {
		return s
	}
	return byEigenvectors(matrix)
}

// withOneFactor looks for loadings whose products are the correlations. Three of the correlations fix the first
// loading, and that fixes the rest.
func withOneFactor(matrix *mat.SymDense) (s set, ok bool) {
	n := matrix.SymmetricDim()
	if n < 3 {
		return s, false
	}
	loadings := []float64{math.Sqrt(matrix.At(0, 1) * matrix.At(0, 2) / matrix.At(1, 2))}
	for i := 1; i < n; i++ {
		loadings = append(loadings, matrix.At(0, i)/loadings[0])
	}
	for i, loading := range loadings {
		if !(loading*loading <= 1+rounding) {
			return s, false
		}
		for k, other := range loadings[:i] {
			if !(math.Abs(loading*other-matrix.At(i, k)) <= rounding) {
				return s, false
			}
		}
		s.loadings = append(s.loadings, []float64{loading})
		s.own = append(s.own, math.Sqrt(max(1-loading*loading, 0)))
	}
	return s, true
}

// byEigenvectors leaves every member as large a part of its own as it can, which is the least eigenvalue. That keeps
// the integrand smooth.
func byEigenvectors(matrix *mat.SymDense) set {
	n := matrix.SymmetricDim()
	var eigen mat.EigenSym
	var vectors mat.Dense
	eigen.Factorize(matrix, true)
	eigen.VectorsTo(&vectors)
	values := eigen.Values(nil)
	least := 0.0
	if values[0] > rounding {
		least = values[0]
	}
	s := set{loadings: make([][]float64, n), own: slices.Repeat([]float64{math.Sqrt(least)}, n)}
	for k := n - 1; k >= 0 && values[k]-least > rounding; k-- {
		for i := range s.loadings {
			s.loadings[i] = append(s.loadings[i], vectors.At(i, k)*math.Sqrt(values[k]-least))
		}
	}
	return s
}
