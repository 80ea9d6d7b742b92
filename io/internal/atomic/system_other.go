//go:build !unix

package atomic

import (
	"errors"
	"io/fs"
	"os"
)

// copyOwner does nothing here, where a new file takes its rights from its folder.
func copyOwner(*os.File, fs.FileInfo) error { return nil }

// hasOtherNames is false here, where a file's description does not count its hard links.
func hasOtherNames(fs.FileInfo) bool { return false }

// forbidsReplacing reports whether an error stops only the replacing of a file, and not the writing of it.
func forbidsReplacing(err error) bool { return errors.Is(err, fs.ErrPermission) }
