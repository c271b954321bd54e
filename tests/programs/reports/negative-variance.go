package main

import (
	"fmt"
	"math"
)

type Stats struct {
	n        int
	mean, m2 float64
}

func (s *Stats) Push(x float64) {
	s.n++
	d := x - s.mean
	s.mean += d / float64(s.n)
	s.m2 += d * (x - s.mean)
}

func naive(xs ...float64) (mean, variance float64) {
	var sum, sq float64
	for _, x := range xs {
		sum += x
		sq += x * x
	}
	n := float64(len(xs))
	mean = sum / n
	variance = sq/n - mean*mean
	return
}

func main() {
	data := []float64{1e9 + 0.1, 1e9 + 0.2, 1e9 + 0.3, 1e9 + 0.4}
	m, v := naive(data...)
	fmt.Println(m, v, math.Sqrt(v))
	var s Stats
	for i := range data {
		s.Push(data[i])
	}
	fmt.Printf("%+v stddev=%g\n", s, math.Sqrt(s.m2/float64(s.n)))
	fmt.Println(naive())
}
