package main

import (
	"fmt"
)

func main() {
	var index uint8 = 250
	var seen [256]bool
	for range 10 {
		seen[index] = true
		index++
	}
	fmt.Println(seen[3])
}
