package sample

import (
	"math"

	"gonum.org/v1/gonum/mathext"

	"github.com/netrel/netrel/solver/internal/model"
)

const (
	// tail is the chance of missing on each side.
	tail = 0.005
	// Z is the normal quantile for it.
	Z = 2.5758293035489004
	// Unseen over n bounds the probability of an event that n trials have never shown. It is −log(tail).
	Unseen = 5.3
)

// Proportion estimates a probability from hits in trials, by the 99% interval of
// Clopper and Pearson, which never covers less than it claims. Large counts use
// Wilson's interval or the Poisson limit instead.
func Proportion(hits, trials float64) model.Estimate {
	if trials == 0 {
		return model.Estimate{Value: 0.5, High: 1, Method: model.Sampled}
	}
	e := model.Estimate{Value: hits / trials, High: 1, Method: model.Sampled}
	misses := trials - hits
	switch {
	case min(hits, misses) > 1000: // Wilson's interval, corrected for continuity, is then as good and far quicker
		centre := (hits + Z*Z/2) / (trials + Z*Z)
		half := (Z*math.Sqrt(hits*misses/trials+Z*Z/4) + 0.5) / (trials + Z*Z)
		e.Low = centre - half
		e.High = centre + half
	case hits > misses:
		e = model.Complement(Proportion(misses, trials))
	case hits == 0:
		e.High = -math.Expm1(math.Log(tail) / trials)
	case trials > 1e5: // the Poisson limit, which errs on the wide side
		e.High = mathext.GammaIncRegInv(hits+1, 1-tail) / trials
		e.Low = mathext.GammaIncRegInv(hits, tail) / trials
	default:
		e.High = mathext.InvRegIncBeta(hits+1, misses, 1-tail)
		e.Low = mathext.InvRegIncBeta(hits, misses+1, tail)
	}
	e.Low, e.High = min(e.Low, e.Value), max(e.High, e.Value)
	return e
}

// OddsOf gives the odds of a sampled probability of failing. An outcome that has not been seen, but may happen, gets
// the value of half a sighting, as with Jeffreys' prior. A 0 would pass for a promise.
func OddsOf(fails model.Estimate) model.Odds {
	const halfASighting = 0.5 / Unseen
	switch fails.Value {
	case 0:
		fails.Value = halfASighting * fails.High
	case 1:
		fails.Value = 1 - halfASighting*(1-fails.Low)
	}
	return model.Odds{Works: model.Complement(fails), Fails: fails}
}

// moments sums values and their squares.
type moments struct{ count, sum, squares float64 }

func (m *moments) add(x, times float64) { m.merge(moments{times, times * x, times * x * x}) }

func (m *moments) merge(other moments) {
	m.count += other.count
	m.sum += other.sum
	m.squares += other.squares
}

// mean gives the normal interval for the mean of values between least and most. It is
// widened for values at those ends that are too rare to have been drawn, which no variance can show.
func (m moments) mean(least, most float64) model.Estimate {
	if m.count < 2 {
		return model.Estimate{Value: (least + most) / 2, Low: least, High: most, Method: model.Sampled}
	}
	mean := min(max(m.sum/m.count, least), most)
	half := Z * math.Sqrt(max(m.squares/m.count-mean*mean, 0)/(m.count-1))
	rare := Unseen / m.count
	return model.Estimate{
		Value:  mean,
		Low:    max(mean-half-rare*(mean-least), least),
		High:   min(mean+half+rare*(most-mean), most),
		Method: model.Sampled,
	}
}

// effective is how many equal weights the values are worth (Kish 1965).
func (m moments) effective() float64 {
	if m.squares == 0 {
		return 0
	}
	return m.sum * m.sum / m.squares
}

// independentSum is plus for estimates from separate samples, whose errors seldom add up in full. It takes the root of
// the sum of their squares on each side (Zou and Donner 2008).
func independentSum(a, b model.Estimate) model.Estimate {
	sum := model.Estimate{Value: a.Value + b.Value, Method: model.Sampled}
	sum.Low = sum.Value - math.Hypot(a.Value-a.Low, b.Value-b.Low)
	sum.High = sum.Value + math.Hypot(a.High-a.Value, b.High-b.Value)
	return model.Clamped(sum, 0, 1)
}

// plus gives the probability of either of two events that exclude each other.
func plus(a, b model.Estimate) model.Estimate { return model.Clamped(model.Sum(a, b), 0, 1) }
