package cli

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/report"
	"github.com/netrel/netrel/solver"
)

// solverFlags are the settings of every command that solves.
type solverFlags struct {
	solver.Options
	deadline drawing.Number
	time     allowance
	// inUse is the memory that the program held before it first solved.
	inUse int64
}

// addLimits adds the flags that say how to solve.
func (f *solverFlags) addLimits(cmd *cobra.Command) {
	f.Method = solver.Auto
	addChoice(cmd, "method", &f.Method, solver.Methods(), "how to solve")
	flags := cmd.Flags()
	flags.Var(
		durationFlag(&f.TimeLimit, "60s"),
		"time-limit",
		"the time that the command may take, besides reading its files",
	)
	flags.Var(sizeFlag(&f.MemoryLimit, "4GiB"), "memory-limit", "the memory that solving may use")
	flags.Var(countFlag(&f.Threads, "all cores"), "threads", "how many cores to use")
	flags.Uint64Var(&f.Seed, "seed", 0, "the `N` that picks the random numbers of sampling")
}

// addTo adds those, and the flags that say what to find out.
func (f *solverFlags) addTo(cmd *cobra.Command) {
	f.addLimits(cmd)
	flags := cmd.Flags()
	flags.Var(countFlag(&f.MaxCuts, "100"), "max-cuts", "how many cut sets to list")
	flags.Var(numberFlag("D", &f.deadline, notNegative), "deadline",
		"also give the probability of delivery within this delay, or this many hops")
	flags.BoolVar(&f.Verify, "verify", false, "check the reliability by a second method; exit with 3 unless they agree")
}

// optionsFor gives the options that solve a design for some measures, and for any that the flags imply.
func (f *solverFlags) optionsFor(d *drawing.Design, measures []solver.Measure) solver.Options {
	options := f.Options
	options.Measures = measures
	options.Level = d.Requirements.Reliability.Or(0)
	if deadline, ok := f.deadline.Get(); ok {
		options.Deadline = &deadline
		if !slices.Contains(measures, solver.Hops) {
			options.Measures = append(slices.Clip(measures), solver.Delay)
		}
	}
	return options
}

// solve gives the measures of a design, shows progress on a terminal, and passes on the solver's notes.
func (f *solverFlags) solve(
	cmd *cobra.Command, path string, d *drawing.Design, measures []solver.Measure,
) (*solver.Result, error) {
	began := time.Now()
	defer f.time.finish(began)
	problem, err := d.Problem()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	f.limitMemory()
	line := newProgressLine(cmd.ErrOrStderr())
	options := f.optionsFor(d, measures)
	options.TimeLimit = roughly(f.time.part() - time.Since(began))
	options.Progress = line.show
	options.Partial = func(r *solver.Result) { line.best = r }
	result, err := solver.Solve(cmd.Context(), problem, options)
	if errors.Is(err, context.Canceled) {
		result, err = bestSoFar(line.best, problem, options)
	}
	line.clear()
	switch {
	case errors.Is(err, solver.ErrNoTerminals):
		return nil, fmt.Errorf("%s: %w; mark terminals in the design, or give them as flags", path, err)
	case err != nil:
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	printNotesOn(cmd, path, result.Notes)
	return result, nil
}

// printNotesOn prints the notes on one design.
func printNotesOn(cmd *cobra.Command, path string, notes []string) {
	for _, note := range notes {
		printNotes(cmd, about(cmd, path, note))
	}
}

// about puts a design's path before a remark on it, if the command reads several.
func about(cmd *cobra.Command, path, remark string) string {
	if cmd.Flags().NArg() > 1 && cmd.Name() != "convert" {
		return path + ": " + remark
	}
	return remark
}

// bestSoFar gives an answer after Ctrl+C. An exact sweep has none until it ends, so a moment of sampling stands in.
func bestSoFar(best *solver.Result, problem *solver.Problem, options solver.Options) (*solver.Result, error) {
	if best == nil {
		quick := solver.Options{
			Method: solver.Sample, TimeLimit: 300 * time.Millisecond, Threads: options.Threads, Seed: options.Seed,
		}
		sampled, err := solver.Solve(context.Background(), problem, quick)
		if err != nil {
			return nil, err
		}
		best = sampled
	}
	best.Notes = append(best.Notes, "Interrupted: this is the best answer so far, and some measures may be missing.")
	return best, nil
}

// verified turns a second opinion that was asked for, and is missing or differs, into an exit status.
func (f *solverFlags) verified(entries ...report.Entry) error {
	for _, e := range entries {
		switch {
		case !f.Verify || e.Result == nil:
		case e.Result.Verification == nil:
			return statusError{errors.New("the result could not be verified"), exitFailedCheck}
		case !e.Result.Verification.Agrees:
			return statusError{errors.New("the two methods disagree"), exitFailedCheck}
		}
	}
	return nil
}
