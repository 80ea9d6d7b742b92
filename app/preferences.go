package app

import (
	"runtime/debug"
	"slices"
	"time"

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
