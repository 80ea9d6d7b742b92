package atomic

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

// overwrite writes a file in place. Until that has ended, a whole copy of data is kept beside the file, or else in the
// temporary folder, for a crash to leave behind.
func overwrite(path string, data []byte) error {
	old, _ := os.ReadFile(path) // a file that may only be written cannot be put back
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	spare := keepSpare(path, data)
	damaged, err := rewrite(file, data, old)
	err = cmp.Or(err, file.Close())
	if damaged {
		return &damageError{cause: err, spare: spare}
	}
	if spare != "" {
		_ = os.Remove(spare) // at worst it is litter
	}
	return err
}

// keepSpare writes a private copy of data and gives its name, or "" if there is nowhere to put it.
func keepSpare(path string, data []byte) string {
	for _, folder := range []string{folderOf(path) + ".", os.TempDir()} {
		file, err := os.CreateTemp(folder, "netrel-saving-*"+filepath.Ext(path))
		if err != nil {
			continue
		}
		if writeAndClose(file, data) == nil {
			syncFolder(folder)
			return file.Name()
		}
		_ = os.Remove(file.Name())
	}
	return ""
}

// rewritable is what rewrite needs of a file.
type rewritable interface {
	io.WriterAt
	io.Seeker
	Truncate(size int64) error
	Sync() error
}

// rewrite gives a file new contents. It first adds whatever lies past the old end, so that a full disk is found before
// any old byte is lost. After a failure it puts back the old contents, and reports damage if it cannot.
func rewrite(file rewritable, data, old []byte) (damaged bool, err error) {
	size, err := file.Seek(0, io.SeekEnd)
	if err != nil {
		return false, err
	}
	overlap := min(size, int64(len(data)))
	if err := writeAt(file, data[overlap:], overlap); err != nil {
		return file.Truncate(size) != nil, err
	}
	err = fill(file, data[:overlap], int64(len(data)))
	if err == nil {
		return false, nil
	}
	return int64(len(old)) != size || fill(file, old, size) != nil, err
}

// fill writes the start of a file, and cuts it off at size.
func fill(file rewritable, start []byte, size int64) error {
	if err := writeAt(file, start, 0); err != nil {
		return err
	}
	return cmp.Or(file.Truncate(size), file.Sync())
}

func writeAt(file rewritable, data []byte, offset int64) error {
	if _, err := file.WriteAt(data, offset); err != nil {
		return err
	}
	return file.Sync()
}

// damageError is a failure that has left a file neither old nor new.
type damageError struct {
	cause error
	// spare names a whole copy of the new contents, if there is one.
	spare string
}

func (e *damageError) Error() string {
	if e.spare == "" {
		return fmt.Sprintf("the file may now be damaged (%v)", e.cause)
	}
	return fmt.Sprintf("the file may now be damaged (%v), but a whole copy of the new one is %s", e.cause, e.spare)
}

// Damaged marks the error for callers that cannot name its type.
func (e *damageError) Damaged() {}
