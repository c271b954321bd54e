package main

import (
	"fmt"
	"slices"
)

func main() {
	xs := []int32{2000000000, -2000000000, 5}
	slices.SortFunc(xs, func(a, b int32) int {
		return int(a - b) // cause
	})
	fmt.Println(xs)
}
