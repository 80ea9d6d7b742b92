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

// reportTitles gives titles and an order to the formats that package report writes.
var reportTitles = []format{
	{"Report", ".pdf"}, {"Web page", ".html"}, {"Workbook of results", ".xlsx"},
	{"Table of components", ".csv"}, {"Diagram", ".svg"}, {"Diagram", ".png"},
}

func reportFormats() []format { return offered(report.Extensions(), reportTitles) }

// designFormats lists other tools' formats that can be written, by their usual extensions. Others can still be typed.
func designFormats() (formats []format) {
	for _, f := range files.Formats() {
		if !f.ReadOnly && f.Extensions[0] != document.Extension {
			formats = append(formats, format{f.Title, f.Extensions[0]})
		}
	}
	return formats
}

// offered lists the formats of some extensions: first those that have a title, and then the rest.
func offered(extensions []string, titled []format) []format {
	formats := slices.DeleteFunc(slices.Clone(titled), func(f format) bool {
		return !slices.Contains(extensions, f.extension)
	})
	for _, extension := range extensions {
		hasTitle := slices.ContainsFunc(titled, func(f format) bool { return f.extension == extension })
		if !hasTitle {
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
