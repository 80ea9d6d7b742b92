package frontier

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
)

// randomState fills a state of the greatest width, with times from start on. The same seed gives the same state.
func randomState(seed uint64, start int64) *delayState {
	s := newDelayState(&delayPlan{plan: &plan{width: 64}, terminalGroups: &terminalGroups{anchors: 3}, signals: 2})
	random := rand.New(rand.NewPCG(seed, 0))
	delay := func(from int64) int64 {
		if random.IntN(3) == 0 {
			return never
		}
		return from + random.Int64N(1<<random.IntN(58))
	}
	s.down = random.Uint64()
	s.floor, s.ceiling = delay(start), delay(start)
	for i := range s.from {
		s.from[i] = delay(start)
	}
	for range random.IntN(200) {
		s.shorten(random.IntN(64), random.IntN(64), random.Int64N(1000))
	}
	s.done[1], s.done[2] = random.IntN(300), random.IntN(300)
	for range random.IntN(4) {
		delays := s.addPending(random.IntN(3))
		delays[0], delays[1] = delay(start), delay(start)
		for i := s.signals; i < len(delays); i++ {
			delays[i] = delay(0)
		}
	}
	return s
}

// describe prints all that a state means, and none of its leftovers.
func describe(s *delayState) string {
	var routes []int64
	for i, delay := range s.pair {
		if s.linked[i/s.width]>>(i%s.width)&1 != 0 {
			routes = append(routes, delay)
		}
	}
	return fmt.Sprint(s.down, s.floor, s.ceiling, s.from, s.linked, routes, s.done, s.waiting)
}

func TestCodecRoundTrip(t *testing.T) {
	reused := randomState(1000, 0)
	for seed := range uint64(100) {
		const offset = 12345
		words := randomState(seed, offset).encode(nil, offset)
		reused.decode(words)
		got, want := describe(reused), describe(randomState(seed, 0))
		if got != want {
			t.Fatalf("seed %d: got %s\nwant %s", seed, got, want)
		}
		// Neither the offset nor what is left of an earlier state may show in the words.
		if !slices.Equal(reused.encode(nil, 0), words) {
			t.Fatalf("seed %d: equal states have different words", seed)
		}
	}
}
