package main

import (
	"fmt"
	"math"
)

func main() {
	for degrees := 0; degrees <= 90; degrees += 30 {
		r := float64(degrees) * math.Pi / 180
		fmt.Printf("%d %.4f %.4f\n", degrees, math.Sin(r), math.Cos(r))
	}
}
