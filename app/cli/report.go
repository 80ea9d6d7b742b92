package cli

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/spf13/cobra"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/io/report"
	"github.com/netrel/netrel/solver"
)

func (p Program) reportCommand() *cobra.Command {
	var (
		input   inputFlags
		solving solverFlags
		output  string
	)
	contents := report.Report{Overlay: scene.Importance, Paper: report.A4, Version: p.Version, Date: time.Now()}
	cmd := &cobra.Command{
		Use:   "report FILE... -o OUT",
		Short: "Write a report on a design, or on a comparison of several",
		Long:  "Write a report on a design, or on a comparison of several with the first.\n\n" + report.FormatHelp(),
		Example: `  netrel report field.netrel -o field.pdf --paper letter
  netrel report ring.netrel chord.netrel -o compared.html
  netrel report field.netrel -o field.svg --overlay reach`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, paths []string) error {
			measures, err := contents.Needs(output)
			if err != nil {
				return usageErrorf("%w", err)
			}
			if solving.deadline.IsSet() && !report.HoldsSummary(output) {
				printNotes(cmd, "This format has no place for --deadline; a .pdf, .html or .xlsx report shows it.")
			}
			solving.allow(len(paths))
			for _, path := range paths {
				d, err := input.open(cmd, path)
				if err != nil {
					return err
				}
				entry := solving.place(cmd, path, d)
				entry.Result, err = solving.solve(cmd, path, d, report.WithDesignMeasures(measures, d))
				switch {
				case errors.Is(err, solver.ErrNoTerminals) && report.IsPicture(output):
					printNotes(cmd, "The design has no terminals, so the picture shows no results.")
				case err != nil:
					return err
				}
				entry.Deadline = solving.deadline
				contents.Entries = append(contents.Entries, entry)
			}
			report.NameApart(contents.Entries)
			return cmp.Or(contents.Save(output), solving.verified(contents.Entries...))
		},
	}
	addOutput(cmd, &output, "the `FILE` to write; its extension gives the format", true)
	addChoice(cmd, "overlay", &contents.Overlay, scene.Overlays(), "what the diagram's colours show")
	addChoice(cmd, "paper", &contents.Paper, report.Papers(), "a PDF's page size")
	solving.addTo(cmd)
	input.addTo(cmd)
	return cmd
}

// place lays a design out for a report, in at most half of its time. It also keeps time back for writing the report.
func (f *solverFlags) place(cmd *cobra.Command, path string, d *drawing.Design) report.Entry {
	const writing, writingAComponent = 150 * time.Millisecond, 30 * time.Microsecond
	f.time.reserve(writing + writingAComponent*time.Duration(len(d.Vertices)+len(d.Edges)))
	defer f.time.charge(time.Now())
	ctx, cancel := context.WithTimeoutCause(cmd.Context(), f.time.part()/2, solver.ErrTimeLimit)
	defer cancel()
	entry, notes := report.NewEntry(path, d, nil).Placed(ctx)
	printNotesOn(cmd, path, notes)
	return entry
}
