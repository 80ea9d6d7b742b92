package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/additions"
	"github.com/netrel/netrel/io/report"
)

func improveCommand() *cobra.Command {
	var (
		input   inputFlags
		solving solverFlags
		request additions.Request
		output  string
		asJSON  bool
	)
	linkCost := drawing.Some(1.0)
	cmd := &cobra.Command{
		Use:   "improve FILE",
		Short: "Find the links and twin vertices that are most worth adding",
		Long: "Find the most reliable additions within --budget, or the cheapest that reach --goal.\n" +
			"With neither, the budget is three links. Only a vertex with a cost can get a twin.",
		Example: `  netrel improve ring.netrel --budget 3 -o better.netrel
  netrel improve ring.netrel --goal 0.9999 --link-cost 25 --json`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			d, err := input.open(cmd, args[0])
			if err != nil {
				return err
			}
			solving.limitMemory()
			request.LinkCost = linkCost.Or(0)
			request.Options = solving.Options
			plan, err := additions.Search(cmd.Context(), d, request)
			if err != nil {
				return fmt.Errorf("%s: %w", args[0], err)
			}
			if asJSON {
				err = printJSON(cmd.OutOrStdout(), plan)
			} else {
				err = report.WritePlan(cmd.OutOrStdout(), d, plan)
			}
			if err == nil && plan.GoalMet != nil && !*plan.GoalMet {
				err = errors.New("no additions were found that reach the goal, so nothing was written")
			}
			if err != nil || output == "" {
				return err
			}
			improved, err := additions.Improved(d, plan.Additions()...)
			if err != nil {
				return err
			}
			return save(cmd, output, improved)
		},
	}
	flags := cmd.Flags()
	flags.Var(numberFlag("N", &request.Budget, notNegative), "budget", "the most that the additions may cost")
	flags.Var(numberFlag("R", &request.Goal, probability), "goal", "the reliability to reach")
	flags.Var(numberFlag("N", &linkCost, positive), "link-cost", "the cost of each new link")
	addOutput(cmd, &output, "the `FILE` to write the improved design to", false)
	flags.BoolVar(&asJSON, "json", false, "print JSON")
	solving.addLimits(cmd)
	input.addTo(cmd)
	return cmd
}
