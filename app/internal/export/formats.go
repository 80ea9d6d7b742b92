package export

import (
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/io/files"
	"github.com/netrel/netrel/io/report"
)

// format is an entry in the list of formats. The first of a list is the default.
type format struct{ title, extension string }

// The io packages decide which formats there are. These lists only give titles to
// some of them, and an order. A format that is not here is offered under its extension.
var (
	reportTitles = []format{
		{"Report", ".pdf"}, {"Web page", ".html"}, {"Workbook of results", ".xlsx"},
		{"Table of components", ".csv"}, {"Diagram", ".svg"}, {"Diagram", ".png"},
	}
	designTitles = []format{
		{"GraphML", ".graphml"}, {"Graphviz", ".dot"}, {"GML", ".gml"}, {"Node-link JSON", ".json"},
		{"Workbook", ".xlsx"}, {"Table of edges", ".csv"}, {"Edge list", ".edgelist"},
	}
	// notOffered are netrel's own format, and second extensions of the others. They can still be typed.
	notOffered = []string{document.Extension, ".xml", ".gv", ".tsv", ".txt", ".edges"}
)

func reportFormats() []format { return offered(report.Extensions(), reportTitles) }
func designFormats() []format { return offered(files.Extensions(), designTitles) }

// offered lists the formats of some extensions: first those that have a title, and then the rest.
func offered(extensions []string, titled []format) []format {
	formats := slices.DeleteFunc(slices.Clone(titled), func(f format) bool {
		return !slices.Contains(extensions, f.extension)
	})
	for _, extension := range extensions {
		hasTitle := slices.ContainsFunc(titled, func(f format) bool { return f.extension == extension })
		if !hasTitle && !slices.Contains(notOffered, extension) {
			formats = append(formats, format{strings.ToUpper(extension[1:]), extension})
		}
	}
	return formats
}

// formatList is a drop-down list that gives a file's name the extension of the chosen format.
func formatList(formats []format, name *dialogs.Entry) fyne.CanvasObject {
	var options []string
	for _, f := range formats {
		options = append(options, f.title+"  "+f.extension)
	}
	list := widget.NewSelect(options, func(option string) {
		name.SetText(strings.TrimSuffix(name.Text, filepath.Ext(name.Text)) + filepath.Ext(option))
		name.TakeFocus()
	})
	list.Selected = options[0]
	return widgets.Labelled("Format", list)
}
