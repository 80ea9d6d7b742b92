package graphviz

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"github.com/goccy/go-graphviz"
)

// jobVariable tells a process that it is the child, and gives it an engine and a format.
const jobVariable = "NETREL_GRAPHVIZ_JOB"

// The child takes over here, so that any program that imports this package can serve as one.
func init() {
	engine, format, isChild := strings.Cut(os.Getenv(jobVariable), " ")
	if !isChild {
		return
	}
	go exitWithParent()
	if err := serve(engine, format); err != nil {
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

func serve(engine, format string) error {
	dot, err := io.ReadAll(os.Stdin)
	if err != nil {
		return err
	}
	graph, err := graphviz.ParseBytes(dot)
	if err != nil {
		return err
	}
	if graph == nil {
		return errors.New("the file holds no graph")
	}
	ctx := context.Background()
	runner, err := graphviz.New(ctx)
	if err != nil {
		return err
	}
	out := bufio.NewWriter(os.Stdout)
	if err := runner.SetLayout(graphviz.Layout(engine)).Render(ctx, graph, graphviz.Format(format), out); err != nil {
		return err
	}
	return out.Flush()
}
