package main

import (
	"encoding/binary"
	"fmt"
)

func main() {
	raw := []byte{0xFF, 0x38}
	sample := int16(binary.BigEndian.Uint16(raw))
	fmt.Println(sample)
}
