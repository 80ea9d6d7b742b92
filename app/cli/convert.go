package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/files"
)

func convertCommand() *cobra.Command {
	var input inputFlags
	cmd := &cobra.Command{
		Use:   "convert IN OUT",
		Short: "Write a network in another format",
		Long: "Write a network in the format that OUT's extension names.\n\n" +
			"Formats: " + strings.Join(files.Extensions(), " "),
		Example: `  netrel convert Geant2012.graphml geant.netrel --all-terminal --edge-p 0.999
  netrel convert links.csv site.netrel --nodes sites.csv
  netrel convert cables.csv site.netrel --columns id,from,to,-,p
  netrel convert motes.txt lab.netrel --range 6.5
  netrel convert field.netrel field.xlsx`,
		Args: cobra.ExactArgs(2),
		RunE: func(cmd *cobra.Command, args []string) error {
			d, err := input.open(cmd, args[0])
			if err != nil {
				return err
			}
			return save(cmd, args[1], d)
		},
	}
	input.addTo(cmd)
	return cmd
}

func save(cmd *cobra.Command, path string, d *drawing.Design) error {
	notes, err := files.Save(path, d)
	printNotes(cmd, notes...)
	return err
}
