package cli

import (
	"cmp"
	"encoding/json"
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/report"
	"github.com/netrel/netrel/solver"
)

// solveRun is one use of the solve command.
type solveRun struct {
	solverFlags
	asJSON, check bool
}

func solveCommand() *cobra.Command {
	var input inputFlags
	var run solveRun
	cmd := &cobra.Command{
		Use:   "solve FILE",
		Short: "Print a network's reliability and other measures",
		Long: "Print a network's reliability and other measures. Without --measures, text output adds\n" +
			report.TextMeasuresHelp() + "; --json adds nothing.",
		Example: `  netrel solve field.netrel
  netrel solve field.netrel --json --measures delay,importance
  netrel solve Geant2012.graphml --source PT --target FI --edge-p 0.99
  netrel solve field.netrel --measures cuts,reach --verify
  netrel solve field.netrel --deadline 20 --time-limit 10s`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			d, err := input.open(cmd, args[0])
			if err != nil {
				return err
			}
			return run.print(cmd, args[0], d)
		},
	}
	cmd.Flags().BoolVar(&run.asJSON, "json", false, "print JSON")
	cmd.Flags().BoolVar(&run.check, "check", false, "exit with 3 unless the design's requirements pass")
	addChoices(cmd, "measures", &run.Measures, solver.Measures(), "what to compute besides reliability")
	run.addTo(cmd)
	input.addTo(cmd)
	return cmd
}

func (r *solveRun) print(cmd *cobra.Command, path string, d *drawing.Design) error {
	measures := r.Measures
	if measures == nil && !r.asJSON {
		measures = report.TextMeasures(d)
	}
	if r.check || !r.asJSON {
		measures = append(measures, d.Requirements.Measures()...)
	}
	r.allow(1)
	result, err := r.solve(cmd, path, d, measures)
	if err != nil {
		return err
	}
	entry := report.NewEntry(path, d, result)
	entry.Deadline = r.deadline
	checks := d.Requirements.Judge(result)
	if r.asJSON {
		err = printJSON(cmd.OutOrStdout(), solved{Result: result, Requirements: checks})
	} else {
		err = report.WriteText(cmd.OutOrStdout(), entry)
	}
	return cmp.Or(err, r.verified(entry), r.checked(checks))
}

// solved is a result as JSON. Only a comparison gives the name and cost.
type solved struct {
	Name *string  `json:"name,omitempty"`
	Cost *float64 `json:"cost,omitempty"`
	*solver.Result
	Requirements []drawing.Check `json:"requirements,omitempty"`
}

// checked turns the requirements into an exit status, if --check was given.
func (r *solveRun) checked(checks []drawing.Check) error {
	switch outcome := drawing.Overall(checks); {
	case !r.check || len(checks) > 0 && outcome == drawing.Pass:
		return nil
	case len(checks) == 0:
		return statusError{errors.New(`the design has no "requirements" to check`), exitFailedCheck}
	case outcome == drawing.Fail:
		return statusError{errors.New("a requirement fails"), exitFailedCheck}
	default:
		err := errors.New("a requirement is undecided; a longer --time-limit may settle it")
		return statusError{err, exitFailedCheck}
	}
}

func printJSON(out io.Writer, value any) error {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}
