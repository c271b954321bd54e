package main

import (
	"fmt"
	"math"
)

func cut(x float64) float64 {
	return math.Trunc(x*100) / 100
}

func main() {
	fmt.Println(cut(1.239))
	fmt.Println(cut(0.29))
	fmt.Println(cut(1.15))
}
