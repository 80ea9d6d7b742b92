package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/solver"
)

// solverFlags are the settings of every command that solves.
type solverFlags struct{ solver.Options }

func (f *solverFlags) addTo(cmd *cobra.Command) {
	f.Method = solver.Auto
	addChoice(cmd, "method", &f.Method, solver.Methods(), "how to solve")
	flags := cmd.Flags()
	flags.Var(durationFlag(&f.TimeLimit, "60s"), "time-limit", "the time that one solve may take")
	flags.Var(sizeFlag(&f.MemoryLimit, "4GiB"), "memory-limit", "the memory that one solve may use")
	flags.Var(countFlag(&f.Threads, "all cores"), "threads", "how many cores to use")
}

// limitMemory makes the garbage collector keep to the limit, since the solver counts only what it holds.
func (f *solverFlags) limitMemory() {
	const idleHeap = 8 << 20
	debug.SetMemoryLimit(cmp.Or(f.MemoryLimit, solver.DefaultMemoryLimit) + idleHeap)
}

// solve gives the measures of a design, shows progress on a terminal, and passes on the solver's notes.
func (f *solverFlags) solve(cmd *cobra.Command, path string, d *drawing.Design, measures []solver.Measure) (*solver.Result, error) {
	problem, err := d.Problem()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	f.limitMemory()
	options, line := f.Options, newProgressLine(cmd.ErrOrStderr())
	options.Measures, options.Progress = measures, line.show
	result, err := solver.Solve(cmd.Context(), problem, options)
	line.clear()
	switch {
	case errors.Is(err, solver.ErrNoTerminals):
		return nil, fmt.Errorf("%s: %w; mark terminals in the design, or give them as flags", path, err)
	case err != nil:
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	tell(cmd, result.Notes...)
	return result, nil
}

// progressLine is one line of a terminal that is written over. It stays silent for quick work and in a pipe.
type progressLine struct {
	out   io.Writer
	began time.Time
	shown bool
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
	}
}

func (l *progressLine) clear() {
	if l.shown {
		fmt.Fprint(l.out, "\r\x1b[K")
	}
}
