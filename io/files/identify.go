package files

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/graphml"
	"github.com/netrel/netrel/io/internal/text"
)

// input is a file being read.
type input struct {
	// name and data are those of the contents, if the file is compressed.
	// data is in UTF-8, unless the format is binary.
	name     string
	data     []byte
	format   *format
	settings Settings
	notes    []string
	// packed is set for a compressed file, which Save cannot write back.
	packed bool
	// nodes is the table that settings.Nodes names, or nil.
	nodes *tables
}

// sampleBytes is how much of a text is looked at to find its format.
const sampleBytes = 16 << 10

// identify finds a file's format, unpacks it if it is compressed, and decodes it if it is text.
func identify(name string, data []byte) (*input, error) {
	in := &input{name: name, data: data}
	if err := in.unpack(); err != nil {
		return nil, err
	}
	if len(bytes.TrimSpace(in.data)) == 0 {
		return nil, errors.New("the file is empty")
	}
	if err := refuse(unsupportedFormats, byMagic(in.data)); err != nil {
		return nil, err
	}
	named := formatOf(in.name)
	if named != nil && named.vague == extension(in.name) {
		named = nil
	}
	in.format = cmp.Or(in.marked(true), named)
	if in.format != nil && in.format.binary {
		return in, nil
	}
	if err := in.decode(); err != nil {
		return nil, cmp.Or(refuse(unsupportedFormats, byExtension(in.name)), err)
	}
	if named == nil || !named.native { // a large design is not parsed twice just to confirm its name
		in.format = in.marked(false)
	}
	if in.format != nil {
		return in, nil
	}
	return in, in.identifyText(named)
}

// marked gives the binary or text format whose mark the file bears, or nil.
func (in *input) marked(binary bool) *format {
	return firstFormat(func(f *format) bool { return f.binary == binary && f.marked != nil && f.marked(in) })
}

// identifyText goes by the contents first, and then by the extension. named may be nil.
func (in *input) identifyText(named *format) error {
	start := bytes.TrimSpace(in.data)
	start = start[:min(len(start), sampleBytes)]
	if err := refuse(unsupportedFormats, byPattern(start)); err != nil {
		return err
	}
	resembles := func(f *format) bool { return f != nil && f.resembles != nil && f.resembles(start) }
	if resembles(named) {
		in.format = named
		return nil
	}
	in.format = cmp.Or(firstFormat(resembles), named)
	if in.format != nil && in.format.tables == nil {
		return nil
	}
	in.format = cmp.Or(in.format, formatOf(".csv"))
	return cmp.Or(refuse(unsupportedFormats, byExtension(in.name)), refuse(otherMarkup, byPattern(start)))
}

func (in *input) decode() error {
	decoded, err := text.Decode(in.data, graphml.DeclaredEncoding(in.data))
	if err != nil {
		var known []string
		for _, f := range formats {
			known = append(known, f.extensions...)
		}
		return fmt.Errorf("%w; netrel reads %s", err, strings.Join(known, " "))
	}
	in.data = decoded.Bytes
	if decoded.Assumed != "" {
		in.notes = append(in.notes, decoded.Assumed)
	}
	return nil
}

const gzipExtension = ".gz"

// unpack replaces a gzip file by its contents. It stops as soon as they pass the limits.
func (in *input) unpack() error {
	if extension(in.name) == gzipExtension { // a browser may have unpacked it, and kept the name
		in.name = in.name[:len(in.name)-len(gzipExtension)]
	}
	if !bytes.HasPrefix(in.data, []byte("\x1f\x8b")) {
		return nil
	}
	const damaged = "the gzip file is damaged or cut short: %w"
	packed, err := gzip.NewReader(bytes.NewReader(in.data))
	if err != nil {
		return fmt.Errorf(damaged, err)
	}
	most := foreign.MostUnpacked(len(in.data))
	in.data, err = io.ReadAll(io.LimitReader(packed, most+1))
	in.packed = true
	switch {
	case err != nil:
		return fmt.Errorf(damaged, err)
	case len(in.data) > foreign.MaxBytes:
		return foreign.ErrTooLong
	case int64(len(in.data)) > most:
		return fmt.Errorf("%w; if it is sound, unpack it first", foreign.ErrTooTight)
	}
	return nil
}
