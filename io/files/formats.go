package files

import (
	"bytes"
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/internal/dot"
	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/gml"
	"github.com/netrel/netrel/io/internal/graphml"
	"github.com/netrel/netrel/io/internal/native"
	"github.com/netrel/netrel/io/internal/nodelink"
	"github.com/netrel/netrel/io/internal/table"
	"github.com/netrel/netrel/io/internal/text"
)

type format struct {
	name       string
	extensions []string
	read       func(context.Context, *input) (foreign.Imported, error)
	// write also gives notes on what the format cannot hold.
	write func(d *drawing.Design, extension string) (data []byte, notes []string, err error)
}

var (
	netrelFormat   = format{"netrel", []string{".netrel"}, readNative, writeNative}
	graphMLFormat  = format{"GraphML", []string{".graphml", ".xml"}, building(graphml.Read), exporting(graphml.Write)}
	gmlFormat      = format{"GML", []string{".gml"}, building(gml.Read), exporting(gml.Write)}
	dotFormat      = format{"DOT", []string{".dot", ".gv"}, readDOT, exporting(dot.Write)}
	nodeLinkFormat = format{"node-link JSON", []string{".json"}, building(nodelink.Read), exporting(nodelink.Write)}
	tableFormat    = format{"a table", []string{".csv", ".tsv", ".txt", ".edgelist", ".edges"}, readTables, writeTable}
	workbookFormat = format{"a workbook", []string{".xlsx"}, readTables, exporting(table.WriteWorkbook)}

	formats = []*format{&netrelFormat, &graphMLFormat, &gmlFormat, &dotFormat, &nodeLinkFormat, &tableFormat, &workbookFormat}
)

// Extensions lists the file extensions, with their dots, that [Open] and [Save] know.
func Extensions() (all []string) {
	for _, f := range formats {
		all = append(all, f.extensions...)
	}
	return all
}

func (f *format) isTable() bool { return f == &tableFormat || f == &workbookFormat }

func formatOf(name string) *format {
	for _, f := range formats {
		if slices.Contains(f.extensions, extension(name)) {
			return f
		}
	}
	return nil
}

// input is a file being read.
type input struct {
	name       string
	data       []byte
	settings   Settings
	notes      []string
	isWorkbook bool
	nodes      *tables
}

// identify finds the format, and leaves a text file's data in UTF-8.
func (in *input) identify() (*format, error) {
	named := formatOf(in.name)
	if named == &workbookFormat || bytes.HasPrefix(in.data, []byte("PK\x03\x04")) {
		in.isWorkbook = true
		return &workbookFormat, nil
	}
	decoded, err := text.Decode(in.data, graphml.DeclaredEncoding(in.data))
	if err != nil {
		return nil, fmt.Errorf("%w; netrel reads %s", err, strings.Join(Extensions(), " "))
	}
	if in.data = decoded.Bytes; decoded.Assumed != "" {
		in.notes = append(in.notes, decoded.Assumed)
	}
	switch start := bytes.TrimSpace(in.data); {
	case named == &netrelFormat || (named == &nodeLinkFormat || bytes.HasPrefix(start, []byte("{"))) && native.IsDesign(start):
		return &netrelFormat, nil
	case named != nil && extension(in.name) != ".txt":
		return named, nil
	default:
		return guessFormat(start[:min(len(start), 4096)]), nil
	}
}

var (
	dotStart = regexp.MustCompile(`(?im)^\s*(?:strict\s+)?(?:di)?graph\b[^\[{]*\{`)
	gmlStart = regexp.MustCompile(`(?im)^\s*graph\s*\[`)
)

func guessFormat(start []byte) *format {
	switch {
	case bytes.HasPrefix(start, []byte("<")) && bytes.Contains(start, []byte("graphml")):
		return &graphMLFormat
	case bytes.HasPrefix(start, []byte("{")):
		return &nodeLinkFormat
	case dotStart.Match(start):
		return &dotFormat
	case gmlStart.Match(start):
		return &gmlFormat
	default:
		return &tableFormat
	}
}

func readNative(_ context.Context, in *input) (foreign.Imported, error) {
	d, notes, err := native.Read(in.data)
	return foreign.Imported{Design: d, Notes: notes}, err
}

func writeNative(d *drawing.Design, _ string) ([]byte, []string, error) {
	data, err := native.Write(d)
	return data, nil, err
}

// building adapts a reader that needs only the text.
func building(read func([]byte, *foreign.Builder) error) func(context.Context, *input) (foreign.Imported, error) {
	return func(_ context.Context, in *input) (foreign.Imported, error) {
		b := foreign.NewBuilder()
		if err := read(in.data, b); err != nil {
			return foreign.Imported{}, err
		}
		return b.Finish()
	}
}

func readDOT(ctx context.Context, in *input) (foreign.Imported, error) {
	return building(func(data []byte, b *foreign.Builder) error { return dot.Read(ctx, data, b) })(ctx, in)
}

func exporting(write func(*foreign.Exported) ([]byte, error)) func(*drawing.Design, string) ([]byte, []string, error) {
	return func(d *drawing.Design, _ string) ([]byte, []string, error) {
		x, err := foreign.Export(d)
		if err != nil {
			return nil, nil, err
		}
		data, err := write(x)
		return data, x.Notes, err
	}
}
