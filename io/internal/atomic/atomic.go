// Package atomic saves a file so that, whatever happens meanwhile, it is afterwards either the old file or the whole
// new one. Where the file cannot be swapped for another, it comes as near to that as writing in place allows.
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

// WriteFile writes data beside path, syncs it and renames it into place. It follows symbolic links, even to a file that
// does not exist yet, keeps the old file's owner, group and permissions, and refuses one that the user may not write.
//
// It writes in place where a new file could not stand in for the old: the folder is read-only, the owner or group
// cannot be given away, or the file has other names. If that leaves the file damaged, the error has a method Damaged.
func WriteFile(path string, data []byte) error {
	err := write(path, data)
	if err == nil {
		return nil
	}
	// The temporary file's name would only confuse.
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		err = linkErr.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

func write(path string, data []byte) error {
	old, err := os.Stat(path)
	if err == nil && !old.Mode().IsRegular() { // a pipe or device must be written to, not replaced
		return os.WriteFile(path, data, old.Mode().Perm())
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	path, err = followLinks(path)
	if err != nil {
		return err
	}
	if old == nil {
		return replace(path, data, nil)
	}
	if err := checkWritable(path, old); err != nil {
		return err
	}
	if hasOtherNames(old) {
		return overwrite(path, data)
	}
	err = replace(path, data, old)
	if forbidsReplacing(err) {
		return overwrite(path, data)
	}
	return err
}

// followLinks gives the name that a chain of symbolic links ends in, whether or not there is such a file.
func followLinks(path string) (string, error) {
	const mostLinks = 255
	for range mostLinks {
		if info, _ := os.Lstat(path); info == nil || info.Mode()&fs.ModeSymlink == 0 {
			return path, nil
		}
		target, err := os.Readlink(path)
		if err != nil {
			return "", err
		}
		if !filepath.IsAbs(target) {
			target = folderOf(path) + target
		}
		path = target
	}
	return "", errors.New("too many levels of symbolic links")
}

// folderOf gives a path up to its last separator. It is not cleaned, since ".." after a link is not a step back.
func folderOf(path string) string {
	folder, _ := filepath.Split(path)
	return folder
}

// checkWritable asks the system, since a rename needs only the right to write the folder.
func checkWritable(path string, info fs.FileInfo) error {
	if info.Mode().Perm()&0o222 == 0 { // which would not stop an administrator
		return errors.New("the file is read-only")
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return file.Close()
}

// replace renames a new file into place. It is like old, unless that is nil.
func replace(path string, data []byte, old fs.FileInfo) error {
	mode := fs.FileMode(0o666)
	if old != nil {
		mode = 0o600 // until it has the old file's group
	}
	temporary := folderOf(path) + ".netrel-" + rand.Text()[:10] + ".tmp"
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	if old != nil {
		err = copyOwner(file, old)
		_ = file.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	if err == nil {
		err = writeAndClose(file, data)
	} else {
		_ = file.Close()
	}
	if err == nil {
		err = os.Rename(temporary, path)
	}
	if err != nil {
		_ = os.Remove(temporary)
		return err
	}
	syncFolder(folderOf(path) + ".")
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
