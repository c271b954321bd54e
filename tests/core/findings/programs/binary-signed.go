package main

import (
	"encoding/binary"
	"fmt"
)

func main() {
	raw := []byte{0x80, 0x00, 0x00, 0x01}
	length := int32(binary.BigEndian.Uint32(raw)) // cause
	buf := make([]byte, length)
	fmt.Println(len(buf))
}
