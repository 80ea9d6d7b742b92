package atomic

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

// faultyFile writes only the first half of the data in some of its calls, counted from 1.
type faultyFile struct {
	*os.File
	failing []int
	calls   int
}

func (f *faultyFile) WriteAt(data []byte, offset int64) (int, error) {
	f.calls++
	if !slices.Contains(f.failing, f.calls) {
		return f.File.WriteAt(data, offset)
	}
	n, _ := f.File.WriteAt(data[:len(data)/2], offset)
	return n, errors.New("the disk is full")
}

func TestAFailedRewriteIsUndoneOrOwnedUpTo(t *testing.T) {
	const old, longer = "old text", "a much longer text"
	for _, c := range []struct {
		failing []int
		want    string // "" where it is damaged
	}{{nil, longer}, {[]int{1}, old}, {[]int{2}, old}, {[]int{2, 3}, ""}} {
		file, err := os.Create(filepath.Join(t.TempDir(), "design"))
		if err != nil {
			t.Fatal(err)
		}
		_, _ = file.WriteString(old)
		damaged, err := rewrite(&faultyFile{File: file, failing: c.failing}, []byte(longer), []byte(old))
		_ = file.Close()
		got, _ := os.ReadFile(file.Name())
		if damaged != (c.want == "") || (err == nil) != (c.failing == nil) || !damaged && string(got) != c.want {
			t.Errorf("with writes %v failing, the file holds %q; damaged %v, error %v", c.failing, got, damaged, err)
		}
	}
}
