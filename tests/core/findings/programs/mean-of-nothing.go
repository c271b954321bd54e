package main

import (
	"fmt"
)

func mean(xs ...float64) float64 {
	sum := 0.0
	for _, x := range xs {
		sum += x
	}
	return sum / float64(len(xs)) // cause
}

func main() {
	fmt.Println(mean(1, 2), mean()+1)
}
