package frontier

import (
	"encoding/binary"
	"math/bits"
)

// A delay state is stored as a string of varints, padded to whole words. Most
// delays are small once the offset is taken out, so most take one byte.

// encode appends the state, with offset taken from every time.
func (r *routes) encode(out []uint64, offset int64) []uint64 {
	b := binary.AppendUvarint(r.bytes[:0], r.down)
	b = appendDelay(appendDelay(b, r.floor, offset), r.ceiling, offset)
	for _, at := range r.from {
		b = appendDelay(b, at, offset)
	}
	var rows uint64
	for i, linked := range r.linked {
		rows |= min(linked, 1) << i
	}
	for b = binary.AppendUvarint(b, rows); rows != 0; rows &= rows - 1 {
		i := bits.TrailingZeros64(rows)
		b = binary.AppendUvarint(b, r.linked[i])
		for linked := r.linked[i]; linked != 0; linked &= linked - 1 {
			b = binary.AppendUvarint(b, uint64(r.pair[i*r.width+bits.TrailingZeros64(linked)]))
		}
	}
	for _, count := range r.done[vital+1:] {
		b = binary.AppendUvarint(b, uint64(count))
	}
	b = binary.AppendUvarint(b, uint64(len(r.waiting)))
	for _, m := range r.waiting {
		b = binary.AppendUvarint(b, uint64(m.group))
		for _, at := range m.delay[:r.signals] {
			b = appendDelay(b, at, offset)
		}
		for _, via := range m.delay[r.signals:] {
			b = appendDelay(b, via, 0)
		}
	}
	r.bytes = append(b, 0, 0, 0, 0, 0, 0, 0) //nolint:gocritic // b is r.bytes, grown
	for b = r.bytes; len(b) >= 8; b = b[8:] {
		out = append(out, binary.LittleEndian.Uint64(b))
	}
	return out
}

// appendDelay writes 0 for never. No time is less than the offset.
func appendDelay(b []byte, delay, offset int64) []byte {
	if delay >= never {
		return append(b, 0)
	}
	return binary.AppendUvarint(b, uint64(delay-offset)+1)
}

func (r *routes) decode(state []uint64) {
	in := reader{words: state}
	r.down, r.floor, r.ceiling = in.number(), in.delay(), in.delay()
	for i := range r.from {
		r.from[i] = in.delay()
	}
	clear(r.linked)
	for rows := in.number(); rows != 0; rows &= rows - 1 {
		i := bits.TrailingZeros64(rows)
		r.linked[i] = in.number()
		for linked := r.linked[i]; linked != 0; linked &= linked - 1 {
			r.pair[i*r.width+bits.TrailingZeros64(linked)] = int64(in.number())
		}
	}
	for g := vital + 1; g < len(r.done); g++ {
		r.done[g] = int(in.number())
	}
	r.waiting = r.waiting[:0]
	for range in.number() {
		delays := r.addWaiter(int(in.number()))
		for i := range delays {
			delays[i] = in.delay()
		}
	}
}

type reader struct {
	words []uint64
	next  uint // in bytes
}

func (r *reader) number() (value uint64) {
	for shift := 0; ; shift += 7 {
		b := byte(r.words[r.next/8] >> (r.next % 8 * 8))
		r.next++
		if value |= uint64(b&0x7f) << shift; b < 0x80 {
			return value
		}
	}
}

func (r *reader) delay() int64 {
	if value := r.number(); value != 0 {
		return int64(value - 1)
	}
	return never
}
