package cli

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/io/layout"
	"github.com/netrel/netrel/io/report"
	"github.com/netrel/netrel/solver"
)

func (p Program) reportCommand() *cobra.Command {
	var (
		input   inputFlags
		solving solverFlags
		output  string
	)
	contents := report.Report{Overlay: scene.Importance}
	cmd := &cobra.Command{
		Use:     "report FILE -o OUT",
		Short:   "Write a picture of a network and its results",
		Example: "  netrel report field.netrel -o field.png\n  netrel report field.netrel -o field.svg --overlay delay",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, paths []string) error {
			measures, err := contents.Needs(output)
			if err != nil {
				return usageErrorf("%w", err)
			}
			for _, path := range paths {
				d, err := input.open(cmd, path)
				if err != nil {
					return err
				}
				result, err := solving.solve(cmd, path, d, measures)
				if errors.Is(err, solver.ErrNoTerminals) && report.IsPicture(output) {
					tell(cmd, "The design has no terminals, so the picture shows no results.")
				} else if err != nil {
					return err
				}
				tell(cmd, layout.Complete(cmd.Context(), d)...)
				contents.Entries = append(contents.Entries, report.NewEntry(path, d, result))
			}
			return contents.Save(output)
		},
	}
	addOutput(cmd, &output, "the `FILE` to write; its extension gives the format", true)
	addChoice(cmd, "overlay", &contents.Overlay, scene.Overlays(), "what the diagram's colours show")
	solving.addTo(cmd)
	input.addTo(cmd)
	return cmd
}
