package main

import (
	"fmt"
)

func main() {
	scores := []int{7, 8, 10}
	sum := 0
	for _, s := range scores {
		sum += s
	}
	mean := sum / len(scores) // cause
	fmt.Printf("%.2f\n", float64(mean))
}
