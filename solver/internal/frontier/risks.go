package frontier

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// riskLevel is one level of a sweep with risks.
type riskLevel struct {
	// inner is the level of the sweep without risks, or −1 where a risk is decided.
	inner int
	// takesDown lists the bits that a risk sets while it is down.
	takesDown []int
	// bit is the one that says whether a risk has taken the level's component down, or −1.
	bit int
	// fallible is set if the level's component can also fail by itself.
	fallible bool
}

// withRisks decides each risk just before its first member. The state gains a
// bit for each undecided member, so a risk costs states only while the sweep is
// among its members, and overlapping risks with the same effect merge.
func withRisks(n *network.Network, inner *sweep.Spec) *sweep.Spec {
	if len(n.Risks) == 0 {
		return inner
	}
	spec := &sweep.Spec{}
	var levels []riskLevel
	var inUse []bool
	risksOf := n.RisksOf()
	decided := make([]bool, len(n.Risks))
	bitOf := map[int]int{}
	add := func(variable int, weight float64, level riskLevel) {
		spec.Variables = append(spec.Variables, variable)
		spec.Weights = append(spec.Weights, weight)
		levels = append(levels, level)
	}
	reserve := func(c int) int {
		if _, ok := bitOf[c]; !ok {
			bitOf[c] = slices.Index(inUse, false)
			if bitOf[c] < 0 {
				bitOf[c] = len(inUse)
				inUse = append(inUse, false)
			}
			inUse[bitOf[c]] = true
		}
		return bitOf[c]
	}
	for l, c := range inner.Variables {
		level := riskLevel{inner: l, bit: -1, fallible: true}
		if c != sweep.NoVariable && c < len(risksOf) && len(risksOf[c]) > 0 {
			for _, r := range risksOf[c] {
				if decided[r] {
					continue
				}
				decided[r] = true
				risk := riskLevel{inner: -1}
				for _, member := range n.Risks[r] {
					risk.takesDown = append(risk.takesDown, reserve(member))
				}
				add(n.RiskComponent(r), inner.Weights[l], risk)
			}
			level.bit = bitOf[c]
			level.fallible = n.Fallible[c]
			inUse[level.bit] = false
		}
		add(c, inner.Weights[l], level)
	}
	words := len(inUse)/64 + 1
	spec.Root = append(make([]uint64, words), inner.Root...)
	spec.NewStepper = func() sweep.Stepper { return riskStepper(levels, words, inner.NewStepper()) }
	return spec
}

// riskStepper wraps inner for states that begin with the given number of words of risk bits.
func riskStepper(levels []riskLevel, words int, inner sweep.Stepper) sweep.Stepper {
	return func(l int, parent []uint64, up bool, out []uint64) ([]uint64, int64) {
		level := &levels[l]
		start := len(out)
		if level.inner < 0 {
			out = append(out, parent...)
			for _, bit := range level.takesDown {
				if !up {
					out[start+bit/64] |= 1 << (bit % 64)
				}
			}
			return out, 0
		}
		out = append(out, parent[:words]...)
		if level.bit >= 0 {
			word := &out[start+level.bit/64]
			mask := uint64(1) << (level.bit % 64)
			up = *word&mask == 0 && (up || !level.fallible)
			*word &^= mask
		}
		out, shift := inner(level.inner, parent[words:], up, out)
		if last := out[len(out)-1]; len(out) == start+words+1 && (last == sweep.Works || last == sweep.Fails) {
			return append(out[:start], last), shift
		}
		return out, shift
	}
}
