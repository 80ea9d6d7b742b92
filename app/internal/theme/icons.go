package theme

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/netrel/netrel/canvas"
)

// toolShapes are the tools' icons, as filled paths on a 24-unit square.
var toolShapes = map[canvas.Tool]string{
	canvas.SelectTool:  "M6 3v16l4.4-4 2.8 6.4 2.6-1.2-2.8-6.2H19z",
	canvas.VertexTool:  "M12 5a7 7 0 1 1 0 14a7 7 0 1 1 0-14zM12 7a5 5 0 1 0 0 10a5 5 0 1 0 0-10z",
	canvas.GatewayTool: "M4 4h16v16H4zM6 6v12h12V6zM9 9h6v6H9z",
	canvas.AreaTool:    "M3 4h6v2H5v4H3zM15 4h6v6h-2V6h-4zM3 14h2v4h4v2H3zM19 14h2v6h-6v-2h4z",
	canvas.WhatIfTool:  "M13.5 2L5 14h6l-1.5 8L19 10h-6.5z",
	canvas.SourceTool:  "M6 7.5a4.5 4.5 0 1 1 0 9a4.5 4.5 0 1 1 0-9zM10 11h7V7.5l6 4.5l-6 4.5V13h-7z",
	canvas.EdgeTool: "M5 15.5a3.5 3.5 0 1 1 0 7a3.5 3.5 0 1 1 0-7zM19 1.5a3.5 3.5 0 1 1 0 7a3.5 3.5 0 1 1 0-7z" +
		"M5 17.5L17.5 5L19 6.5L6.5 19z",
	canvas.TargetTool: "M12 2a10 10 0 1 1 0 20a10 10 0 1 1 0-20zM12 4a8 8 0 1 0 0 16a8 8 0 1 0 0-16z" +
		"M12 7.5a4.5 4.5 0 1 1 0 9a4.5 4.5 0 1 1 0-9z",
}

// ToolIcon gives a tool's icon, or nil for a tool that has none.
func ToolIcon(tool canvas.Tool) fyne.Resource {
	shape, ok := toolShapes[tool]
	if !ok {
		return nil
	}
	const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24">` +
		`<path d="%s"/></svg>`
	name := fmt.Sprintf("tool%d.svg", tool)
	return theme.NewThemedResource(fyne.NewStaticResource(name, fmt.Appendf(nil, svg, shape)))
}
