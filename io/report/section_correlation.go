package report

import "github.com/netrel/netrel/canvas/scene/words"

var correlationSection = &section{
	quantities: func(e Entry) []quantity {
		plain := e.Result.IfIndependent
		if plain == nil {
			return nil
		}
		figure := words.FigureOf(plain.Reliability, plain.Unreliability)
		return []quantity{failure("Unreliability if independent", figure)}
	},
}
