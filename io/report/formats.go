package report

import (
	"fmt"
	"path/filepath"
	"strings"
)

// extent is how much of a report a format holds, in the words of the help.
type extent string

const (
	wholeReport    extent = "the whole report"
	allNumbers     extent = "all the numbers"
	componentsOnly extent = "a table of the components"
	diagramOnly    extent = "the diagram"
)

type format struct {
	extension string
	holds     extent
	write     func(*Report) ([]byte, error)
}

// formats is the one list of report formats. The command's help and the window's export dialog are built from it.
var formats = []format{
	{".pdf", wholeReport, (*Report).pdf},
	{".html", wholeReport, (*Report).html},
	{".xlsx", allNumbers, (*Report).xlsx},
	{".csv", componentsOnly, (*Report).csv},
	{".svg", diagramOnly, (*Report).svg},
	{".png", diagramOnly, (*Report).png},
}

// Extensions lists the formats, by their file extensions.
func Extensions() (all []string) {
	for _, f := range formats {
		all = append(all, f.extension)
	}
	return all
}

// FormatHelp gives a line for each kind of report, with the extensions that ask for it.
func FormatHelp() string {
	var extents []extent
	extensions := map[extent]string{}
	width := 0
	for _, f := range formats {
		if extensions[f.holds] == "" {
			extents = append(extents, f.holds)
		}
		extensions[f.holds] += " " + f.extension
		width = max(width, len(extensions[f.holds]))
	}
	lines := make([]string, len(extents))
	for i, holds := range extents {
		lines[i] = fmt.Sprintf(" %-*s  %s", width, extensions[holds], holds)
	}
	return strings.Join(lines, "\n")
}

func formatOf(path string) (format, error) {
	extension := filepath.Ext(path)
	for _, f := range formats {
		if strings.EqualFold(extension, f.extension) {
			return f, nil
		}
	}
	choices := strings.Join(Extensions(), " ")
	return format{}, fmt.Errorf("the extension %q names no report format; use one of %s", extension, choices)
}

// IsPicture reports whether a file would hold just the diagram.
func IsPicture(path string) bool {
	f, _ := formatOf(path)
	return f.holds == diagramOnly
}

// HoldsSummary reports whether a file would hold the table of results, and not just the diagram or the components.
func HoldsSummary(path string) bool {
	f, _ := formatOf(path)
	return f.holds == wholeReport || f.holds == allNumbers
}
