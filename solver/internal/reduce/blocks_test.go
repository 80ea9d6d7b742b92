package reduce

import (
	"fmt"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestBlocksBetweenTerminals(t *testing.T) {
	// A triangle, a bridge and a double edge lead from 0 to 4. A triangle hangs on 3, and 7 and 8 lie apart.
	n := fixture.Of(fixture.Graph(9, 0.1, [][2]int{
		{0, 1}, {1, 2}, {2, 0}, {2, 3}, {3, 4}, {4, 3}, {3, 5}, {5, 6}, {6, 3}, {7, 8},
	}...)).Net
	for want, terminal := range map[string][]bool{
		"map[0:[0 1 2] 2:[3] 3:[4 5]]":   {0: true, 4: true, 8: false},
		"map[0:[0 1 2] 2:[3] 3:[6 7 8]]": {0: true, 6: true, 8: false},
		"map[0:[0 1 2] 7:[9]]":           {0: true, 1: true, 7: true, 8: true},
		"map[]":                          {0: true, 8: true},
	} {
		byTop := map[int][]int{}
		for _, b := range blocksBetween(n.Vertices, n.Edges, terminal, 0) {
			byTop[b.top] = append(byTop[b.top], slices.Sorted(slices.Values(b.edges))...)
		}
		if got := fmt.Sprint(byTop); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
