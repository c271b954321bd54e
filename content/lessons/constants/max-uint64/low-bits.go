package main

import "fmt"

func lowBits(n int) uint64 {
	return 1<<n - 1
}

func main() {
	fmt.Println(lowBits(8))
	fmt.Println(lowBits(64))
	fmt.Println(lowBits(65))
	fmt.Println(lowBits(-1))
}
