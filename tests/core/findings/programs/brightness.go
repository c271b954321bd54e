package main

import (
	"fmt"
)

type pixel struct{ r, g, b uint8 }

func (p pixel) String() string {
	grey := (p.r + p.g + p.b) / 3 // cause
	return fmt.Sprintf("grey %d", grey)
}

func main() {
	fmt.Println(pixel{200, 180, 160})
}
