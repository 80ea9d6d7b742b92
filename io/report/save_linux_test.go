package report_test

import (
	"errors"
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

func TestAnExportThatFailsHalfwayLeavesTheFileWhole(t *testing.T) {
	r := reportOf(solved(t, ring(90)))
	half := len(written(t, r, ".png")) / 2
	folder := t.TempDir()
	path := filepath.Join(folder, "report.png")
	var limit syscall.Rlimit
	err := errors.Join(os.WriteFile(path, []byte("old"), 0o600), syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit))
	if err != nil {
		t.Fatal(err)
	}
	// A limit on the size of this process's files stands in for a disk that fills up.
	if err := syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: uint64(half), Max: limit.Max}); err != nil {
		t.Fatal(err)
	}
	saveErr := r.Save(path)
	if err := syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit); err != nil {
		t.Fatal(err)
	}
	left := must(os.ReadDir(folder))
	if !errors.Is(saveErr, syscall.EFBIG) || string(must(os.ReadFile(path))) != "old" || len(left) != 1 {
		t.Errorf("got %v, and the folder holds %v", saveErr, left)
	}
}
