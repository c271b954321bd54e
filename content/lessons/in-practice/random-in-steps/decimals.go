package main

import (
	"fmt"
	"math"
)

func main() {
	x := 0.9405090880450124
	kept := math.Trunc(x * 1000)
	fmt.Println(kept*0.001, kept/1000)

	x = 0.99996
	fmt.Printf("%.4f\n", x)
}
