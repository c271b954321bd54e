package main

import (
	"encoding/binary"
	"fmt"
	"math"
)

func main() {
	fmt.Printf("% x\n", "1575455669.4")

	bits := math.Float64bits(1575455669.4)
	data := binary.LittleEndian.AppendUint64(nil, bits)
	fmt.Printf("% x\n", data)
}
