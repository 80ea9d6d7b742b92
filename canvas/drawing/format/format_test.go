package format_test

import (
	"reflect"
	"slices"
	"testing"

	"github.com/netrel/netrel/canvas/drawing/format"
)

type extra map[string]int

// part and whole are a small design, with newer keys under a list, a map and a pointer.
type part struct {
	Old   int   `json:"old"`
	New   []int `json:"new_key" since:"2"`
	Extra extra
}

type whole struct {
	List  []part          `json:"list"`
	Named map[string]part `json:"named"`
	One   *part           `json:"one"`
	Extra extra
}

func everywhere(p part) []*whole {
	return []*whole{{List: []part{{}, p}}, {Named: map[string]part{"a": p}}, {One: &p}}
}

func TestOnlyAKeyInUseNeedsItsVersion(t *testing.T) {
	for _, c := range []struct {
		part     part
		needed   int
		outgrows bool
	}{{part{Old: 1}, 1, false}, {part{New: []int{}}, 1, true}, {part{New: []int{1}}, 2, true}} {
		for _, w := range everywhere(c.part) {
			if format.Needed(w) != c.needed || format.Outgrows(w, 1) != c.outgrows || format.Outgrows(w, 2) {
				t.Errorf("%+v needs version %d", w, format.Needed(w))
			}
		}
	}
	if owner := reflect.TypeFor[part](); format.Since(owner, "NewKey") != 2 || format.Since(owner, "old") != 1 {
		t.Error("a key has the wrong version")
	}
}

func TestHidingDisguisesOnlyNewerKeysInTheirOwnPlace(t *testing.T) {
	const text = `{"new_key": 1, "List": [{"old": {"new_key": 1}, "NEW-KEY": 2}, 7], "named": {"a": {"new_key": 3`
	const want = `{"new_key": 1, "List": [{"old": {"new_key": 1}, "\u0000NEW-KEY": 2}, 7], ` +
		`"named": {"a": {"\u0000new_key": 3`
	for version, want := range map[int]string{1: want, 2: text} {
		if got := format.Hide([]byte(text), &whole{}, version); string(got) != want {
			t.Errorf("version %d gives %s", version, got)
		}
	}
}

func TestClashingKeysAreRenamedAndNothingIsLost(t *testing.T) {
	shared := extra{"\x00new_key": 1, "new_key_v1": 2}
	want := everywhere(part{Extra: extra{"new_key_v11": 1, "new_key_v1": 2}})
	for i, w := range everywhere(part{Extra: shared}) {
		format.Reveal(w)
		if !slices.Equal(format.Clashes(w, 2), []string{"new_key"}) || format.CheckSupported(w, 1) != nil {
			t.Errorf("the clashes are %q", format.Clashes(w, 2))
		}
		format.RenameClashes(w, 2)
		if !reflect.DeepEqual(w, want[i]) || shared["\x00new_key"] != 1 {
			t.Errorf("got %+v, and the shared map is %v", w, shared)
		}
	}
}
