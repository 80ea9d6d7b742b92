// Package atomic replaces a file so that, whatever happens meanwhile, it is
// afterwards either the old file or the whole new one.
package atomic

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// WriteFile writes data beside path, syncs it and renames it into place. It
// follows a symbolic link, and keeps the old file's permissions.
func WriteFile(path string, data []byte) error {
	if err := replace(path, data); err != nil {
		// The temporary file's name would only confuse.
		var pathErr *fs.PathError
		var linkErr *os.LinkError
		if errors.As(err, &pathErr) {
			err = pathErr.Err
		} else if errors.As(err, &linkErr) {
			err = linkErr.Err
		}
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return nil
}

func replace(path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, statErr := os.Stat(path)
	switch {
	case statErr != nil:
	case !old.Mode().IsRegular(): // a pipe or device must be written to, not replaced
		return os.WriteFile(path, data, old.Mode().Perm())
	case old.Mode().Perm()&0o222 == 0:
		return errors.New("the file is read-only")
	}
	temporary := filepath.Join(filepath.Dir(path), ".netrel-"+rand.Text()[:10]+".tmp")
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if statErr == nil {
		_ = file.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	err = writeAndClose(file, data)
	if err == nil {
		err = os.Rename(temporary, path)
	}
	if err != nil {
		_ = os.Remove(temporary)
		return err
	}
	syncFolder(filepath.Dir(path))
	return nil
}

func writeAndClose(file *os.File, data []byte) error {
	_, err := file.Write(data)
	if err == nil {
		err = file.Sync()
	}
	return cmp.Or(err, file.Close())
}

// syncFolder makes a rename last through a power cut, where the system allows it.
func syncFolder(path string) {
	if folder, err := os.Open(path); err == nil {
		_ = folder.Sync()
		_ = folder.Close()
	}
}
