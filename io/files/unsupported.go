package files

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
)

// unsupported is a format that netrel knows only well enough to refuse it by name.
type unsupported struct {
	// name ends the sentence "This is …", and instead says what to do.
	name, instead string
	extensions    []string
	// magic starts a binary file, and pattern matches the start of a text.
	magic   string
	pattern *regexp.Regexp
}

const (
	exportGraph = "export GraphML, GML or a CSV table of edges instead"
	exportTable = "export a CSV table of its links, with the columns from and to, instead"
	saveAsTable = "save it as .xlsx or .csv instead"
	unpack      = "unpack it first, or pack it with gzip"
)

// xmlRoot matches an XML file by its first element.
func xmlRoot(element string) *regexp.Regexp {
	return regexp.MustCompile(`(?is)\A(?:\s|<\?.*?\?>|<!--.*?-->|<!doctype[^>]*>)*<(?:` + element + `)`)
}

// afterComments matches a text by what follows the lines that start with a comment mark.
func afterComments(mark, pattern string) *regexp.Regexp {
	return regexp.MustCompile(`\A(?:\s*(?:` + mark + `)[^\n]*\n)*\s*(?:` + pattern + `)`)
}

// unsupportedFormats is searched in order, so a narrow pattern stands before a wide one.
var unsupportedFormats = []unsupported{
	{
		name: "an EPANET model", instead: exportTable, extensions: []string{".inp"},
		pattern: afterComments(`;`, `(?i)\[(?:title|junctions|reservoirs|tanks|pipes|options)\]`),
	},
	{name: "an SNDlib network", instead: exportTable, pattern: afterComments(`#`, `\?SNDlib|NODES\s*\(\s*\n`)},
	{name: "an SNDlib network", instead: exportTable, pattern: xmlRoot(`network[^>]*sndlib`)},
	{
		name: "GeoJSON", instead: exportTable, extensions: []string{".geojson", ".topojson"},
		pattern: regexp.MustCompile(`\A\{(?:[^\[]*"type"\s*:\s*"(?:FeatureCollection|Feature)"|` +
			`[^\[]*"features"\s*:\s*\[\s*\{[^\[]*"geometry")`),
	},
	{
		name: "the JSON output of Graphviz", instead: "open the DOT file that it was made from instead",
		pattern: regexp.MustCompile(`\A\{[^\[]*"_subgraph_cnt"`),
	},
	{
		name: "a MATPOWER case", instead: "export its branch table as CSV, with the columns fbus and tbus, instead",
		extensions: []string{".m"}, pattern: afterComments(`%`, `function\s+mpc\b|mpc\.\w+\s*=`),
	},
	{
		name: "a Matrix Market file", instead: exportGraph, extensions: []string{".mtx"},
		pattern: regexp.MustCompile(`(?i)\A%+MatrixMarket`),
	},
	{
		name: "a DIMACS graph", instead: exportGraph, extensions: []string{".dimacs", ".col", ".clq", ".gr"},
		pattern: afterComments(`c\b`, `p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+\s*\n(?:[acen]\s|\d)`),
	},
	{
		name: "a Mermaid diagram", instead: exportTable, extensions: []string{".mmd", ".mermaid"},
		pattern: afterComments("%%|```|---|title:",
			`(?:graph|flowchart)[ \t]+(?:TB|TD|BT|LR|RL)[ \t]*[;\n]|flowchart\n`),
	},
	{
		name: "a PlantUML diagram", instead: exportTable, extensions: []string{".puml"},
		pattern: regexp.MustCompile(`\A@startuml`),
	},
	{
		name: "a GDF file", instead: exportGraph, extensions: []string{".gdf"},
		pattern: regexp.MustCompile(`(?i)\A(?:node|edge)def>`),
	},
	{
		name: "a UCINET DL file", instead: exportGraph, extensions: []string{".dl"},
		pattern: regexp.MustCompile(`(?i)\Adl[\s,]+n[rc]?\s*=`),
	},
	{
		name: "a NetDraw VNA file", instead: exportGraph, extensions: []string{".vna"},
		pattern: regexp.MustCompile(`(?i)\A\*(?:node|tie) data`),
	},
	{name: "a LEDA graph", instead: exportGraph, pattern: afterComments(`#`, `LEDA\.GRAPH`)},
	{
		name: "a Tulip graph", instead: exportGraph, extensions: []string{".tlp"},
		pattern: regexp.MustCompile(`\A\(tlp\s`),
	},
	{
		name: "a TGF (Trivial Graph Format) file", instead: exportGraph, extensions: []string{".tgf"},
		pattern: regexp.MustCompile(`\A(?:[^#%,;\n]+\n)+#[ \t]*\n\S+ \S+`),
	},
	{
		name: "an LGL file", instead: exportGraph, extensions: []string{".lgl"},
		pattern: regexp.MustCompile(`\A# \S+\n[^\s#,;|>]+(?: [\d.]+\.\d+)?\n(?:[^\s#,;]+(?: [\d.]+)?\n)*# \S+\n`),
	},
	{name: "a SIF (Cytoscape) file", instead: exportGraph, extensions: []string{".sif"}},
	{
		name: "an adjacency list", instead: exportGraph, extensions: []string{".adjlist", ".adj", ".metis"},
		pattern: regexp.MustCompile(`\A#.*\n# GMT .*\n# .*\n`), // as NetworkX starts one
	},
	{
		name: "a graph6 or sparse6 file", instead: exportGraph, extensions: []string{".g6", ".s6"},
		pattern: regexp.MustCompile(`\A>>(?:graph|sparse|digraph)6<<`),
	},
	{name: "YAML", instead: exportTable, extensions: []string{".yaml", ".yml"}},
	{
		name: "an XGMML file", instead: exportGraph, extensions: []string{".xgmml"},
		pattern: xmlRoot(`graph\s[^>]*xgmml`),
	},
	{name: "a draw.io diagram", instead: exportTable, pattern: xmlRoot(`mxfile|mxGraphModel`)},
	{name: "a KML map", instead: exportTable, extensions: []string{".kml", ".kmz"}, pattern: xmlRoot(`kml`)},
	{name: "an OpenStreetMap extract", instead: exportGraph, pattern: xmlRoot(`osm\b`)},
	{name: "an SVG picture", instead: exportGraph, pattern: xmlRoot(`svg\b`)},
	{name: "a web page", instead: saveAsTable, pattern: xmlRoot(`html\b|table\b`)},
	{name: "an Excel 2003 XML workbook", instead: saveAsTable, pattern: xmlRoot(`workbook\b`)},
	{
		name:    "an .xls workbook, or an Office file with a password",
		instead: "save it as .xlsx with no password, or as .csv, instead", magic: "\xd0\xcf\x11\xe0",
	},
	{name: "a Parquet table", instead: saveAsTable, magic: "PAR1\x15"},
	{name: "an SQLite database or GeoPackage", instead: exportTable, magic: "SQLite format 3\x00"},
	{name: "a shapefile", instead: exportTable, magic: "\x00\x00\x27\x0a"},
	{name: "a MATLAB file", instead: exportTable, magic: "MATLAB 5.0 MAT"},
	{name: "a NumPy array", instead: "write it as text, with savetxt, instead", magic: "\x93NUMPY"},
	{name: "a Python pickle", instead: exportGraph, extensions: []string{".pkl", ".pickle", ".gpickle"}},
	{name: "an R data file", instead: exportTable, extensions: []string{".rds", ".rda", ".rdata"}},
	{name: "a PDF document", instead: exportTable, magic: "%PDF-"},
	{name: "a PNG picture", instead: exportTable, magic: "\x89PNG"},
	{name: "a JPEG picture", instead: exportTable, magic: "\xff\xd8\xff"},
	{name: "a bzip2 archive", instead: unpack, magic: "BZh91AY"},
	{name: "an xz archive", instead: unpack, magic: "\xfd7zXZ"},
	{name: "a 7-Zip archive", instead: unpack, magic: "7z\xbc\xaf"},
	{name: "a Zstandard archive", instead: unpack, magic: "\x28\xb5\x2f\xfd"},
	{name: "a tar archive", instead: "unpack it first", extensions: []string{".tar", ".tgz"}},
}

// otherMarkup is what is left of XML and JSON when no format claims it. It is never a table.
var otherMarkup = []unsupported{
	{name: "XML of an unknown kind", instead: exportGraph, pattern: regexp.MustCompile(`\A<[?!]|\A<\w[^>]*>\s*<`)},
	{name: "a JSON list", instead: exportGraph, pattern: regexp.MustCompile(`\A\[\s*[\[{]`)},
}

// refuse gives an error that names the first format to pass a test, or nil if none does.
func refuse(among []unsupported, test func(unsupported) bool) error {
	i := slices.IndexFunc(among, test)
	if i < 0 {
		return nil
	}
	return fmt.Errorf("this is %s, which netrel does not read; %s", among[i].name, among[i].instead)
}

func byMagic(data []byte) func(unsupported) bool {
	return func(u unsupported) bool { return u.magic != "" && bytes.HasPrefix(data, []byte(u.magic)) }
}

func byPattern(start []byte) func(unsupported) bool {
	return func(u unsupported) bool { return u.pattern != nil && u.pattern.Match(start) }
}

func byExtension(name string) func(unsupported) bool {
	return func(u unsupported) bool { return slices.Contains(u.extensions, extension(name)) }
}
