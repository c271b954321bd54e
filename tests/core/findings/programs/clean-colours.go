package main

import (
	"fmt"
)

func main() {
	r, g := uint8(200), uint8(100)
	mixed := uint8((int(r) + int(g)) / 2)
	packed := uint32(r)<<16 | uint32(g)<<8
	fmt.Println(mixed, uint8(packed>>8), uint8(float64(mixed)*0.7), int(3.99*float64(g)+0.5))
}
