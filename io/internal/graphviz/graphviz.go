// Package graphviz runs Graphviz in a child process: this program again.
//
// In process, a layout stalls every other goroutine, ignores cancellation and
// leaks, and leftover input spoils the next parse. A child can simply be killed.
package graphviz

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"

	"github.com/netrel/netrel/io/internal/graphviz/cache"
)

// refused is the child's exit status when Graphviz rejects its input, as opposed to crashing.
const refused = 10

// ErrCrashed marks a Graphviz that died on its job.
var ErrCrashed = errors.New("the Graphviz engine crashed")

// Run lays out DOT text with an engine, and gives the output in a format.
func Run(ctx context.Context, engine, format string, dot []byte) ([]byte, error) {
	// go-graphviz caches its compiled code in the temporary folder, and panics at
	// start if that is damaged. The child gets a folder of the user's own, and
	// after a crash one more try with a new one.
	if folder, err := cache.Folder(); err == nil {
		output, err := runChild(ctx, engine+" "+format, dot, folder)
		if !errors.Is(err, ErrCrashed) {
			return output, err
		}
		_ = os.RemoveAll(folder) // the next job rebuilds it
	}
	folder, err := os.MkdirTemp("", "netrel-graphviz-")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	return runChild(ctx, engine+" "+format, dot, folder)
}

func runChild(ctx context.Context, request string, dot []byte, folder string) ([]byte, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	var output, complaint bytes.Buffer
	child := exec.CommandContext(ctx, self)
	child.Env = append(os.Environ(), cache.JobVariable+"="+request, cache.TempVariable()+"="+folder)
	child.Stdin, child.Stdout, child.Stderr = bytes.NewReader(dot), &output, &complaint
	var exit *exec.ExitError
	switch err := child.Run(); {
	case err == nil:
		return output.Bytes(), nil
	case ctx.Err() != nil:
		return nil, context.Cause(ctx)
	case !errors.As(err, &exit):
		return nil, fmt.Errorf("cannot start Graphviz: %w", err)
	case exit.ExitCode() == refused:
		return nil, errors.New(strings.Join(strings.Fields(complaint.String()), " "))
	default:
		return nil, ErrCrashed
	}
}
