package solver_test

import (
	"context"
	"fmt"
	"log"

	"github.com/netrel/netrel/solver"
)

// Two of three smoke sensors must reach the gateway.
func Example() {
	sensor, radio := solver.Works(0.99), solver.Works(0.9)
	problem := &solver.Problem{
		Vertices: []solver.Vertex{
			{ID: "a", Failure: sensor},
			{ID: "b", Failure: sensor},
			{ID: "c", Failure: sensor},
			{ID: "gateway"},
		},
		Edges: []solver.Edge{
			{ID: "ab", From: "a", To: "b", Failure: radio, Delay: 2},
			{ID: "bc", From: "b", To: "c", Failure: radio, Delay: 2},
			{ID: "ag", From: "a", To: "gateway", Failure: radio, Delay: 3},
			{ID: "cg", From: "c", To: "gateway", Failure: radio, Delay: 3},
		},
		Sources: []solver.Group{{Name: "Smoke", Members: []string{"a", "b", "c"}, Need: 2}},
		Targets: []solver.Group{{Members: []string{"gateway"}}},
	}
	options := solver.Options{Measures: []solver.Measure{solver.Delay, solver.Importance}}
	result, err := solver.Solve(context.Background(), problem, options)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("reliability %.6f (%s)\n", result.Reliability.Value, result.Reliability.Method)
	fmt.Printf("expected delay %.3f\n", result.Delay.Mean.Value)
	fmt.Printf("link ag causes %.0f%% of failures\n", 100*result.Importance["ag"].Criticality)
	// Output:
	// reliability 0.966947 (exact)
	// expected delay 3.358
	// link ag causes 58% of failures
}
