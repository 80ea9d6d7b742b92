package cli

import (
	"cmp"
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
		Use:     "compare FILE FILE...",
		Short:   "Set designs side by side, against the first",
		Example: "  netrel compare ring.netrel chord.netrel improved.netrel\n  netrel compare a.graphml b.graphml --all-terminal --edge-p 0.99 --json",
		Args:    cobra.MinimumNArgs(2),
		RunE: func(cmd *cobra.Command, paths []string) error {
			entries := make([]report.Entry, len(paths))
			for i, path := range paths {
				d, err := input.open(cmd, path)
				if err != nil {
					return err
				}
				result, err := solving.solve(cmd, path, d, slices.Concat(solving.Measures, report.WithLifetime(report.ComparisonMeasures(), d), d.Requirements.Measures()))
				if err != nil {
					return err
				}
				entries[i] = report.NewEntry(path, d, result)
			}
			if report.NameApart(entries); !asJSON {
				return cmp.Or(report.WriteComparison(cmd.OutOrStdout(), entries), solving.verdict(entries...))
			}
			designs := make([]solved, len(entries))
			for i, e := range entries {
				designs[i] = solved{&e.Name, new(e.Design.Cost()), e.Result, e.Design.Requirements.Judge(e.Result)}
			}
			return cmp.Or(printJSON(cmd.OutOrStdout(), map[string]any{"designs": designs}), solving.verdict(entries...))
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	addChoices(cmd, "measures", &solving.Measures, solver.Measures(), "what to compute besides reliability, delay and cuts")
	solving.addTo(cmd)
	input.addTo(cmd)
	return cmd
}
