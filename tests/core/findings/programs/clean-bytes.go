package main

import (
	"fmt"
)

func main() {
	v := uint32(0xdeadbeef)
	b := []byte{byte(v), byte(v >> 8), byte(v >> 16), byte(v >> 24)}
	fmt.Println(b, int16(uint16(b[1])<<8|uint16(b[0])))
}
