package report

var correlationSection = &section{
	quantities: func(e Entry) []quantity {
		if e.Result.IfIndependent == nil {
			return nil
		}
		return []quantity{{name: "Unreliability if independent", Estimate: e.Result.IfIndependent.Unreliability}}
	},
}
