package sweep

import (
	"cmp"
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// term is a histogram, shifted and scaled.
type term struct {
	bins   []model.Bin
	shift  int64
	weight float64
}

// mixer adds up terms. Its results live in store, which is reused two levels later.
type mixer struct {
	terms        []term
	store, older []model.Bin
	used         int
	dense        []float64
}

// mix gives the sum of the terms, in rising order.
func (m *mixer) mix() []model.Bin {
	count := 0
	low := int64(math.MaxInt64)
	high := int64(math.MinInt64)
	for _, t := range m.terms {
		count += len(t.bins)
		low, high = min(low, t.bins[0].At+t.shift), max(high, t.bins[len(t.bins)-1].At+t.shift)
	}
	if count == 0 {
		return nil
	}
	most := int(min(int64(count), high-low+1))
	useDense := len(m.terms) > 1 && high-low < int64(8*count)
	if !useDense {
		most = count
	}
	if len(m.store)+most >= cap(m.store) {
		m.store = make([]model.Bin, 0, max(2*cap(m.store), 2*most, 1024))
	}
	out := m.store[len(m.store):][:most+1]
	if useDense {
		out = m.mixDense(out, low, int(high-low+1))
	} else {
		out = m.mixSparse(out)
	}
	m.store = m.store[:len(m.store)+len(out)]
	m.used += len(out)
	return out
}

// mixDense adds the terms in an array with a place for every delay, which suits those that lie close together.
func (m *mixer) mixDense(out []model.Bin, low int64, span int) []model.Bin {
	m.dense = resize(m.dense, span)
	dense := m.dense
	clear(dense)
	for _, t := range m.terms {
		shift := t.shift - low
		for _, bin := range t.bins {
			dense[bin.At+shift] += bin.Mass * t.weight
		}
	}
	count := 0
	for i, mass := range dense {
		out[count] = model.Bin{At: low + int64(i), Mass: mass}
		count += int(-math.Float64bits(mass) >> 63) // 1 unless the bin is empty
	}
	return out[:count]
}

// mixSparse lists the terms' bins, sorts them, and adds up those of equal delay.
func (m *mixer) mixSparse(out []model.Bin) []model.Bin {
	count := 0
	for _, t := range m.terms {
		to := out[count:][:len(t.bins)]
		for i, bin := range t.bins {
			to[i] = model.Bin{At: bin.At + t.shift, Mass: bin.Mass * t.weight}
		}
		count += len(to)
	}
	out = out[:count]
	if len(m.terms) == 1 {
		return out
	}
	slices.SortFunc(out, func(a, b model.Bin) int { return cmp.Compare(a.At, b.At) })
	last := 0
	for _, bin := range out[1:] {
		if bin.At == out[last].At {
			out[last].Mass += bin.Mass
		} else {
			last++
			out[last] = bin
		}
	}
	return out[:last+1]
}
