package sweep

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestTableNumbersStatesAsItMeetsThem(t *testing.T) {
	for _, oneWord := range []bool{true, false} {
		random := rand.New(rand.NewPCG(1, 2))
		var states keys
		states.reset(oneWord)
		known := map[string]uint32{fmt.Sprint([]uint64{Fails}): failsID, fmt.Sprint([]uint64{Works}): worksID}
		var want []uint32
		for range 3000 {
			key := []uint64{random.Uint64N(1000) - 2} // Works and Fails among them
			if !oneWord {
				key = append(key, make([]uint64, random.IntN(3))...)
			}
			states.add(key)
			if _, ok := known[fmt.Sprint(key)]; !ok {
				known[fmt.Sprint(key)] = uint32(len(known))
			}
			want = append(want, known[fmt.Sprint(key)])
		}
		var numbers table
		numbers.reset(states.len(), oneWord)
		got := make([]uint32, states.len())
		numbers.intern(states, got)
		if !slices.Equal(got, want) {
			t.Errorf("one word %v: the numbers differ from a map's", oneWord)
		}
	}
}
