package canvas

import (
	"math"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// heldKeys asks the driver, since drags and plain keys carry no modifiers.
func heldKeys() fyne.KeyModifier {
	if driver, ok := fyne.CurrentApp().Driver().(desktop.Driver); ok {
		return driver.CurrentKeyModifiers()
	}
	return 0
}

// snapped gives the nearest place on or halfway between the grid's dots. Without snapping, it only rounds.
func (e *Editor) snapped(p drawing.Point) drawing.Point {
	if heldKeys()&fyne.KeyModifierAlt != 0 {
		e.OnAlt()
	} else if e.Snap {
		return rounded(p, e.gridStep()/2)
	}
	return e.tidy(p)
}

// nudge moves the selection by half a step of the grid, or with Shift by five times that. With no selection it pans.
func (e *Editor) nudge(way paint.Point) {
	ids := e.Selection()
	step := e.gridStep() / 2
	if heldKeys()&fyne.KeyModifierShift != 0 {
		step *= 5
	}
	if len(ids) == 0 {
		e.setView(e.view.Panned(way.Times(-40)))
	} else if e.gesture == nil {
		e.do("Nudge", func(d *drawing.Design) { d.Move(ids, drawing.Point(way.Times(step))) })
	}
}

// tidy rounds a place to the decimals that the screen can show.
func (e *Editor) tidy(p drawing.Point) drawing.Point {
	return rounded(p, math.Pow10(int(math.Floor(math.Log10(1/e.view.Zoom)))))
}

// rounded gives the nearest multiple of step, as a short decimal: 0.3, not 0.30000000000000004.
func rounded(p drawing.Point, step float64) drawing.Point {
	round := func(x float64) float64 {
		clean, _ := strconv.ParseFloat(strconv.FormatFloat(math.Round(x/step)*step+0, 'g', 13, 64), 64)
		return clean
	}
	return drawing.Point{X: round(p.X), Y: round(p.Y)}
}
