package files

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/graphml"
	"github.com/netrel/netrel/io/internal/native"
	"github.com/netrel/netrel/io/internal/text"
)

type format struct {
	name       string
	extensions []string
	read       func(context.Context, *input) (foreign.Imported, error)
	// write also gives notes on what the format cannot hold. It is nil for a format that is only read.
	write func(d *drawing.Design, extension string) (data []byte, notes []string, err error)
}

var (
	netrelFormat  = format{"netrel", []string{".netrel"}, readNative, writeNative}
	graphMLFormat = format{"GraphML", []string{".graphml", ".xml"}, building(graphml.Read), nil}

	formats = []*format{&netrelFormat, &graphMLFormat}
)

// OpenExtensions lists the file extensions, with their dots, that [Open] knows.
func OpenExtensions() []string { return extensions(func(*format) bool { return true }) }

// SaveExtensions lists the file extensions, with their dots, that [Save] knows.
func SaveExtensions() []string { return extensions(func(f *format) bool { return f.write != nil }) }

func extensions(include func(*format) bool) (all []string) {
	for _, f := range formats {
		if include(f) {
			all = append(all, f.extensions...)
		}
	}
	return all
}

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
	name     string
	data     []byte
	settings Settings
	notes    []string
}

// identify finds the format, and leaves a text file's data in UTF-8.
func (in *input) identify() (*format, error) {
	decoded, err := text.Decode(in.data, graphml.DeclaredEncoding(in.data))
	if err != nil {
		return nil, err
	}
	if in.data = decoded.Bytes; decoded.Assumed != "" {
		in.notes = append(in.notes, decoded.Assumed)
	}
	switch f, start := formatOf(in.name), bytes.TrimSpace(in.data); {
	case f != nil:
		return f, nil
	case bytes.HasPrefix(start, []byte("<")):
		return &graphMLFormat, nil
	case native.IsDesign(start):
		return &netrelFormat, nil
	default:
		return nil, fmt.Errorf("the format is not known; netrel reads %s", strings.Join(OpenExtensions(), " "))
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
