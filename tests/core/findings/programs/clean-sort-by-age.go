package main

import (
	"fmt"
	"slices"
)

func main() {
	ages := []int{31, 4, 27}
	slices.SortFunc(ages, func(a, b int) int { return a - b })
	fmt.Println(ages)
}
