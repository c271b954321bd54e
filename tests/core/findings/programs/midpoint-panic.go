package main

import (
	"fmt"
)

func main() {
	table := make([]int, 120)
	var lo, hi int8 = 100, 119
	mid := (lo + hi) / 2 // cause
	fmt.Println(table[mid])
}
