// Package preferences keeps what the user has chosen for every design, and asks for it.
package preferences

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/solver"
)

// The choices of theme.
const (
	SystemTheme = "Follow the system"
	LightTheme  = "Light"
	DarkTheme   = "Dark"
)

// The keys under which the choices are stored.
const (
	themeKey     = "theme"
	methodKey    = "method"
	secondsKey   = "seconds"
	mebibytesKey = "mebibytes"
	snapKey      = "snap"
	recentKey    = "recent"
)

// Store reads and changes the preferences.
type Store struct {
	Stored fyne.Preferences
	// OnChange hears that the theme, the method or the limits may have changed.
	OnChange func()
	// OnMenuChange hears that snapping or the recent files have changed.
	OnMenuChange func()
}

// choices are the preferences that the dialog offers.
type choices struct {
	theme, method      string
	seconds, mebibytes float64
}

func (s *Store) choices() choices {
	return choices{
		theme:     s.Stored.StringWithFallback(themeKey, SystemTheme),
		method:    s.Stored.StringWithFallback(methodKey, string(solver.Auto)),
		seconds:   s.Stored.FloatWithFallback(secondsKey, 20),
		mebibytes: s.Stored.FloatWithFallback(mebibytesKey, 2048),
	}
}

func (s *Store) set(c choices) {
	s.Stored.SetString(themeKey, c.theme)
	s.Stored.SetString(methodKey, c.method)
	s.Stored.SetFloat(secondsKey, c.seconds)
	s.Stored.SetFloat(mebibytesKey, c.mebibytes)
	s.OnChange()
}

// Ask opens the dialog.
func (s *Store) Ask(stack *dialogs.Stack) {
	var methods []string
	for _, method := range solver.Methods() {
		methods = append(methods, string(method))
	}
	c := s.choices()
	f := stack.NewForm()
	f.Choice("Theme", []string{SystemTheme, LightTheme, DarkTheme}, &c.theme)
	f.Choice("Method", methods, &c.method)
	f.Number("Time limit (s)", &c.seconds)
	f.Number("Memory limit (MiB)", &c.mebibytes)
	f.Note("“auto” is exact where the limits allow, and otherwise gives the narrowest interval that it can.")
	f.Note("After an edit, solving stops within a few seconds. Refine and reports go on to these limits.")
	f.Show("Preferences", "Apply", func() error {
		s.set(c)
		return nil
	})
}

// SolverOptions gives the method and limits: at most a day, and from a mebibyte to a tebibyte.
func (s *Store) SolverOptions() solver.Options {
	const mostSeconds, mostMebibytes, mebibyte = 86_400, 1 << 20, 1 << 20
	c := s.choices()
	options := solver.Options{
		TimeLimit:   time.Duration(min(c.seconds, mostSeconds) * float64(time.Second)),
		MemoryLimit: int64(min(max(c.mebibytes, 1), mostMebibytes) * mebibyte),
	}
	if slices.Contains(solver.Methods(), solver.Method(c.method)) {
		options.Method = solver.Method(c.method)
	}
	return options
}

// Dark reports whether the window should be dark, given the desktop's variant.
func (s *Store) Dark(system fyne.ThemeVariant) bool {
	chosen := s.choices().theme
	return chosen == DarkTheme || chosen == SystemTheme && system == theme.VariantDark
}

// SetTheme chooses a theme.
func (s *Store) SetTheme(name string) {
	c := s.choices()
	c.theme = name
	s.set(c)
}

// Snapping reports whether what is placed or moved keeps to the grid.
func (s *Store) Snapping() bool { return s.Stored.BoolWithFallback(snapKey, true) }

// ToggleSnapping turns snapping on or off.
func (s *Store) ToggleSnapping() {
	s.Stored.SetBool(snapKey, !s.Snapping())
	s.OnMenuChange()
}

// Recent lists the files last opened or saved, the latest first.
func (s *Store) Recent() []string { return s.Stored.StringList(recentKey) }

// Remember puts a file first among the recent ones.
func (s *Store) Remember(path string) {
	const kept = 10
	before := s.Recent()
	others := slices.DeleteFunc(slices.Clone(before), func(other string) bool { return other == path })
	recent := append([]string{path}, others[:min(len(others), kept-1)]...)
	if !slices.Equal(recent, before) {
		s.Stored.SetStringList(recentKey, recent)
		s.OnMenuChange()
	}
}
