// Package cli holds the commands. It is the program's own, and needs no display.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"

	"github.com/spf13/cobra"

	"github.com/netrel/netrel/io/files"
)

// Program is netrel as it is started from a shell.
type Program struct {
	Version string
	// OpenWindow shows the files, or an example if there are none, until the
	// window is closed. An error means that there could be no window.
	OpenWindow func(paths []string, settings files.Settings) error
}

// The exit statuses.
const (
	exitOK = iota
	exitNoResult
	exitUsage
	exitFailedCheck
)

// statusError is an error with an exit status of its own.
type statusError struct {
	error
	status int
}

func usageErrorf(format string, args ...any) error {
	return statusError{fmt.Errorf(format, args...), exitUsage}
}

// Run carries out a command line and gives its exit status.
func (p Program) Run(args []string, stdout, stderr io.Writer) int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	context.AfterFunc(ctx, stop) // a second Ctrl+C ends the program at once
	root := p.rootCommand()
	root.AddCommand(solveCommand(), convertCommand(), generateCommand())
	root.AddCommand(compareCommand(), improveCommand(), p.reportCommand())
	root.SetArgs(append([]string{}, args...)) // nil would make cobra read os.Args
	root.SetOut(stdout)
	root.SetErr(stderr)
	// Whatever cobra refuses before a command starts is bad usage.
	status := exitUsage
	root.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error {
		err := errors.Join(cmd.ValidateRequiredFlags(), cmd.ValidateFlagGroups())
		if err == nil {
			status = exitNoResult
		}
		return err
	}
	cmd, err := root.ExecuteContextC(ctx)
	if err == nil {
		return exitOK
	}
	if own, ok := errors.AsType[statusError](err); ok {
		status = own.status
	}
	if errors.Is(err, context.Canceled) {
		err = errors.New("interrupted")
	}
	fmt.Fprintln(stderr, "netrel:", err)
	if status == exitUsage {
		fmt.Fprintf(stderr, "See '%s --help'.\n", cmd.CommandPath())
	}
	return status
}

// printNotes writes notes and warnings, which go to standard error.
func printNotes(cmd *cobra.Command, notes ...string) {
	for _, note := range notes {
		fmt.Fprintln(cmd.ErrOrStderr(), "note:", note)
	}
}
