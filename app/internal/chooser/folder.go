package chooser

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// entry is a file or folder in a listing.
type entry struct {
	name     string
	isFolder bool
}

// list gives a folder's absolute path and its entries: first the folders, then the files with one
// of the extensions, each by name. Hidden entries are left out.
func list(folder string, extensions []string) (absolute string, entries []entry, err error) {
	absolute, err = filepath.Abs(folder)
	if err != nil {
		return "", nil, err
	}
	all, err := os.ReadDir(absolute)
	if err != nil {
		return "", nil, err
	}
	var folders, files []entry
	for _, e := range all {
		isLink := e.Type()&os.ModeSymlink != 0
		switch {
		case strings.HasPrefix(e.Name(), "."):
		case e.IsDir() || isLink && isFolder(filepath.Join(absolute, e.Name())):
			folders = append(folders, entry{e.Name(), true})
		case HasExtension(e.Name(), extensions):
			files = append(files, entry{e.Name(), false})
		}
	}
	byName := func(a, b entry) int { return cmp.Compare(strings.ToLower(a.name), strings.ToLower(b.name)) }
	slices.SortFunc(folders, byName)
	slices.SortFunc(files, byName)
	return absolute, append(folders, files...), nil
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// HasExtension reports whether a file's name ends in one of some lower-case extensions, in any case.
func HasExtension(name string, extensions []string) bool {
	return slices.Contains(extensions, strings.ToLower(filepath.Ext(name)))
}

// resolve gives the path that was typed while a folder was on show. A leading ~ is the home folder.
func resolve(folder, typed string) string {
	if typed == "~" || strings.HasPrefix(typed, "~/") {
		if home, err := os.UserHomeDir(); err == nil {
			typed = home + typed[1:]
		}
	}
	if filepath.IsAbs(typed) {
		return filepath.Clean(typed)
	}
	return filepath.Join(folder, typed)
}
