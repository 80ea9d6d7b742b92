package files

import (
	"fmt"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/internal/atomic"
)

// Save writes a design in the format that path's extension names, and gives
// notes on whatever that format cannot hold. Whatever goes wrong, the file is
// afterwards either as it was or whole, unless it can only be written in place, as in
// a read-only folder. A whole copy is then kept elsewhere until the writing has ended.
func Save(path string, d *drawing.Design) (notes []string, err error) {
	data, notes, err := Encode(path, d)
	if err != nil {
		return nil, err
	}
	return notes, atomic.WriteFile(path, data)
}

// Encode gives the contents that [Save] would write to a file with the given name.
func Encode(name string, d *drawing.Design) (data []byte, notes []string, err error) {
	data, notes, err = encode(name, d)
	if err != nil {
		return nil, nil, fmt.Errorf("cannot write %s: %w", name, err)
	}
	return data, notes, nil
}

func encode(name string, d *drawing.Design) (data []byte, notes []string, err error) {
	f := formatOf(name)
	if f == nil || f.write == nil {
		const unknown = "the extension %q names no format that netrel writes; use one of %s"
		return nil, nil, fmt.Errorf(unknown, extension(name), strings.Join(Extensions(), " "))
	}
	if err := d.Validate(); err != nil {
		return nil, nil, err
	}
	return f.write(d, extension(name))
}
