// Package size tells how large a generated design would be, before any of it is made.
// It is the program's own, and may change.
package size

import (
	"fmt"
	"math"
	"os"

	"github.com/dustin/go-humanize"
)

// Size is a number of vertices and edges together. It is a float64 so that it cannot overflow.
type Size float64

// OfGrid is the size of a rectangular lattice.
func OfGrid(rows, columns int) Size {
	r, c := Size(rows), Size(columns)
	return 3*r*c - r - c
}

// OfRing is the size of a cycle.
func OfRing(vertices int) Size { return 2 * Size(vertices) }

// OfComplete is the size of a full mesh.
func OfComplete(vertices int) Size { return withLinkedShare(vertices, 1) }

// OfField is a little more than the expected size of a random field. Two sensors can be in range only if they are so
// along each axis, and the second lies in a disc around the first.
func OfField(sensors int, width, height, reach float64) Size {
	if !(min(width, height, reach) > 0) { // the generator refuses it
		return 0
	}
	along := func(extent float64) float64 {
		share := min(reach/extent, 1)
		return share * (2 - share)
	}
	disc := math.Pi * (reach / width) * (reach / height)
	return withLinkedShare(sensors, min(along(width)*along(height), disc))
}

func withLinkedShare(vertices int, share float64) Size {
	n := Size(vertices)
	return n + Size(share)*n*(n-1)/2
}

const (
	// most keeps a design well within what the readers of files accept.
	most = 5_000_000
	// bytesEach is the peak memory for each vertex or edge, from generating to saving in the costliest format.
	bytesEach = 1600
)

// String gives the size in words.
func (s Size) String() string {
	if s >= 1e12 {
		return fmt.Sprintf("%.2g vertices and edges", float64(s))
	}
	return humanize.Comma(int64(s)) + " vertices and edges"
}

// Check refuses a size that is too large for a design, or for the memory that is free.
func (s Size) Check() error {
	const surelyFits = 10_000
	if s <= surelyFits {
		return nil
	}
	if s > most {
		return s.refusal(fmt.Sprintf("no design of more than %d is generated", most))
	}
	if free := freeMemory(os.DirFS("/")); s.bytes() > free {
		return s.refusal("only " + inUnits(free) + " is free")
	}
	return nil
}

// CheckWithin is Check with a limit on the bytes of memory too.
func (s Size) CheckWithin(limit int64) error {
	if err := s.Check(); err != nil || s.bytes() <= float64(limit) {
		return err
	}
	return s.refusal("the memory limit is " + inUnits(float64(limit)))
}

func (s Size) bytes() float64 { return float64(s) * bytesEach }

func (s Size) refusal(obstacle string) error {
	return fmt.Errorf("that would be about %v, and take %s of memory, but %s", s, inUnits(s.bytes()), obstacle)
}

func inUnits(bytes float64) string {
	if bytes >= 1<<63 {
		return fmt.Sprintf("%.2g bytes", bytes)
	}
	return humanize.IBytes(uint64(max(bytes, 0)))
}
