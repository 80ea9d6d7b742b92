package files

import (
	"bytes"
	"cmp"
	"context"
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/internal/dot"
	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/gexf"
	"github.com/netrel/netrel/io/internal/gml"
	"github.com/netrel/netrel/io/internal/graphml"
	"github.com/netrel/netrel/io/internal/native"
	"github.com/netrel/netrel/io/internal/nodelink"
	"github.com/netrel/netrel/io/internal/pajek"
	"github.com/netrel/netrel/io/internal/table"
)

// formats lists every format. To add one, give it a package under io/internal and a row here.
//
// A file has the format whose mark it bears; failing that, the one that it resembles, starting with the one
// that its extension names; failing that, the one that its extension names; failing that, it is a table.
// Formats that are only refused by name stand in unsupported.go.
var formats = []*format{
	{
		name: "netrel", extensions: []string{".netrel"}, native: true,
		marked: isDesign, read: readNative, write: writeNative,
	},
	{
		name: "GraphML", extensions: []string{".graphml", ".xml"},
		resembles: graphml.Resembles, read: importing(graphml.Read), write: exporting(graphml.Write),
	},
	{
		name: "GEXF", extensions: []string{".gexf"},
		resembles: gexf.Resembles, read: importing(gexf.Read),
	},
	{
		name: "Pajek", extensions: []string{".net", ".paj"}, vague: ".net",
		resembles: pajek.Resembles, read: importing(pajek.Read),
	},
	{
		name: "GML", extensions: []string{".gml"},
		resembles: gml.Resembles, read: importing(gml.Read), write: exporting(gml.Write),
	},
	{
		name: "DOT", title: "Graphviz", extensions: []string{".dot", ".gv"},
		resembles: dot.Resembles, read: readDOT, write: exporting(dot.Write),
	},
	{
		name: "node-link JSON", title: "Node-link JSON", extensions: []string{".json"},
		resembles: nodelink.Resembles, read: importing(nodelink.Read), write: exporting(nodelink.Write),
	},
	{
		name: "Cytoscape JSON", extensions: []string{".cyjs"},
		resembles: nodelink.Resembles, read: importing(nodelink.Read),
	},
	{
		name: "a table", title: "Table of edges", extensions: []string{".csv", ".tsv", ".txt"}, vague: ".txt",
		tables: textTables, read: readTables, write: writeTable,
	},
	{
		name: "a table", title: "Edge list", extensions: []string{".edgelist", ".edges"},
		tables: textTables, read: readTables, write: writeTable,
	},
	{
		name: "a workbook", title: "Workbook", extensions: []string{".xlsx"}, binary: true,
		marked: isZip, tables: workbookTables, read: readTables, write: exporting(table.WriteWorkbook),
	},
}

type format struct {
	// name ends the sentence "Read 5 vertices and 7 edges from …".
	name string
	// title names it in a list, where name would not do.
	title      string
	extensions []string
	// vague is one of the extensions that files of any format may have, so that their contents decide.
	vague string
	// native is set for the format that holds a design whole, and binary for one that is not text.
	native, binary bool

	// marked, if not nil, reports whether a file is surely of this format, whatever its extension says.
	marked func(*input) bool
	// resembles, if not nil, judges by the start of a text, from its first character that is not a space.
	resembles func(start []byte) bool

	// tables is nil unless the format holds tables, and write is nil for one that is only read.
	tables func(data []byte, options table.Options) (tables, error)
	read   reader
	write  writer
}

type (
	reader func(context.Context, *input) (foreign.Imported, error)
	// A writer also gives notes on what its format cannot hold.
	writer func(d *drawing.Design, extension string) (data []byte, notes []string, err error)
)

// Format describes a file format that [Open] reads, compressed with gzip or not.
type Format struct {
	// Title names it in a list.
	Title string
	// Extensions have their dots. The first is the usual one.
	Extensions []string
	// Table is set where [PreviewTable] reads it, and ReadOnly where [Save] does not write it.
	Table, ReadOnly bool
}

// Formats lists every format, netrel's own first.
func Formats() (all []Format) {
	for _, f := range formats {
		all = append(all, Format{
			Title: cmp.Or(f.title, f.name), Extensions: slices.Clone(f.extensions),
			Table: f.tables != nil, ReadOnly: f.write == nil,
		})
	}
	return all
}

// Extensions lists the file extensions, with their dots, that both [Open] and [Save] know.
func Extensions() (all []string) {
	for _, f := range formats {
		if f.write != nil {
			all = append(all, f.extensions...)
		}
	}
	return all
}

// firstFormat gives the first format that passes a test, or nil.
func firstFormat(test func(*format) bool) *format {
	if i := slices.IndexFunc(formats, test); i >= 0 {
		return formats[i]
	}
	return nil
}

// formatOf gives the format that a file's extension names, or nil.
func formatOf(name string) *format {
	return firstFormat(func(f *format) bool { return slices.Contains(f.extensions, extension(name)) })
}

func isZip(in *input) bool { return bytes.HasPrefix(in.data, []byte("PK\x03\x04")) }

func isDesign(in *input) bool {
	content := bytes.TrimSpace(in.data)
	isJSON := extension(in.name) == ".json" || bytes.HasPrefix(content, []byte("{"))
	return isJSON && native.IsDesign(content)
}

func readNative(_ context.Context, in *input) (foreign.Imported, error) {
	d, notes, err := native.Read(in.data)
	return foreign.Imported{Design: d, Notes: notes}, err
}

func writeNative(d *drawing.Design, _ string) ([]byte, []string, error) {
	data, err := native.Write(d)
	return data, native.Renamed(d), err
}

// importing adapts a reader that needs only the text.
func importing(read func([]byte, *foreign.Builder) error) reader {
	return func(_ context.Context, in *input) (foreign.Imported, error) {
		b := foreign.NewBuilder()
		if err := read(in.data, b); err != nil {
			return foreign.Imported{}, err
		}
		return b.Finish()
	}
}

func readDOT(ctx context.Context, in *input) (foreign.Imported, error) {
	return importing(func(data []byte, b *foreign.Builder) error { return dot.Read(ctx, data, b) })(ctx, in)
}

// exporting adapts a writer of other tools' files.
func exporting(write func(*foreign.Exported) ([]byte, error)) writer {
	return func(d *drawing.Design, _ string) ([]byte, []string, error) {
		x, err := foreign.Export(d)
		if err != nil {
			return nil, nil, err
		}
		data, err := write(x)
		return data, x.Notes, err
	}
}
