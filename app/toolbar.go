package app

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/scene"
)

type toolbar struct {
	w          *workspace
	object     fyne.CanvasObject
	tools      []*widget.Button
	undo, redo *widget.Button
	overlay    *widget.Select
}

// toolShapes are the tools' icons, as filled paths on a 24-unit square. The other tools are in the menus.
var toolShapes = []string{
	canvas.SelectTool:  "M6 3v16l4.4-4 2.8 6.4 2.6-1.2-2.8-6.2H19z",
	canvas.VertexTool:  "M12 5a7 7 0 1 1 0 14a7 7 0 1 1 0-14zM12 7a5 5 0 1 0 0 10a5 5 0 1 0 0-10z",
	canvas.GatewayTool: "M4 4h16v16H4zM6 6v12h12V6zM9 9h6v6H9z",
	canvas.AreaTool:    "M3 4h6v2H5v4H3zM15 4h6v6h-2V6h-4zM3 14h2v4h4v2H3zM19 14h2v6h-6v-2h4z",
	canvas.WhatIfTool:  "M13.5 2L5 14h6l-1.5 8L19 10h-6.5z",
	canvas.EdgeTool:    "M5 15.5a3.5 3.5 0 1 1 0 7a3.5 3.5 0 1 1 0-7zM19 1.5a3.5 3.5 0 1 1 0 7a3.5 3.5 0 1 1 0-7zM5 17.5L17.5 5L19 6.5L6.5 19z",
	canvas.SourceTool:  "M6 7.5a4.5 4.5 0 1 1 0 9a4.5 4.5 0 1 1 0-9zM10 11h7V7.5l6 4.5l-6 4.5V13h-7z",
	canvas.TargetTool:  "M12 2a10 10 0 1 1 0 20a10 10 0 1 1 0-20zM12 4a8 8 0 1 0 0 16a8 8 0 1 0 0-16zM12 7.5a4.5 4.5 0 1 1 0 9a4.5 4.5 0 1 1 0-9z",
}

func toolIcon(tool canvas.Tool) fyne.Resource {
	svg := `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24"><path d="` + toolShapes[tool] + `"/></svg>`
	return theme.NewThemedResource(fyne.NewStaticResource(fmt.Sprint("tool", tool, ".svg"), []byte(svg)))
}

func newToolbar(w *workspace) *toolbar {
	t := &toolbar{w: w, undo: quietButton("", theme.ContentUndoIcon(), w.undo), redo: quietButton("", theme.ContentRedoIcon(), w.redo)}
	left := container.NewHBox()
	for i, info := range canvas.Tools[:len(toolShapes)] {
		button := quietButton(fmt.Sprintf("%s (%s)", info.Name, info.Key), toolIcon(canvas.Tool(i)), func() { w.useTool(canvas.Tool(i)) })
		t.tools = append(t.tools, button)
		left.Add(sized(button.MinSize().Width+2, 0, button))
	}
	left.Objects = append(left.Objects, widget.NewSeparator(), t.undo, t.redo,
		quietButton("", theme.ZoomFitIcon(), func() { w.current.editor.Fit() }))
	var titles []string
	for _, overlay := range scene.Overlays() {
		titles = append(titles, overlay.Title())
	}
	t.overlay = widget.NewSelect(titles, func(title string) {
		if overlay := scene.Overlays()[slices.Index(titles, title)]; overlay != w.overlay {
			w.setOverlay(overlay)
			w.current.editor.TakeFocus()
		}
	})
	right := container.NewHBox(&widget.Label{Text: "Overlay", Importance: widget.LowImportance}, sized(165, 0, t.overlay))
	t.object = padded(3, 5, container.NewBorder(nil, nil, left, right))
	return t
}

func (t *toolbar) refresh() {
	current := t.w.current
	for tool, button := range t.tools {
		emphasise(button, canvas.Tool(tool) == current.editor.Tool(), widget.HighImportance)
	}
	enableIf(t.undo, current.CanUndo())
	enableIf(t.redo, current.CanRedo())
	if title := t.w.overlay.Title(); t.overlay.Selected != title {
		t.overlay.SetSelected(title)
	}
}
