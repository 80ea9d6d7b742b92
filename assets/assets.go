// Package assets holds the icon and the example designs. It is the program's own.
package assets

import _ "embed"

// Icon is the program's icon, as a PNG file.
//
//go:embed icon.png
var Icon []byte

// Example is a design that ships with the program, as a .netrel file.
type Example struct {
	Title string
	File  []byte
}

var (
	//go:embed examples/fire-watch.netrel
	fireWatch []byte
	//go:embed examples/building.netrel
	building []byte
	//go:embed examples/backbone-ring.netrel
	backboneRing []byte
	//go:embed examples/gas-pipeline.netrel
	gasPipeline []byte
	//go:embed examples/satellite.netrel
	satellite []byte
)

// Examples lists the examples. The first is the one shown at start.
func Examples() []Example {
	return []Example{
		{"Fire watch", fireWatch},
		{"Building monitoring", building},
		{"Backbone ring", backboneRing},
		{"Gas pipeline", gasPipeline},
		{"Satellite mission", satellite},
	}
}
