package sweep

import (
	"math/bits"
	"slices"
)

// Every level numbers the two decided states first, so decided is also the number of its first undecided state.
const (
	failsID = iota
	worksID
	decided
)

// table numbers distinct states in the order that it first meets them. It is
// open-addressed, and small enough to stay in the processor's cache.
type table struct {
	slots    []uint32 // a state's number plus one, or 0
	hashes   []uint32 // by number, for states of several words
	distinct keys
}

// reset empties the table and makes room for the given number of states.
func (t *table) reset(states int, oneWord bool) {
	t.slots = resize(t.slots, 1<<bits.Len(uint(3*(states+decided))))
	clear(t.slots)
	t.hashes = t.hashes[:0]
	t.distinct.reset(oneWord)
	seed := keys{words: []uint64{failsID: Fails, worksID: Works}}
	if oneWord {
		t.distinct.words = resize(t.distinct.words, states+decided+1)[:0]
	} else {
		seed.ends = []uint32{0, 1, 2}
	}
	var ids [decided]uint32
	t.intern(seed, ids[:])
}

// intern writes the number of each state to ids.
func (t *table) intern(states keys, ids []uint32) {
	if states.ends == nil {
		t.internWords(states.words, ids)
		return
	}
	mask := uint64(len(t.slots) - 1)
	for i := range ids {
		key := states.at(i)
		hash := hashKey(key)
		place := hash >> placeShift & mask
		check := uint32(hash >> 8)
		id := t.slots[place]
		for id != 0 && (t.hashes[id-1] != check || !slices.Equal(t.distinct.at(int(id-1)), key)) {
			place = (place + 1) & mask
			id = t.slots[place]
		}
		if id == 0 {
			t.distinct.add(key)
			t.hashes = append(t.hashes, check)
			id = uint32(len(t.hashes))
			t.slots[place] = id
		}
		ids[i] = id - 1
	}
}

// internWords is intern for states of one word, and the innermost loop of most
// solves. The processor cannot predict whether a state is new, so there is no branch
// on that: each word is first written where a new state would go, and an empty slot
// is treated as pointing there. Only collisions branch.
func (t *table) internWords(words []uint64, ids []uint32) {
	slots := t.slots
	mask := uint64(len(t.slots) - 1)
	count := uint32(len(t.distinct.words))
	distinct := t.distinct.words[:cap(t.distinct.words)]
	ids = ids[:len(words)]
	for i, word := range words {
		distinct[count] = word
		for place := hashWord(word) >> placeShift & mask; ; place = (place + 1) & mask {
			id := slots[place] - 1
			empty := id >> 31
			id += -empty & (count + 1)
			if distinct[id] == word {
				slots[place] = id + 1
				ids[i] = id
				count += empty
				break
			}
		}
	}
	t.distinct.words = distinct[:count]
}
