package cli

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/size"
	"github.com/netrel/netrel/canvas/drawing/typical"
	"github.com/netrel/netrel/solver"
)

func generateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "generate SHAPE ... -o OUT",
		Short: "Write a network of a standard shape",
		Long:  "Write a network of a standard shape, with its sources and targets marked.",
		Example: `  netrel generate grid 10 10 -o grid.netrel
  netrel generate ring 12 --all-terminal --edge-p 0.99 -o ring.netrel
  netrel generate field 100 --width 1000 --height 300 --range 110 --vertex-p 0.9 --edge-p 1 -o field.netrel
  netrel generate deployment 100 --share 0.9 -o deployment.netrel`,
		Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			return usageErrorf("name a shape: grid, ring, complete, field, deployment or waterworks")
		},
	}
	grid := shape{
		size:     func(counts []int) size.Size { return size.OfGrid(counts[0], counts[1]) },
		generate: func(counts []int) (*drawing.Design, error) { return drawing.Grid(counts[0], counts[1]) },
	}
	ring := shape{
		size:     func(counts []int) size.Size { return size.OfRing(counts[0]) },
		generate: func(counts []int) (*drawing.Design, error) { return drawing.Ring(counts[0]) },
	}
	complete := shape{
		size:     func(counts []int) size.Size { return size.OfComplete(counts[0]) },
		generate: func(counts []int) (*drawing.Design, error) { return drawing.Complete(counts[0]) },
	}
	cmd.AddCommand(
		endToEndCommand("grid ROWS COLUMNS", "A rectangular lattice", grid),
		endToEndCommand("ring VERTICES", "A cycle", ring),
		endToEndCommand("complete VERTICES", "A full mesh", complete),
		fieldCommand(), deploymentCommand(), waterworksCommand())
	return cmd
}

func fieldCommand() *cobra.Command {
	field := drawing.Field{Seed: 1}
	width, height, reach := drawing.Some(1000.0), drawing.Some(300.0), drawing.Some(110.0)
	scatter := shape{
		size: func(counts []int) size.Size { return size.OfField(counts[0], width.Or(0), height.Or(0), reach.Or(0)) },
		generate: func(counts []int) (*drawing.Design, error) {
			field.Sensors = counts[0]
			field.Width, field.Height, field.Range = width.Or(0), height.Or(0), reach.Or(0)
			return field.Scatter()
		},
	}
	cmd := endToEndCommand("field SENSORS", "Sensors scattered over a rectangle, linked within radio range", scatter)
	flags := cmd.Flags()
	flags.Var(numberFlag("D", &width, positive), "width", "the rectangle's width")
	flags.Var(numberFlag("D", &height, positive), "height", "the rectangle's height")
	flags.Var(numberFlag("D", &reach, positive), "range", "the radio range")
	flags.Uint64Var(&field.Seed, "seed", field.Seed, "the same `N` gives the same field")
	return cmd
}

func deploymentCommand() *cobra.Command {
	var seed uint64
	var share drawing.Number
	degree := drawing.Some(8.0)
	of := func(counts []int) typical.Deployment {
		return typical.Deployment{Sensors: counts[0], Degree: degree.Or(0), Share: share.Or(0), Seed: seed}
	}
	cmd := shapeCommand("deployment SENSORS", "Sensors over a square that report to either of two gateways", shape{
		size:     func(counts []int) size.Size { return of(counts).Size() },
		generate: func(counts []int) (*drawing.Design, error) { return of(counts).Generate() },
		vertexP:  drawing.Some(typical.SensorP),
		edgeP:    drawing.Some(typical.LinkP),
	})
	flags := cmd.Flags()
	flags.Var(numberFlag("K", &degree, positive), "degree", "about how many neighbours a sensor has")
	flags.Var(numberFlag("P", &share, probability), "share",
		"the share of all sensors that must report; without it, 2 of the 4 in each of three areas")
	flags.Uint64Var(&seed, "seed", 1, "the same `N` gives the same deployment")
	return cmd
}

func waterworksCommand() *cobra.Command {
	var seed uint64
	loops := drawing.Some(0.2)
	of := func(counts []int) typical.Waterworks {
		return typical.Waterworks{Junctions: counts[0], Loops: loops.Or(0), Seed: seed}
	}
	cmd := shapeCommand("waterworks JUNCTIONS", "Branching pipes that join every junction to one of a few tanks", shape{
		size:     func(counts []int) size.Size { return of(counts).Size() },
		generate: func(counts []int) (*drawing.Design, error) { return of(counts).Generate() },
		edgeP:    drawing.Some(typical.PipeP),
	})
	cmd.Flags().Var(numberFlag("K", &loops, probability), "loops", "the pipes that close a loop, for each junction")
	cmd.Flags().Uint64Var(&seed, "seed", 1, "the same `N` gives the same waterworks")
	return cmd
}

// endToEndCommand is shapeCommand for a shape with a source at one end and a target at the other.
func endToEndCommand(use, short string, s shape) *cobra.Command {
	var everyone bool
	endToEnd := s.generate
	s.edgeP = drawing.New().Defaults.Edge.P
	s.generate = func(counts []int) (*drawing.Design, error) {
		d, err := endToEnd(counts)
		if err == nil && everyone {
			d.TargetAllOthers()
		}
		return d, err
	}
	cmd := shapeCommand(use, short, s)
	cmd.Flags().BoolVar(&everyone, "all-terminal", false, "make every other vertex a target")
	return cmd
}

// shape is a kind of network that a few whole numbers describe.
type shape struct {
	size     func(counts []int) size.Size
	generate func(counts []int) (*drawing.Design, error)
	// vertexP and edgeP are the probabilities of working.
	vertexP, edgeP drawing.Number
}

// build makes the network for a command's arguments, unless it would not fit in the memory.
func (s shape) build(args []string, memoryLimit int64) (d *drawing.Design, err error) {
	counts := make([]int, len(args))
	for i, arg := range args {
		counts[i], err = strconv.Atoi(arg)
		if errors.Is(err, strconv.ErrRange) && counts[i] > 0 {
			return nil, fmt.Errorf("%s is too large: no memory would hold that many vertices", arg)
		}
		if err != nil {
			return nil, fmt.Errorf("%q is not a whole number", arg)
		}
	}
	if slices.Min(counts) > 0 { // the generator says what is wrong with any other
		if err := s.size(counts).CheckWithin(memoryLimit); err != nil {
			return nil, err
		}
	}
	return s.generate(counts)
}

// shapeCommand takes a whole number for each word after the first in use.
func shapeCommand(use, short string, s shape) *cobra.Command {
	var output string
	var memoryLimit int64 = solver.DefaultMemoryLimit
	cmd := &cobra.Command{
		Use: use + " -o OUT", Short: short, Args: cobra.ExactArgs(strings.Count(use, " ")),
		RunE: func(cmd *cobra.Command, args []string) error {
			d, err := s.build(args, memoryLimit)
			if err != nil {
				return usageErrorf("%w", err)
			}
			d.Defaults.Vertex.P = s.vertexP
			d.Defaults.Edge.P = s.edgeP
			return save(cmd, output, d)
		},
	}
	addOutput(cmd, &output, "the `FILE` to write; its extension gives the format", true)
	cmd.Flags().Var(numberFlag("P", &s.edgeP, probability), "edge-p", "the probability that an edge works")
	cmd.Flags().Var(numberFlag("P", &s.vertexP, probability), "vertex-p", "the probability that a vertex works")
	cmd.Flags().Var(sizeFlag(&memoryLimit, "4GiB"), "memory-limit", "refuse a network that would take more memory")
	return cmd
}
