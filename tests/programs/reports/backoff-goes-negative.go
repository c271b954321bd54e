package main

import (
	"fmt"
	"math"
	"time"
)

type Backoff struct {
	Base, Max time.Duration
	Factor    float64
}

func (b Backoff) shift(attempt uint) time.Duration { return min(b.Base<<attempt, b.Max) }

func (b Backoff) pow(attempt int) time.Duration {
	d := time.Duration(float64(b.Base) * math.Pow(b.Factor, float64(attempt)))
	if d > b.Max {
		return b.Max
	}
	return d
}

func main() {
	b := Backoff{100 * time.Millisecond, 5 * time.Minute, 2}
	for _, n := range [...]int{0, 5, 12, 36, 37, 38, 64, 2000} {
		fmt.Printf("%4d %28v %28s\n", n, b.shift(uint(n)), b.pow(n))
	}
	timeout := 30 * time.Second
	fmt.Println(timeout*time.Second, b)
}
