package sample

import (
	"math"
	"math/bits"

	"github.com/netrel/netrel/solver/internal/model"
)

// roundDigits is how many binary digits of a chance of failing are drawn 64 lanes at a time.
const roundDigits = 8

// splitChance is a chance of failing as two independent causes: one whose chance has few binary digits, and one that
// is so rare that it is quickest to skip from each time that it strikes to the next.
type splitChance struct {
	// changes has a bit for each digit of the round chance, lowest first, that says whether the next differs from it.
	changes, digits uint8
	// hazard is the mean number of times that the rare cause strikes a word of 64 lanes.
	hazard float64
}

func splitOf(chance model.Chance) splitChance {
	const whole = 1 << roundDigits
	round := min(int(chance.Down*whole), whole-1)
	// Below this, the rare cause alone is the quicker.
	const fewest = 3
	if round < fewest {
		return splitChance{hazard: -64 * math.Log1p(-chance.Down)}
	}
	rest := 1 - float64(round)/whole
	s := splitChance{hazard: 64 * math.Log(rest/chance.Up)}
	zeros := bits.TrailingZeros(uint(round))
	round >>= zeros
	s.digits = uint8(roundDigits - zeros)
	s.changes = uint8(round ^ round>>1)
	return s
}

// roundUp gives the lanes that the round cause spares. Each digit halves the chance of being down if it is 0, and
// the chance of being up if it is 1.
func (s splitChance) roundUp(counter wyrand) (up uint64, after wyrand) {
	halved := ^uint64(0)
	changes := uint64(s.changes)
	for range s.digits {
		counter += wyrandStride
		halved = halved&counter.mixed() ^ -(changes & 1)
		changes >>= 1
	}
	return ^halved, counter
}

// Independent draws each component by itself.
func Independent(chances []model.Chance) Draw {
	// A component with more strikes than this is nearly always down, and is tossed like a coin.
	const mostHazard = 8
	splits := make([]splitChance, len(chances))
	for c, chance := range chances {
		splits[c] = splitOf(chance)
	}
	return func(random *Random, up []uint64) {
		untilStrike := random.ExpFloat64()
		for c, split := range splits {
			lanes := ^uint64(0)
			switch {
			case !(split.hazard <= mostHazard):
				up[c] = random.Toss(CoinOf(chances[c].Up))
				continue
			case split.digits > 0:
				lanes, random.bits = split.roundUp(random.bits)
			}
			for untilStrike -= split.hazard; untilStrike < 0; untilStrike += random.ExpFloat64() {
				lanes &^= 1 << (random.bits.Uint64() % 64)
			}
			up[c] = lanes
		}
	}
}
