package main

import (
	"encoding/binary"
	"fmt"
	"math"
)

func main() {
	data := []byte("1575455669.4")
	bits := binary.LittleEndian.Uint64(data)
	fmt.Println(math.Float64frombits(bits))
}
