package main

import "fmt"

func main() {
	var mode uint16 = 0o754
	moved := mode >> 3
	group := moved & 0b111
	fmt.Println(group)
}
