package graphviz

import (
	"bufio"
	"context"
	"embed"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"
	"time"

	"github.com/goccy/go-graphviz"

	"github.com/netrel/netrel/io/internal/graphviz/cache"
	_ "github.com/netrel/netrel/io/internal/graphviz/cache/restore" // must be linked wherever cache is
)

// CountAttribute is added to the graph. It is 2 if another graph follows in the file, and otherwise 1.
const CountAttribute = "netrel_graphs"

// noFiles is a file system with nothing in it.
var noFiles embed.FS

// The child takes over here, so that any program that imports this package can serve as one.
func init() {
	engine, format, isChild := strings.Cut(os.Getenv(cache.JobVariable), " ")
	if !isChild {
		return
	}
	go exitWithParent()
	if err := serve(engine, format, os.Stdin, os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(refused)
	}
	os.Exit(0)
}

// exitWithParent keeps a long layout from outliving a program that was killed.
func exitWithParent() {
	for parent := os.Getppid(); os.Getppid() == parent; {
		time.Sleep(time.Second)
	}
	os.Exit(1)
}

// serve does the child's one job.
func serve(engine, format string, input io.Reader, output io.Writer) error {
	dot, err := io.ReadAll(input)
	if err != nil {
		return err
	}
	// Graphviz would open the files that image=, shapefile= and <IMG> name.
	graphviz.SetFileSystem(noFiles)
	graph, err := graphviz.ParseBytes(dot)
	if err != nil {
		return err
	}
	if graph == nil {
		return errors.New("the file holds no graph")
	}
	// Graphviz reads one graph a call, and keeps the rest of its input for the next.
	graphs := 1
	if next, _ := graphviz.ParseBytes([]byte(" ")); next != nil {
		graphs++
	}
	// The text is UTF-8 by now, and a file must not choose the engine.
	settings := [][2]string{{"charset", "utf-8"}, {"layout", engine}, {CountAttribute, strconv.Itoa(graphs)}}
	for _, setting := range settings {
		if err := graph.SafeSet(setting[0], setting[1], ""); err != nil {
			return err
		}
	}
	ctx := context.Background()
	runner, err := graphviz.New(ctx)
	if err != nil {
		return err
	}
	out := bufio.NewWriter(output)
	if err := runner.SetLayout(graphviz.Layout(engine)).Render(ctx, graph, graphviz.Format(format), out); err != nil {
		return err
	}
	return out.Flush()
}
