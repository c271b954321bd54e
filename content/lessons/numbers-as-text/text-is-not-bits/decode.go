package main

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"strconv"
)

func fromText(b []byte) (float64, error) {
	return strconv.ParseFloat(string(b), 64)
}

func fromBits(b []byte) (float64, error) {
	if len(b) != 8 {
		return 0, errors.New("need 8 bytes")
	}
	bits := binary.LittleEndian.Uint64(b)
	return math.Float64frombits(bits), nil
}

func main() {
	stamp := []byte("1575455669.4")
	fmt.Println(fromText(stamp))
	fmt.Println(fromBits(stamp))

	fmt.Println(fromBits([]byte("3.141592")))
}
