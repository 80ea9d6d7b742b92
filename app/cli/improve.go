package cli

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/additions"
	"github.com/netrel/netrel/io/report"
)

// improveRun is the settings of one improve command.
type improveRun struct {
	input           inputFlags
	solving         solverFlags
	request         additions.Request
	linkCost        drawing.Number
	allowed, output string
	asJSON          bool
}

func improveCommand() *cobra.Command {
	var run improveRun
	cmd := &cobra.Command{
		Use:   "improve FILE",
		Short: "Find the links, twin vertices, relays and gateways that are most worth adding",
		Long: "Find the most reliable additions within --budget, or the cheapest that reach --goal.\n" +
			"With neither, the budget is three typical additions. Ctrl+C keeps the best plan so far.\n" +
			"A new link costs what the design's default edge does. A vertex with a cost can get a twin.\n" +
			"A design with a radio range gets relays and gateways instead, and cables only at a given price.",
		Example: `  netrel improve ring.netrel --budget 3 -o better.netrel
  netrel improve ring.netrel --goal 0.9999 --link-cost 25 --json
  netrel improve backbone.netrel --budget 2e6 --max-length 300 --allowed-links ducts.csv`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error { return run.improve(cmd, args[0]) },
	}
	flags := cmd.Flags()
	flags.Var(numberFlag("N", &run.request.Budget, notNegative), "budget", "the most that the additions may cost")
	flags.Var(numberFlag("R", &run.request.Goal, probability), "goal", "the reliability to reach")
	flags.Var(numberFlag("N", &run.linkCost, positive), "link-cost",
		"the cost of each new link, in place of the default edge's")
	flags.Var(numberFlag("D", &run.request.MaxLength, positive), "max-length", "the length of the longest new link")
	flags.StringVar(&run.allowed, "allowed-links", "",
		"a `FILE` with a table of the only links that may be added: from, to, and optionally cost and length")
	addOutput(cmd, &run.output, "the `FILE` to write the improved design to", false)
	flags.BoolVar(&run.asJSON, "json", false, "print JSON")
	run.solving.addLimits(cmd)
	run.input.addTo(cmd)
	return cmd
}

func (run *improveRun) improve(cmd *cobra.Command, path string) error {
	d, err := run.input.open(cmd, path)
	if err != nil {
		return err
	}
	if run.input.Range.IsSet() && !additions.HasRadio(d) { // so that a relay is linked as the other vertices were
		d.Radio.Range = run.input.Range
	}
	if err := run.readAllowed(d); err != nil {
		return err
	}
	run.solving.limitMemory()
	run.request.LinkCost = run.linkCost.Or(0)
	run.request.Options = run.solving.Options
	plan, err := additions.Search(cmd.Context(), d, run.request)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	printNotes(cmd, plan.Notes...)
	if run.asJSON {
		err = printJSON(cmd.OutOrStdout(), plan)
	} else {
		err = report.WritePlan(cmd.OutOrStdout(), d, plan)
	}
	if err != nil {
		return err
	}
	return run.write(cmd, d, plan)
}

func (run *improveRun) readAllowed(d *drawing.Design) error {
	if run.allowed == "" {
		return nil
	}
	table, err := os.ReadFile(run.allowed)
	if err != nil {
		return fmt.Errorf("--allowed-links: %w", err)
	}
	run.request.Allowed, err = additions.ReadAllowed(string(table), d)
	if err != nil {
		return fmt.Errorf("%s: %w", run.allowed, err)
	}
	return nil
}

// write saves the improved design, unless a search that ran to its end missed its goal. A missed goal is an error.
func (run *improveRun) write(cmd *cobra.Command, d *drawing.Design, plan *additions.Plan) error {
	missed := plan.GoalMet != nil && !*plan.GoalMet
	if missed && !plan.Interrupted {
		return errors.New("no additions were found that reach the goal, so nothing was written")
	}
	if run.output != "" {
		if err := save(cmd, run.output, additions.Improved(d, plan.Additions()...)); err != nil {
			return err
		}
	}
	if missed {
		return errors.New("interrupted before the goal was reached")
	}
	return nil
}
