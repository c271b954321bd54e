package main

import (
	"encoding/binary"
	"fmt"
)

func main() {
	wire := []byte{0x1f, 0x90}
	fmt.Println(binary.BigEndian.Uint16(wire))
	fmt.Println(binary.LittleEndian.Uint16(wire))
}
