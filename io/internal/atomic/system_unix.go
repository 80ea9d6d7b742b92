//go:build unix

package atomic

import (
	"errors"
	"io/fs"
	"os"
	"syscall"
)

var errOwnerNotKept = errors.New("the owner and group cannot be kept")

// copyOwner gives a new file the owner and group of an old one.
func copyOwner(file *os.File, old fs.FileInfo) error {
	info, err := file.Stat()
	if err != nil {
		return err
	}
	has, known := info.Sys().(*syscall.Stat_t)
	wanted, knownToo := old.Sys().(*syscall.Stat_t)
	if !known || !knownToo || has.Uid == wanted.Uid && has.Gid == wanted.Gid {
		return nil
	}
	if file.Chown(int(wanted.Uid), int(wanted.Gid)) != nil {
		return errOwnerNotKept
	}
	return nil
}

// hasOtherNames reports whether a file has hard links, which a rename would leave with the old contents.
func hasOtherNames(info fs.FileInfo) bool {
	stat, known := info.Sys().(*syscall.Stat_t)
	return known && stat.Nlink > 1
}

// forbidsReplacing reports whether an error stops only the replacing of a file, and not the writing of it.
// The last two come from a file that is mounted on its own.
func forbidsReplacing(err error) bool {
	return errors.Is(err, errOwnerNotKept) || errors.Is(err, fs.ErrPermission) ||
		errors.Is(err, syscall.EROFS) || errors.Is(err, syscall.EBUSY)
}
