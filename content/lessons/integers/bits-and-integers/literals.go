package main

import "fmt"

func main() {
	fmt.Println(0b101010, 0x2a, 0o52)
	fmt.Println(1_000_000)
	fmt.Println(100, 010, 001)
}
