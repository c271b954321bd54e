package main

import "fmt"

func main() {
	const prime = 1<<255 - 19
	const mask = 1<<64 - 1

	words := []uint64{
		prime >> 192,
		prime >> 128 & mask,
		prime >> 64 & mask,
		prime & mask,
	}
	for _, word := range words {
		fmt.Printf("%016x\n", word)
	}
}
