package main

import "fmt"

func with(flags uint64, n int) uint64 {
	return flags | uint64(1)<<n
}

func main() {
	fmt.Printf("%#x\n", with(1, 4))
	fmt.Printf("%#x\n", with(1, 63))
	fmt.Printf("%#x\n", with(1, 64))
	fmt.Printf("%#x\n", with(1, -1))
}
