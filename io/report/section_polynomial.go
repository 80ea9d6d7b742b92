package report

import (
	"fmt"

	"github.com/netrel/netrel/solver"
)

var polynomialSection = &section{measure: solver.Polynomial, onRequest: true, text: polynomialTable}

// polynomialTable leaves out the zeros at the end.
func polynomialTable(e namedEntry) Table {
	t := Table{Title: "Reliability polynomial", Columns: []Column{numberColumn("Failed"), textColumn("Working states")}}
	for failed, count := range e.Result.Polynomial {
		if failed == 0 || count.Sign() > 0 {
			t.add(fmt.Sprint(failed), count.String())
		}
	}
	return t
}
