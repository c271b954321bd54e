package main

import (
	"fmt"
	"math"
)

func main() {
	a := math.Mod(-45, 360)
	if a < 0 {
		a += 360
	}
	fmt.Println(a)
}
