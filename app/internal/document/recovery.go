package document

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"maps"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/gofrs/flock"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/files"
)

// Recovery keeps copies of unsaved designs. Each running program has a folder
// of its own, and holds a lock in it that the system frees however the program ends.
type Recovery struct {
	root, folder string
	lock         *flock.Flock
	// OnError hears, once, that copies cannot be written. It is called from another goroutine.
	OnError func(error)

	mutex   sync.Mutex
	waiting map[string]*drawing.Design // by file name
	timer   *time.Timer
	// writing keeps a copy from appearing just after it was removed.
	writing  sync.Mutex
	reported sync.Once
}

const (
	lockName = "lock"
	// originKey is the key, in a copy, that names the design's own file.
	originKey = "recovery_of"
	// seenKey gives that file's fingerprint, from when the design was read from it or last saved to it.
	seenKey = "recovery_seen"
	// copyAfter gathers a burst of edits into one write.
	copyAfter = time.Second
)

// NewRecovery starts to keep copies under root.
func NewRecovery(root string) (*Recovery, error) {
	r := &Recovery{
		root:    root,
		folder:  filepath.Join(root, rand.Text()[:12]),
		waiting: map[string]*drawing.Design{},
		OnError: func(error) {},
	}
	if err := os.MkdirAll(r.folder, 0o700); err != nil {
		return nil, err
	}
	r.lock = flock.New(filepath.Join(r.folder, lockName))
	return r, r.lock.Lock()
}

// keep will soon write a copy of a design whose own file is origin.
func (r *Recovery) keep(name string, origin File, d *drawing.Design) {
	marked := *d
	marked.Extra = drawing.Extra{}
	maps.Copy(marked.Extra, d.Extra)
	marked.Extra[originKey], _ = json.Marshal(origin.Path) // a string cannot fail
	marked.Extra[seenKey], _ = json.Marshal(origin.Seen[:])
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.waiting[name] = &marked
	if r.timer == nil {
		r.timer = time.AfterFunc(copyAfter, func() { _ = r.Flush() }) // OnError has heard
	}
}

// Flush writes the copies that are waiting.
func (r *Recovery) Flush() (err error) {
	r.writing.Lock()
	defer r.writing.Unlock()
	r.mutex.Lock()
	waiting := r.waiting
	r.waiting = map[string]*drawing.Design{}
	r.timer = nil
	r.mutex.Unlock()
	for name, d := range waiting {
		if _, failed := files.Save(filepath.Join(r.folder, name), d); failed != nil {
			err = failed
			r.reported.Do(func() { r.OnError(failed) })
		}
	}
	return err
}

func (r *Recovery) discard(name string) {
	r.writing.Lock()
	defer r.writing.Unlock()
	r.mutex.Lock()
	delete(r.waiting, name)
	r.mutex.Unlock()
	_ = os.Remove(filepath.Join(r.folder, name)) // there may be none yet
}

// Close writes what is waiting and lets go. The folder stays only if it holds unsaved work.
func (r *Recovery) Close() {
	_ = r.Flush() // OnError has heard
	release(r.folder, r.lock)
}

// release unlocks a folder, and removes it unless it holds copies.
func release(folder string, lock *flock.Flock) {
	copies := copiesIn(folder)
	_ = lock.Unlock() // at worst the system frees it when the program ends
	if len(copies) == 0 {
		_ = os.RemoveAll(folder) // what is left will be tried again at the next start
	}
}

func copiesIn(folder string) (paths []string) {
	entries, _ := os.ReadDir(folder) // an unreadable folder holds nothing that we could offer
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) == Extension {
			paths = append(paths, filepath.Join(folder, entry.Name()))
		}
	}
	return paths
}

// Orphan is unsaved work that a program left behind.
type Orphan struct {
	Design *drawing.Design
	// Origin is the design's own file, if it had one.
	Origin string
	Saved  time.Time
	path   string
	seen   Fingerprint
}

// File gives the design's own file as the program that crashed knew it, so that saving asks first if it has changed.
func (o Orphan) File() File { return File{Path: o.Origin, Seen: o.seen} }

// Discard deletes the copy.
func (o Orphan) Discard() error { return os.Remove(o.path) }

// Orphans lists the copies of programs that are no longer running. One that cannot be read is left where it is.
func (r *Recovery) Orphans(ctx context.Context) (orphans []Orphan) {
	folders, _ := os.ReadDir(r.root)
	for _, entry := range folders {
		folder := filepath.Join(r.root, entry.Name())
		lock := flock.New(filepath.Join(folder, lockName))
		if free, _ := lock.TryLock(); !free {
			continue
		}
		for _, path := range copiesIn(folder) {
			opened, err := files.Open(ctx, path, files.Settings{})
			info, statErr := os.Stat(path)
			if errors.Join(err, statErr) != nil {
				continue
			}
			orphan := Orphan{Design: opened.Design, Saved: info.ModTime(), path: path}
			_ = json.Unmarshal(orphan.Design.Extra[originKey], &orphan.Origin) // without it, the design is untitled
			var seen []byte
			_ = json.Unmarshal(orphan.Design.Extra[seenKey], &seen) // without it, saving asks first
			copy(orphan.seen[:], seen)
			delete(orphan.Design.Extra, originKey)
			delete(orphan.Design.Extra, seenKey)
			if len(orphan.Design.Extra) == 0 {
				orphan.Design.Extra = nil
			}
			orphans = append(orphans, orphan)
		}
		release(folder, lock)
	}
	return orphans
}
