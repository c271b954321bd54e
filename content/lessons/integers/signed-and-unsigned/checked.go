package main

import "fmt"

func move(at uint64, by int64) (uint64, bool) {
	moved := at + uint64(by)
	return moved, (moved < at) == (by < 0)
}

func main() {
	fmt.Println(move(1575455669, -3600))
	fmt.Println(move(60, -3600))

	before := int64(-60)
	fmt.Println(move(uint64(before), -3600))
}
