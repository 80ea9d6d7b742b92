package solver

import (
	"encoding/json"
	"math/big"

	"github.com/netrel/netrel/solver/internal/measure"
)

// Counts are whole numbers of any size, which JSON holds as decimal strings.
type Counts []*big.Int

// MarshalJSON implements json.Marshaler.
func (c Counts) MarshalJSON() ([]byte, error) { return json.Marshal(converted(c, (*big.Int).String)) }

func (r *Result) setPolynomial(_ *measure.Study, counts []*big.Int) { r.Polynomial = counts }
