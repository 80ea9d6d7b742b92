package app

import (
	"path/filepath"
	"runtime/debug"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/netrel/netrel/solver"
)

// preferences are what the user has chosen for every design.
type preferences struct {
	theme, method      string
	seconds, mebibytes float64
}

const systemTheme, lightTheme, darkTheme = "Follow the system", "Light", "Dark"

func (w *workspace) preferences() preferences {
	stored := w.app.Preferences()
	return preferences{
		theme: stored.StringWithFallback("theme", systemTheme), method: stored.StringWithFallback("method", string(solver.Auto)),
		seconds: stored.FloatWithFallback("seconds", 20), mebibytes: stored.FloatWithFallback("mebibytes", 2048),
	}
}

func (w *workspace) setPreferences(p preferences) {
	stored := w.app.Preferences()
	stored.SetString("theme", p.theme)
	stored.SetString("method", p.method)
	stored.SetFloat("seconds", p.seconds)
	stored.SetFloat("mebibytes", p.mebibytes)
	before := w.environment.Options
	w.applyPreferences()
	for _, t := range w.tabs {
		if now := w.environment.Options; now.Method != before.Method || now.TimeLimit != before.TimeLimit || now.MemoryLimit != before.MemoryLimit {
			t.SolveAgain()
		}
	}
	w.refresh(w.current)
}

// windowHeap is about what the window itself needs beside a solve.
const windowHeap = 512 << 20

func (w *workspace) applyPreferences() {
	p, settings := w.preferences(), w.app.Settings()
	const day, tebibyte = 86_400, 1 << 20
	options := solver.Options{TimeLimit: time.Duration(min(p.seconds, day) * float64(time.Second)), MemoryLimit: int64(min(max(p.mebibytes, 1), tebibyte) * (1 << 20))}
	if slices.Contains(solver.Methods(), solver.Method(p.method)) {
		options.Method = solver.Method(p.method)
	}
	w.environment.Options = options
	debug.SetMemoryLimit(options.MemoryLimit + windowHeap)
	if wanted := newLook(p.theme == darkTheme || p.theme == systemTheme && settings.ThemeVariant() == theme.VariantDark); settings.Theme() != wanted {
		settings.SetTheme(wanted)
	}
}

func (w *workspace) setTheme(name string) {
	p := w.preferences()
	p.theme = name
	w.setPreferences(p)
}

func (w *workspace) askForPreferences() {
	p, q := w.preferences(), w.newQuestionnaire()
	var methods []string
	for _, method := range solver.Methods() {
		methods = append(methods, string(method))
	}
	q.choice("Theme", []string{systemTheme, lightTheme, darkTheme}, &p.theme)
	q.choice("Method", methods, &p.method)
	q.number("Time limit (s)", &p.seconds)
	q.number("Memory limit (MiB)", &p.mebibytes)
	q.box.Add(caption("“auto” is exact where the limits allow, and otherwise gives the narrowest interval that it can."))
	q.show("Preferences", "Apply", func() error {
		w.setPreferences(p)
		return nil
	})
}

func (w *workspace) snapping() bool { return w.app.Preferences().BoolWithFallback("snap", true) }

func (w *workspace) toggleSnapping() {
	w.app.Preferences().SetBool("snap", !w.snapping())
	w.window.SetMainMenu(w.mainMenu())
	w.refresh(w.current)
}

const recentKey, recentKept = "recent", 10

func (w *workspace) remember(path string) {
	before := w.app.Preferences().StringList(recentKey)
	recent := append([]string{path}, slices.DeleteFunc(slices.Clone(before), func(other string) bool { return other == path })...)
	if recent = recent[:min(len(recent), recentKept)]; !slices.Equal(recent, before) {
		w.app.Preferences().SetStringList(recentKey, recent)
		w.window.SetMainMenu(w.mainMenu())
	}
}

func (w *workspace) recentMenu() *fyne.MenuItem {
	var items []*fyne.MenuItem
	for _, path := range w.app.Preferences().StringList(recentKey) {
		items = append(items, w.item(filepath.Base(path)+"   "+filepath.Dir(path), nil, func() { w.openChosen(path) }))
	}
	if items == nil {
		items = append(items, &fyne.MenuItem{Label: "None yet", Disabled: true})
	}
	return submenu("Open recent", items...)
}
