package storage

import "strings"

// Where the user can say what a table's columns mean, as seen from each place that shows advice.
const (
	fromNotice  = "with the Columns… button"
	fromPreview = "in the lists below"
	fromRefusal = "in the preview that File ▸ Open shows"
)

// forWindow rewrites advice from package files, which names the command line's flags, to name the window's controls.
func forWindow(place string, sentences ...string) []string {
	controls := strings.NewReplacer(
		", as with --columns from,to,p", " "+place,
		", as with --columns", " "+place,
		"with --columns", place,
		"so --columns has", "so naming columns has",
		"--columns: ", "",
		"--columns names", "the preview names",
		"goes in --nodes", "goes in the preview's “Table of vertices”",
		"a radio range (--range)", "a radio range in the preview's “Link vertices within”",
		" (--merge-opposites)", "",
		"the default edge (--edge-p)", "a probability under Default edge",
		"the default vertex (--vertex-p)", "a probability under Default vertex",
	)
	var rewritten []string
	for _, sentence := range sentences {
		rewritten = append(rewritten, controls.Replace(sentence))
	}
	return rewritten
}
