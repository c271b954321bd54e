package main

import (
	"fmt"
	"math"
)

func main() {
	for _, x := range []float64{4, -1} {
		r := math.Sqrt(x)
		if math.IsNaN(r) {
			fmt.Println("no root")
			continue
		}
		fmt.Println(r)
	}
}
