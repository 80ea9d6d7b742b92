package cli

import (
	"fmt"
	"io"
	"os"
	"time"

	"golang.org/x/term"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// progressLine is one line of a terminal that is written over. It stays silent for quick work and in a pipe.
type progressLine struct {
	out   io.Writer
	began time.Time
	shown bool
	best  *solver.Result
}

func newProgressLine(out io.Writer) *progressLine {
	if file, ok := out.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		out = io.Discard
	}
	return &progressLine{out: out, began: time.Now()}
}

func (l *progressLine) show(task string, done float64) {
	if elapsed := time.Since(l.began); elapsed > time.Second/2 {
		l.shown = true
		fmt.Fprintf(l.out, "\r\x1b[K%s: %.0f%%, %.0f s", task, 100*done, elapsed.Seconds())
		if l.best != nil {
			fmt.Fprintf(l.out, "; so far R %s (Ctrl+C stops)", words.Reliability(l.best, 4))
		}
	}
}

func (l *progressLine) clear() {
	if l.shown {
		fmt.Fprint(l.out, "\r\x1b[K")
	}
}
