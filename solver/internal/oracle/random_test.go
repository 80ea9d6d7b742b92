package oracle_test

import (
	"maps"
	"reflect"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestRandomProblemsAreValidAndRepeatable(t *testing.T) {
	for seed := range uint64(200) {
		for _, generate := range []func(uint64) *model.Problem{oracle.Random, oracle.RandomMission} {
			p := generate(seed)
			if _, err := model.Check(p); err != nil {
				t.Errorf("seed %d: %v", seed, err)
			}
			if !reflect.DeepEqual(p, generate(seed)) {
				t.Errorf("seed %d gives two problems", seed)
			}
		}
	}
}

func TestRandomProblemsAreVaried(t *testing.T) {
	seen := map[string]int{}
	for _, c := range fixture.Random(200) {
		for kind, is := range map[string]bool{
			"risks":             len(c.Risks) > 0,
			"symmetric":         c.Net.Symmetric(),
			"one way":           slices.ContainsFunc(c.Edges, func(e model.Edge) bool { return e.Directed }),
			"loops":             slices.ContainsFunc(c.Edges, func(e model.Edge) bool { return e.From == e.To }),
			"no relay":          slices.Contains(c.Net.NoRelay, true),
			"several anchors":   !c.Net.Rooted(),
			"some members only": !c.Net.NeedsAllMembers(),
			"never works":       !c.Net.CanWork(),
		} {
			if is {
				seen[kind]++
			}
		}
	}
	if counts := slices.Collect(maps.Values(seen)); len(counts) != 8 || slices.Min(counts) < 5 {
		t.Errorf("some kinds of problem are rare or missing: %v", seen)
	}
}
