package foreign

import (
	"errors"
	"fmt"

	"github.com/netrel/netrel/canvas/scene/words"
)

// The limits of every reader, far above real use.
const (
	// MaxComponents bounds the vertices and edges of one file together.
	MaxComponents = 10_000_000
	// MaxNesting bounds the depth of elements, lists and subgraphs.
	MaxNesting = 200
	// MaxBytes bounds a file, and a workbook's contents once unpacked.
	MaxBytes = 1 << 30
)

// No real file that unpacks to more than suspectSize is packed tighter than maxRatio to one.
const suspectSize, maxRatio = 32 << 20, 100

// MostUnpacked gives the most bytes that a compressed file of a given size may unpack to.
func MostUnpacked(packed int) int64 { return min(MaxBytes, max(suspectSize, maxRatio*int64(packed))) }

// The errors for passing those limits.
var (
	ErrTooLarge = fmt.Errorf("the network has more than %s, the most that netrel reads",
		words.Count(MaxComponents, "", "vertices and edges"))
	ErrTooDeep  = fmt.Errorf("the file is nested more than %d deep, the most that netrel reads", MaxNesting)
	ErrTooTight = fmt.Errorf("the file unpacks to more than %d times its size, the most that netrel reads", maxRatio)
	ErrTooLong  = errors.New("the file holds more than 1 GiB, the most that netrel reads")
)

type lineError struct {
	line  int
	cause error
}

func (e lineError) Error() string { return fmt.Sprintf("line %d: %v", e.line, e.cause) }
func (e lineError) Unwrap() error { return e.cause }

// AtLine adds a line to an error, unless it is nil or has one.
func AtLine(line int, err error) error {
	if err == nil || errors.As(err, new(lineError)) {
		return err
	}
	return lineError{line, err}
}
