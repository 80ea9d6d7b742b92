//go:build unix

package atomic_test

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/netrel/netrel/io/internal/atomic"
)

// The ids that the tests give to files and to the child process. They need no account.
const user, colleague, team = 61001, 61002, 61003

// childKey names the file that a child process is to write.
const childKey = "ATOMIC_TEST_WRITE"

func TestMain(m *testing.M) {
	if path := os.Getenv(childKey); path != "" {
		fmt.Print(atomic.WriteFile(path, []byte("new")))
		return
	}
	m.Run()
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func ownership(t *testing.T, path string) string {
	t.Helper()
	info, err := os.Stat(path)
	must(t, err)
	stat := info.Sys().(*syscall.Stat_t)
	return fmt.Sprint(stat.Uid, stat.Gid, info.Mode())
}

func TestAnotherUsersRights(t *testing.T) {
	if os.Geteuid() != 0 {
		t.Skip("only an administrator can start a process as another user")
	}
	root := t.TempDir()
	must(t, os.Chmod(filepath.Dir(root), 0o755))
	must(t, os.Chmod(root, 0o777))
	self, err := os.Executable()
	must(t, err)
	program, err := os.ReadFile(self)
	must(t, err)
	child := filepath.Join(root, "child") // the test's own folder is private
	must(t, os.WriteFile(child, program, 0o755))

	for name, c := range map[string]struct {
		folder, file fs.FileMode
		owner        int
		refused      bool
	}{
		"own file of another group": {folder: 0o777, file: 0o640, owner: user},
		"colleague's, shared":       {folder: 0o777, file: 0o664, owner: colleague},
		"colleague's, not shared":   {folder: 0o777, file: 0o644, owner: colleague, refused: true},
		"read-only folder":          {folder: 0o555, file: 0o644, owner: user},
		"read-only folder and file": {folder: 0o555, file: 0o644, owner: colleague, refused: true},
	} {
		t.Run(name, func(t *testing.T) {
			path := filepath.Join(root, name, "design")
			must(t, os.Mkdir(filepath.Dir(path), 0o700))
			must(t, os.WriteFile(path, []byte("the old text"), 0o600))
			must(t, os.Chown(path, c.owner, team))
			must(t, os.Chmod(path, c.file))
			must(t, os.Chmod(filepath.Dir(path), c.folder))
			before := ownership(t, path)

			cmd := exec.CommandContext(t.Context(), child)
			cmd.Env = []string{childKey + "=" + path, "TMPDIR=" + root}
			credential := &syscall.Credential{Uid: user, Gid: user, Groups: []uint32{team}}
			cmd.SysProcAttr = &syscall.SysProcAttr{Credential: credential}
			said, err := cmd.Output()
			must(t, err)

			answer, contents := "<nil>", "new"
			if c.refused {
				answer, contents = "permission denied", "the old text"
			}
			if after := ownership(t, path); !strings.Contains(string(said), answer) || after != before {
				t.Errorf("the answer is %q, and the file went from %s to %s", said, before, after)
			}
			holds(t, path, contents)
			for _, folder := range []string{root, filepath.Dir(path)} {
				if left, _ := filepath.Glob(filepath.Join(folder, "netrel-*")); left != nil {
					t.Errorf("left %v", left)
				}
			}
		})
	}
}

func TestAnAdministratorLeavesAFileToItsOwner(t *testing.T) {
	path := oldFile(t, 0o640)
	if err := os.Chown(path, user, team); err != nil {
		t.Skip(err)
	}
	before := ownership(t, path)
	write(t, path)
	if after := ownership(t, path); after != before {
		t.Errorf("the file went from %s to %s", before, after)
	}
}

func TestEveryNameOfAFileGetsTheNewContents(t *testing.T) {
	path := oldFile(t, 0o600)
	must(t, os.Link(path, path+"-2"))
	write(t, path)
	holds(t, path+"-2", "new")
}

func TestDanglingLinksAreFollowed(t *testing.T) {
	root := t.TempDir()
	must(t, os.MkdirAll(root+"/real/inner", 0o700))
	must(t, os.Symlink("real/inner", root+"/short"))
	must(t, os.Symlink("../second", root+"/short/first"))
	must(t, os.Symlink("design", root+"/real/second"))
	write(t, root+"/short/first")
	holds(t, root+"/real/design", "new")
	holds(t, root+"/short/first", "new")

	must(t, os.Symlink("loop", root+"/loop"))
	if atomic.WriteFile(root+"/loop", nil) == nil {
		t.Error("a link to itself was replaced")
	}
}
