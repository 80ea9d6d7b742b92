package sweep

import (
	"context"
	"math/big"
	"math/bits"

	"github.com/netrel/netrel/solver/internal/model"
)

// Count gives the coefficients of the reliability polynomial: for each i up to
// variables, in how many ways i variables can be down with the problem working.
// Variables that are not flagged as counted are always up. The number variables may
// include some that the spec never decides, and that therefore never matter.
//
// Each state carries a polynomial in one large integer, with a fixed number of
// words for each coefficient, so multiplying by x is a shift.
func Count(ctx context.Context, spec *Spec, counted []bool, variables int, options Options) ([]*big.Int, error) {
	c := newCursor(spec, options.Threads)
	meter := newMeter(spec, options)
	words := variables/bits.UintSize + 1
	ways := []*big.Int{failsID: nil, worksID: new(big.Int), decided: big.NewInt(1)}
	met := 0
	var links []uint32
	var shifted big.Int
	// either multiplies by 1 + x, for a variable that may be up or down.
	either := func(x *big.Int) { x.Add(x, shifted.Lsh(x, uint(words*bits.UintSize))) }
	for level, variable := range spec.Variables {
		links = resize(links, 2*c.size)
		if err := c.advance(ctx, links); err != nil {
			return nil, err
		}
		if c.need()+int64(len(ways)+c.size)*int64(64+(met+2)*words*bits.UintSize/8) > options.Memory {
			return nil, model.ErrMemoryLimit
		}
		next := make([]*big.Int, decided+c.size)
		varies := variable != NoVariable && counted[variable]
		next[worksID] = ways[worksID]
		if varies {
			met++
			either(next[worksID])
		}
		for i, own := range ways[decided:] {
			if i%1024 == 0 && ctx.Err() != nil {
				return nil, model.Stopped(ctx)
			}
			if own != nil && varies {
				addTo(next, links[2*i], shifted.Lsh(own, uint(words*bits.UintSize)))
			}
			addTo(next, links[2*i+1], own)
		}
		ways = next
		if err := meter.passed(ctx, level, c); err != nil {
			return nil, err
		}
	}
	for ; met < variables && ctx.Err() == nil; met++ {
		either(ways[worksID])
	}
	packed := ways[worksID].Bits()
	counts := make([]*big.Int, variables+1)
	for i := range counts {
		counts[i] = new(big.Int).SetBits(packed[min(i*words, len(packed)):min((i+1)*words, len(packed))])
	}
	return counts, model.Stopped(ctx)
}

// addTo adds term to a state's sum. A nil polynomial is 0.
func addTo(sums []*big.Int, state uint32, term *big.Int) {
	switch {
	case state == failsID || term == nil:
	case sums[state] == nil:
		sums[state] = new(big.Int).Set(term)
	default:
		sums[state].Add(sums[state], term)
	}
}
