// Shifts, rotations and wrapping products, in 32 and 64 bits.
package main

import (
	"fmt"
	"math/bits"
)

func main() {
	var hash uint32 = 2166136261
	var state uint64 = 88172645463325252
	var buckets [10]int
	ones := 0
	for i := 0; i < 500_000; i++ {
		state ^= state << 13
		state ^= state >> 7
		state ^= state << 17
		hash = (hash ^ uint32(byte(state))) * 16777619
		hash = hash<<5 | hash>>27
		ones += bits.OnesCount64(bits.RotateLeft64(state, 9) & 0xffff0000ffff0000)
		buckets[state%10]++
	}
	fmt.Println(hash, ones, buckets)
}
