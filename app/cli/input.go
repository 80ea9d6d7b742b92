package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/files"
)

// inputFlags are the settings of every command that reads a network.
type inputFlags struct{ files.Settings }

func (f *inputFlags) addTo(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringArrayVar(&f.Sources, "source", nil, "the sources, all needed, as a list of `IDS` or unique labels")
	flags.StringArrayVar(&f.Targets, "target", nil, "the targets, all needed, as a list of `IDS` or unique labels")
	flags.BoolVar(&f.AllTerminal, "all-terminal", false, "the first vertex (or --source) must reach all the others")
	flags.Var(numberFlag("P", &f.EdgeP, probability), "edge-p", "the default probability that an edge works")
	flags.Var(numberFlag("P", &f.VertexP, probability), "vertex-p", "the default probability that a vertex works")
	flags.Var(numberFlag("D", &f.Range, positive), "range", "link all vertices within this distance of each other")
	flags.StringVar(&f.Nodes, "nodes", "", "a `FILE` with a table of vertices, to go with a table of edges")
	flags.StringSliceVar(&f.Columns, "columns", nil,
		"what each column of a table means, as a `LIST` such as from,to,-,p")
	flags.BoolVar(&f.MergeOpposites, "merge-opposites", false,
		"make one edge of a link that is listed in both directions")
	cmd.MarkFlagsMutuallyExclusive("all-terminal", "target")
}

func (f *inputFlags) open(cmd *cobra.Command, path string) (*drawing.Design, error) {
	opened, err := files.Open(cmd.Context(), path, f.Settings)
	if err != nil {
		return nil, err
	}
	printNotesOn(cmd, path, opened.Notes[:len(opened.Notes)-len(opened.Warnings)])
	if !opened.Imported && !opened.Design.CanFail() && cmd.Name() != "convert" {
		printNotes(cmd, about(cmd, path, words.NothingFails))
	}
	for _, warning := range opened.Warnings {
		fmt.Fprintln(cmd.ErrOrStderr(), "WARNING:", about(cmd, path, warning))
	}
	return opened.Design, nil
}
