package sample

import (
	"math"
	"math/bits"
	"math/rand/v2"

	"github.com/netrel/netrel/solver/internal/network"
)

// Random is a stream of random numbers.
type Random struct {
	*rand.Rand
	bits wyrand
}

func newRandom() *Random {
	r := &Random{}
	r.Rand = rand.New(&r.bits)
	return r
}

// wyrand is the generator of Wang Yi: a counter, and one wide multiplication that mixes it. Drawing states is half the
// work of sampling, and this takes a third of the time of the standard library's.
type wyrand uint64

const wyrandStride, wyrandMask = 0xa0761d6478bd642f, 0xe7037ed1a0b428db

func (w wyrand) mixed() uint64 {
	high, low := bits.Mul64(uint64(w), uint64(w)^wyrandMask)
	return high ^ low
}

func (w *wyrand) Uint64() uint64 {
	*w += wyrandStride
	return w.mixed()
}

// Coin is a probability, as a binary fraction.
type Coin uint64

// CoinOf converts a probability.
func CoinOf(probability float64) Coin {
	if probability >= 1 {
		return math.MaxUint64
	}
	return Coin(probability * (1 << 64))
}

// Toss sets each of 64 lanes with the coin's probability. It compares 64 uniform numbers with the coin one binary digit
// at a time. Eight digits settle them all more often than not, so it takes four at a time, which is easier to predict.
func (r *Random) Toss(coin Coin) (set uint64) {
	if coin == math.MaxUint64 {
		return network.AllLanes
	}
	counter := r.bits
	tied := network.AllLanes
	digit := func() {
		counter += wyrandStride
		drawn := counter.mixed()
		own := uint64(int64(coin) >> 63)
		set |= tied & own &^ drawn
		tied &^= drawn ^ own
		coin <<= 1
	}
	for tied != 0 && coin != 0 {
		digit()
		digit()
		digit()
		digit()
	}
	r.bits = counter
	return set
}
