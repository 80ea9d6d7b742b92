package model

// Scramble mixes the bits of a number, so that neighbouring numbers give unrelated seeds and hashes.
func Scramble(x uint64) uint64 {
	x = (x + 0x9e3779b97f4a7c15) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>31) * 0x94d049bb133111eb
	return x ^ x>>29
}
