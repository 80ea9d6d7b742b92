package declared_test

import (
	"fmt"
	"math"
	"regexp"
	"testing"

	"github.com/netrel/netrel/canvas/drawing/internal/declared"
)

func TestLimits(t *testing.T) {
	limits := declared.Limits{Min: 1, Max: 2, Rule: "be small"}
	for x, want := range map[float64]bool{0.99: false, 1: true, 2: true, 2.01: false, math.NaN(): false} {
		if got := limits.Check("a", x); (got == nil) != want {
			t.Errorf("%v gave %v", x, got)
		}
	}
	limits.AboveMin = true
	if got := fmt.Sprint(limits.Check("a", 1)); got != `"a" is 1, but must be small` {
		t.Errorf("got %s", got)
	}
	if !new(declared.Limits).Allow(-5) {
		t.Error("no limits refused a number")
	}
}

func TestDeclarationsAreCompleteAndDistinct(t *testing.T) {
	spelling := regexp.MustCompile(`^[a-z0-9]+$`)
	seen := map[string]bool{}
	for _, a := range declared.All {
		for i, name := range append([]string{a.Key}, a.Spellings...) {
			if seen[name] || i > 0 && !spelling.MatchString(name) {
				t.Errorf("the name %q is repeated, or can never match", name)
			}
			seen[name] = true
		}
		needsLimits := a.Type == declared.Number && a.Topic != declared.Failure
		if a.Title == "" || a.Applies == 0 || needsLimits != (a.Limits.Rule != "") {
			t.Errorf("%q lacks a title, sorts or limits", a.Key)
		}
		if a.Topic == declared.Amount && a.Unset == "" {
			t.Errorf("%q has nothing to show where it is not set", a.Key)
		}
	}
}
