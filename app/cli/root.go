package cli

import (
	"fmt"
	"os"
	"os/signal"

	"github.com/spf13/cobra"

	"github.com/netrel/netrel/assets"
	"github.com/netrel/netrel/io/files"
)

func (p Program) rootCommand() *cobra.Command {
	var input inputFlags
	cmd := &cobra.Command{
		Use:   "netrel [FILE...]",
		Short: "Design networks that keep working",
		Long: "netrel shows the reliability, message delay and weak points of a network whose parts can fail.\n" +
			"With no command it opens the window, with the given files or an example.",
		Example: `  netrel
  netrel field.netrel
  netrel solve field.netrel
  netrel solve Geant2012.graphml --all-terminal --edge-p 0.999 --json
  netrel report field.netrel -o field.png`,
		Version: p.Version, SilenceUsage: true, SilenceErrors: true, SuggestionsMinimumDistance: 2,
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return nil
			}
			suggestions := cmd.SuggestionsFor(args[0])
			if _, err := os.Stat(args[0]); err != nil && len(suggestions) > 0 {
				return fmt.Errorf("there is no file or command %q; did you mean %q?", args[0], suggestions[0])
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, paths []string) error {
			signal.Reset(os.Interrupt) // the window does not watch the context
			if err := p.OpenWindow(paths, input.Settings); err != nil {
				const note = "The window cannot open, because %v. Here is the analysis as text instead."
				printNotes(cmd, fmt.Sprintf(note, err))
				return printInstead(cmd, paths, &input)
			}
			return nil
		},
	}
	cmd.SetVersionTemplate("netrel {{.Version}}\n")
	input.addTo(cmd)
	return cmd
}

// printInstead solves the files, or else the first example, for a user who can have no window.
func printInstead(cmd *cobra.Command, paths []string, input *inputFlags) error {
	var run solveRun
	if len(paths) == 0 {
		example, err := files.Read(cmd.Context(), "example.netrel", assets.Examples()[0].File, input.Settings)
		if err != nil {
			return err
		}
		return run.print(cmd, "example.netrel", example.Design)
	}
	for _, path := range paths {
		d, err := input.open(cmd, path)
		if err == nil {
			err = run.print(cmd, path, d)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
