package main

import (
	"fmt"
)

func main() {
	data := []byte{0x12, 0x34}
	value := uint16(data[0]<<8) | uint16(data[1]) // cause
	fmt.Printf("%#x\n", value)
}
