package report

import "github.com/netrel/netrel/canvas/drawing"

var correlationSection = &section{
	quantities: func(e Entry, _ drawing.Number) []quantity {
		if e.Result.IfIndependent == nil {
			return nil
		}
		return []quantity{{name: "Unreliability if independent", Estimate: e.Result.IfIndependent.Unreliability}}
	},
}
