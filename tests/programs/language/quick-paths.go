// Cases that lie just beside the evaluator's quick paths.
package main

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"
)

type pair struct{ a, b int }

var kept *pair

func unnamed() pair      { return *kept }
func named() (p pair)    { kept = &p; return pair{1, 2} }
func recovered() pair    { defer func() { recover() }(); panic(1) }
func (p pair) bump() int { p.a++; return p.a }

func upTo(n int) func(func(int) bool) {
	return func(yield func(int) bool) {
		for i := 0; i < n && yield(i); i++ {
		}
	}
}

func firstProductOver(limit int) pair {
outer:
	for i := range upTo(9) {
		for j := range upTo(9) {
			if j > i {
				continue outer
			}
			if i*j > limit {
				return pair{i, j}
			}
		}
	}
	return pair{}
}

func twice(f func() int, x *int) int { return *x + f() + f()*10 }

func main() {
	p := named()
	q := unnamed()
	kept.a = 9
	fmt.Println(p, q, *kept, recovered(), p.bump(), p, firstProductOver(20), firstProductOver(99))

	s, i := []int{1, 2, 3}, 0
	i, s[i] = 2, 7
	t := s
	s, s[i] = []int{4, 5, 6}, 8
	index := &i
	*index, t[i] = 0, 9
	grid := [2]int{1, 0}
	grid[0], t[grid[0]] = 0, 5
	fmt.Println(i, s, t, grid)

	for at, value := range s {
		s[2] += value
		at += 5
		fmt.Print(at, value, ";")
	}
	for at, value := range grid {
		grid[1] = 7
		fmt.Print(at, value, ";")
	}
	for n := uint8(254); n != 1; n++ {
		fmt.Print(n, ";")
	}
	count := 1
	fmt.Println(twice(func() int { count *= 2; return count }, &count))

	edges := []int64{math.MinInt64, -1 << 53, 1 - 1<<53, math.MinInt32, -1, math.MaxInt32, 1 << 32, 1<<53 - 1, 1<<53 + 1}
	for _, x := range edges {
		var digest uint64
		for n := 0; n <= 65; n++ {
			for _, y := range []uint64{uint64(x << n), uint64(x >> n), uint64(x) >> n, bits.RotateLeft64(uint64(x), -n)} {
				digest = digest*31 + y
			}
		}
		for _, y := range edges {
			u, v := uint64(x), uint64(y)
			digest = digest*31 + uint64(x/y) + uint64(x%y)*3 + u/v*5 + u%v*7 + u&^v + uint64(x*y)
		}
		fmt.Println(digest, int32(x), uint16(x), float64(x), big.NewInt(x).BitLen(), big.NewInt(x/3).BitLen())
	}
	zero, half := 0, -0.5
	fmt.Println(1/float64(zero*-1), 1/float64(zero/-1), 1/float64(-4%(zero+2)), 1/float64(int(half)), 1/float64(uint(half)))
}
