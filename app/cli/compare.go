package cli

import (
	"cmp"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/netrel/netrel/io/report"
	"github.com/netrel/netrel/solver"
)

func compareCommand() *cobra.Command {
	var (
		input   inputFlags
		solving solverFlags
		asJSON  bool
	)
	cmd := &cobra.Command{
		Use:   "compare FILE FILE...",
		Short: "Set designs side by side, against the first",
		Example: `  netrel compare ring.netrel chord.netrel improved.netrel
  netrel compare a.graphml b.graphml --all-terminal --edge-p 0.99 --json`,
		Args: cobra.MinimumNArgs(2),
		RunE: func(cmd *cobra.Command, paths []string) error {
			entries := make([]report.Entry, len(paths))
			solving.allow(len(paths))
			for i, path := range paths {
				d, err := input.open(cmd, path)
				if err != nil {
					return err
				}
				compared := report.WithDesignMeasures(report.ComparisonMeasures(), d)
				measures := slices.Concat(solving.Measures, compared, d.Requirements.Measures())
				result, err := solving.solve(cmd, path, d, measures)
				if err != nil {
					return err
				}
				entries[i] = report.NewEntry(path, d, result)
				entries[i].Deadline = solving.deadline
			}
			report.NameApart(entries)
			write := report.WriteComparison
			switch {
			case asJSON:
				write = writeComparisonJSON
			case len(solving.Measures) > 0:
				write = writeComparisonInFull
			}
			return cmp.Or(write(cmd.OutOrStdout(), entries), solving.verified(entries...))
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	always := append([]string{"reliability"}, names(report.ComparisonMeasures())...)
	addChoices(cmd, "measures", &solving.Measures, solver.Measures(), "what to compute besides "+inWords(always))
	solving.addTo(cmd)
	input.addTo(cmd)
	return cmd
}

// writeComparisonInFull follows the comparison with each design's own results, since its table has few measures.
func writeComparisonInFull(out io.Writer, entries []report.Entry) error {
	err := report.WriteComparison(out, entries)
	for _, e := range entries {
		_, blankErr := io.WriteString(out, "\n")
		err = cmp.Or(err, blankErr, report.WriteText(out, e))
	}
	return err
}

func writeComparisonJSON(out io.Writer, entries []report.Entry) error {
	designs := make([]solved, len(entries))
	for i, e := range entries {
		designs[i] = solved{&e.Name, new(e.Design.Cost()), e.Result, e.Design.Requirements.Judge(e.Result)}
	}
	return printJSON(out, map[string]any{"designs": designs})
}
