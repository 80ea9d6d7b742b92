package sweep

import (
	"math/bits"
	"slices"
)

// keys is a list of states in one array. Where ends is nil each is one word.
type keys struct {
	words []uint64
	ends  []uint32 // state i is words[ends[i]:ends[i+1]]
}

func (k *keys) len() int {
	if k.ends == nil {
		return len(k.words)
	}
	return len(k.ends) - 1
}

func (k *keys) at(i int) []uint64 {
	if k.ends == nil {
		return k.words[i : i+1]
	}
	return k.words[k.ends[i]:k.ends[i+1]]
}

func (k *keys) reset(oneWord bool) {
	k.words = k.words[:0]
	if !oneWord {
		k.ends = append(k.ends[:0], 0)
	}
}

func (k *keys) add(key []uint64) {
	k.words = append(k.words, key...)
	if k.ends != nil {
		k.ends = append(k.ends, uint32(len(k.words)))
	}
}

// slice is a view of states from up to, but not including, to.
func (k *keys) slice(from, to int) keys {
	if k.ends == nil {
		return keys{words: k.words[from:to]}
	}
	return keys{k.words, k.ends[from : to+1]}
}

func (k *keys) bytes() int64 { return int64(8*cap(k.words) + 4*cap(k.ends)) }

func (k *keys) clone() keys { return keys{slices.Clone(k.words), slices.Clone(k.ends)} }

// resize gives s with the given length and any contents. It leaves a little
// room, since the next level is often a little larger.
func resize[T any](s []T, length int) []T {
	if cap(s) < length {
		return make([]T, length, length+length/4)
	}
	return s[:length]
}

func hashWord(word uint64) uint64 {
	high, low := bits.Mul64(word^0x2d358dccaa6c78a5, 0x9e3779b97f4a7c15)
	return (high ^ low) * 0xbf58476d1ce4e5b9
}

func hashKey(key []uint64) uint64 {
	var h uint64
	for _, word := range key {
		high, low := bits.Mul64(h^word^0x2d358dccaa6c78a5, 0x9e3779b97f4a7c15)
		h = high ^ low
	}
	return h * 0xbf58476d1ce4e5b9
}

// A hash's top byte picks the shard, and the bits below it the place in the shard's table.
const (
	maxShards  = 256
	shardShift = 56
	placeShift = 26
)

// scatter copies k to sorted, grouped by shard. It notes where each shard
// begins in starts, and where each state went in places.
func (k *keys) scatter(sorted *keys, starts, places []uint32) {
	var next, nextWord [maxShards + 1]uint32
	mask := uint64(len(starts) - 2)
	if k.ends == nil {
		for i, word := range k.words {
			shard := uint8(hashWord(word) >> shardShift & mask)
			places[i] = uint32(shard)
			next[int(shard)+1]++
		}
	} else {
		for i := range places {
			key := k.at(i)
			shard := hashKey(key) >> shardShift & mask
			places[i] = uint32(shard)
			next[shard+1]++
			nextWord[shard+1] += uint32(len(key))
		}
	}
	for shard := 1; shard < len(starts); shard++ {
		next[shard] += next[shard-1]
		nextWord[shard] += nextWord[shard-1]
	}
	copy(starts, next[:])
	sorted.words = resize(sorted.words, len(k.words))
	if k.ends == nil {
		words := sorted.words
		for i, word := range k.words {
			shard := uint8(places[i])
			place := next[shard]
			words[place] = word
			places[i] = place
			next[shard]++
		}
		return
	}
	sorted.ends = resize(sorted.ends, len(k.ends))
	sorted.ends[0] = 0
	for i, shard := range places {
		nextWord[shard] += uint32(copy(sorted.words[nextWord[shard]:], k.at(i)))
		places[i] = next[shard]
		next[shard]++
		sorted.ends[next[shard]] = nextWord[shard]
	}
}
