package frontier

import (
	"encoding/binary"
	"math/bits"
)

// A delay state is stored as a string of varints, padded to whole words. Most
// delays are small once the offset is taken out, so most take one byte.

// encode appends the state to out, with offset subtracted from every time.
func (s *delayState) encode(out []uint64, offset int64) []uint64 {
	b := binary.AppendUvarint(s.bytes[:0], s.down)
	b = appendDelay(appendDelay(b, s.floor, offset), s.ceiling, offset)
	for _, at := range s.from {
		b = appendDelay(b, at, offset)
	}
	var rows uint64
	for i, linked := range s.linked {
		rows |= min(linked, 1) << i
	}
	b = binary.AppendUvarint(b, rows)
	for ; rows != 0; rows &= rows - 1 {
		i := bits.TrailingZeros64(rows)
		b = binary.AppendUvarint(b, s.linked[i])
		for linked := s.linked[i]; linked != 0; linked &= linked - 1 {
			b = binary.AppendUvarint(b, uint64(s.pair[i*s.width+bits.TrailingZeros64(linked)]))
		}
	}
	for _, count := range s.done[mandatory+1:] {
		b = binary.AppendUvarint(b, uint64(count))
	}
	b = binary.AppendUvarint(b, uint64(len(s.waiting)))
	for _, m := range s.waiting {
		b = binary.AppendUvarint(b, uint64(m.group))
		for _, at := range m.delay[:s.signals] {
			b = appendDelay(b, at, offset)
		}
		for _, via := range m.delay[s.signals:] {
			b = appendDelay(b, via, 0)
		}
	}
	s.bytes = append(b, 0, 0, 0, 0, 0, 0, 0) //nolint:gocritic // b is s.bytes, grown
	for b = s.bytes; len(b) >= 8; b = b[8:] {
		out = append(out, binary.LittleEndian.Uint64(b))
	}
	return out
}

// appendDelay writes 0 for never, and otherwise delay − offset + 1. The delay must not be less than the offset.
func appendDelay(b []byte, delay, offset int64) []byte {
	if delay >= never {
		return append(b, 0)
	}
	return binary.AppendUvarint(b, uint64(delay-offset)+1)
}

// decode is the inverse of encode. Times come back relative to the offset.
func (s *delayState) decode(state []uint64) {
	in := reader{words: state}
	s.down = in.number()
	s.floor = in.delay()
	s.ceiling = in.delay()
	for i := range s.from {
		s.from[i] = in.delay()
	}
	clear(s.linked)
	for rows := in.number(); rows != 0; rows &= rows - 1 {
		i := bits.TrailingZeros64(rows)
		s.linked[i] = in.number()
		for linked := s.linked[i]; linked != 0; linked &= linked - 1 {
			s.pair[i*s.width+bits.TrailingZeros64(linked)] = int64(in.number())
		}
	}
	for g := mandatory + 1; g < len(s.done); g++ {
		s.done[g] = int(in.number())
	}
	s.waiting = s.waiting[:0]
	for range in.number() {
		delays := s.addPending(int(in.number()))
		for i := range delays {
			delays[i] = in.delay()
		}
	}
}

// reader reads varints from words, lowest byte first.
type reader struct {
	words []uint64
	next  uint // in bytes
}

func (r *reader) number() (value uint64) {
	for shift := 0; ; shift += 7 {
		b := byte(r.words[r.next/8] >> (r.next % 8 * 8))
		r.next++
		value |= uint64(b&0x7f) << shift
		if b < 0x80 {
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
