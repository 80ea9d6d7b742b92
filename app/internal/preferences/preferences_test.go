package preferences

import (
	"strings"
	"testing"
	"time"

	fynetheme "fyne.io/fyne/v2/theme"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/solver"
)

func newStore(s *uitest.Screen, changes *int) *Store {
	count := func() { *changes++ }
	return &Store{Stored: s.App.Preferences(), OnChange: count, OnMenuChange: count}
}

func TestDialogSetsTheLimitsWithinBounds(t *testing.T) {
	s, changes := uitest.NewScreen(t), 0
	store := newStore(s, &changes)
	fixture.Equal(t, "time at first", store.SolverOptions().TimeLimit, 20*time.Second)
	method := solver.Methods()[1]
	store.Ask(s.Dialogs)
	s.Dialog().Choose(string(method))
	s.ReplyAll("1e9", "0.5")
	want := solver.Options{Method: method, TimeLimit: 24 * time.Hour, MemoryLimit: 1 << 20}
	fixture.Alike(t, "options", store.SolverOptions(), want)
	fixture.Equal(t, "changes", changes, 1)
	store.Stored.SetString(methodKey, "from a later release")
	fixture.Equal(t, "an unknown method", store.SolverOptions().Method, "")
}

func TestThemeAndSnapping(t *testing.T) {
	store := newStore(uitest.NewScreen(t), new(int))
	for name, want := range map[string][2]bool{
		SystemTheme: {false, true}, LightTheme: {false, false}, DarkTheme: {true, true},
	} {
		store.SetTheme(name)
		fixture.Equal(t, name, [2]bool{store.Dark(fynetheme.VariantLight), store.Dark(fynetheme.VariantDark)}, want)
	}
	store.ToggleSnapping()
	fixture.Equal(t, "snapping", store.Snapping(), false)
}

func TestRecentKeepsTenWithTheLatestFirst(t *testing.T) {
	changes := 0
	store := newStore(uitest.NewScreen(t), &changes)
	for _, path := range strings.Fields("a b c d e f g h i j k e e") {
		store.Remember(path)
	}
	fixture.Alike(t, "recent", store.Recent(), strings.Fields("e k j i h g f d c b"))
	fixture.Equal(t, "changes", changes, 12)
}
