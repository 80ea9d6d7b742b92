package files

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"

	"github.com/netrel/netrel/io/internal/graphml"
	"github.com/netrel/netrel/io/internal/text"
)

// input is a file being read.
type input struct {
	name string
	// data is in UTF-8, unless the format is binary.
	data     []byte
	format   *format
	settings Settings
	notes    []string
	// nodes is the table that settings.Nodes names, or nil.
	nodes *tables
}

// sampleBytes is how much of a text is looked at to guess its format.
const sampleBytes = 4096

// identify finds a file's format, and decodes it if it is text.
func identify(name string, data []byte) (*input, error) {
	in := &input{name: name, data: data}
	named := formatOf(name)
	if named != nil && named.vague == extension(name) {
		named = nil
	}
	marked := func(binary bool) *format {
		return firstFormat(func(f *format) bool { return f.binary == binary && f.marked != nil && f.marked(in) })
	}
	in.format = cmp.Or(marked(true), named)
	if in.format != nil && in.format.binary {
		return in, nil
	}
	if err := in.decode(); err != nil {
		return nil, err
	}
	if named == nil || !named.native { // a large design is not parsed twice just to confirm its name
		in.format = cmp.Or(marked(false), named)
	}
	if in.format == nil {
		start := bytes.TrimSpace(in.data)
		start = start[:min(len(start), sampleBytes)]
		in.format = firstFormat(func(f *format) bool { return f.resembles != nil && f.resembles(start) })
	}
	return in, nil
}

func (in *input) decode() error {
	decoded, err := text.Decode(in.data, graphml.DeclaredEncoding(in.data))
	if err != nil {
		return fmt.Errorf("%w; netrel reads %s", err, strings.Join(Extensions(), " "))
	}
	in.data = decoded.Bytes
	if decoded.Assumed != "" {
		in.notes = append(in.notes, decoded.Assumed)
	}
	return nil
}
