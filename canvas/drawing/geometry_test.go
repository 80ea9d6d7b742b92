package drawing_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
)

func TestPairsWithinMatchesBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	vertices := make([]drawing.Vertex, 81) // the last has no position
	tenths := make([][2]int, 80)
	for i := range tenths {
		tenths[i] = [2]int{random.IntN(21) - 10, random.IntN(21) - 10}
		vertices[i].MoveTo(drawing.Point{X: float64(tenths[i][0]) / 10, Y: float64(tenths[i][1]) / 10})
	}
	for _, reach := range []int{1, 3, 5, 40} {
		var got, want [][2]int
		for i, a := range tenths {
			for j, b := range tenths {
				if i < j && (a[0]-b[0])*(a[0]-b[0])+(a[1]-b[1])*(a[1]-b[1]) <= reach*reach {
					want = append(want, [2]int{i, j})
				}
			}
		}
		for i, j := range drawing.PairsWithin(vertices, float64(reach)/10) {
			got = append(got, [2]int{i, j})
		}
		if !slices.Equal(got, want) {
			t.Errorf("within %d tenths: got %d pairs, want %d", reach, len(got), len(want))
		}
	}
}

func TestTouching(t *testing.T) {
	for corners, want := range map[[2]drawing.Point]string{
		{{X: 1, Y: 1}, {X: -1, Y: -1}}:    "[v1]",
		{{X: 1, Y: -1}, {X: 2, Y: 2}}:     "[e1 e3]",
		{{X: 2.5, Y: 1}, {X: 3, Y: 2}}:    "[e2]",
		{{X: 2, Y: 0.5}, {X: 2.5, Y: 1}}:  "[]",
		{{X: -1, Y: 2.5}, {X: 1, Y: 3.5}}: "[]",
	} {
		prints(t, triangle().Touching(corners[0], corners[1]), want)
	}
}
