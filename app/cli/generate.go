package cli

import (
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/netrel/netrel/canvas/drawing"
)

func generateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "generate grid|ring|complete|field ... -o OUT",
		Short: "Write a network of a standard shape",
		Long:  "Write a network of a standard shape, with a source at one end and a target at the other.",
		Example: `  netrel generate grid 10 10 -o grid.netrel
  netrel generate ring 12 --all-terminal --edge-p 0.99 -o ring.netrel
  netrel generate field 100 --width 1000 --height 300 --range 110 --vertex-p 0.9 --edge-p 1 -o field.netrel`,
		Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			return usageErrorf("name a shape: grid, ring, complete or field")
		},
	}
	grid := func(sizes []int) (*drawing.Design, error) { return drawing.Grid(sizes[0], sizes[1]) }
	ring := func(sizes []int) (*drawing.Design, error) { return drawing.Ring(sizes[0]) }
	complete := func(sizes []int) (*drawing.Design, error) { return drawing.Complete(sizes[0]) }
	cmd.AddCommand(
		shapeCommand("grid ROWS COLUMNS", "A rectangular lattice", grid),
		shapeCommand("ring VERTICES", "A cycle", ring),
		shapeCommand("complete VERTICES", "A full mesh", complete),
		fieldCommand())
	return cmd
}

func fieldCommand() *cobra.Command {
	field := drawing.Field{Seed: 1}
	width, height, reach := drawing.Some(1000.0), drawing.Some(300.0), drawing.Some(110.0)
	scatter := func(sizes []int) (*drawing.Design, error) {
		field.Sensors = sizes[0]
		field.Width, field.Height, field.Range = width.Or(0), height.Or(0), reach.Or(0)
		return field.Scatter()
	}
	cmd := shapeCommand("field SENSORS", "Sensors scattered over a rectangle, linked within radio range", scatter)
	flags := cmd.Flags()
	flags.Var(numberFlag("D", &width, positive), "width", "the rectangle's width")
	flags.Var(numberFlag("D", &height, positive), "height", "the rectangle's height")
	flags.Var(numberFlag("D", &reach, positive), "range", "the radio range")
	flags.Uint64Var(&field.Seed, "seed", field.Seed, "the same `N` gives the same field")
	return cmd
}

// shapeCommand takes a whole number for each word after the first in use.
func shapeCommand(use, short string, generate func(sizes []int) (*drawing.Design, error)) *cobra.Command {
	var output string
	var everyone bool
	var vertexP drawing.Number
	edgeP := drawing.New().Defaults.Edge.P
	cmd := &cobra.Command{
		Use: use + " -o OUT", Short: short, Args: cobra.ExactArgs(strings.Count(use, " ")),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			sizes := make([]int, len(args))
			for i, arg := range args {
				sizes[i], err = strconv.Atoi(arg)
				if err != nil {
					return usageErrorf("%q is not a whole number", arg)
				}
			}
			d, err := generate(sizes)
			if err != nil {
				return usageErrorf("%w", err)
			}
			d.Defaults.Vertex.P, d.Defaults.Edge.P = vertexP, edgeP
			if everyone {
				d.TargetAllOthers()
			}
			return save(cmd, output, d)
		},
	}
	addOutput(cmd, &output, "the `FILE` to write; its extension gives the format", true)
	cmd.Flags().Var(numberFlag("P", &edgeP, probability), "edge-p", "the probability that an edge works")
	cmd.Flags().Var(numberFlag("P", &vertexP, probability), "vertex-p", "the probability that a vertex works")
	cmd.Flags().BoolVar(&everyone, "all-terminal", false, "make every other vertex a target")
	return cmd
}
