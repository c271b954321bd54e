package main

import (
	"fmt"
	"math"
	"time"
)

func backoff(attempt int, limit time.Duration) time.Duration {
	wait := min(time.Second, limit)
	for range attempt {
		wait = min(wait*2, limit)
	}
	return wait
}

func main() {
	for _, attempt := range []int{5, 33, 34, 55} {
		fmt.Println(attempt, backoff(attempt, time.Minute))
	}
	fmt.Println(backoff(34, math.MaxInt64)) // no real limit
}
