// Go inlines these functions, so on arm64 their arithmetic fuses with the caller's.
package main

import (
	"fmt"
	"math"
)

var values = []float64{1.15, -1.15, 0.1, 0.007, 0.07, 1000, 0}

func main() {
	for _, x := range values {
		fmt.Println(math.Modf(x * 100))
		fmt.Println(math.Modf(float64(x * 100)))
		fmt.Println(math.Modf(-(x * 10)))
		fmt.Println(math.Modf(math.Log10(x)))
		fmt.Println(math.Dim(x*1000, 100), math.Dim(8, x*70), math.Erfcinv(x*0.003), math.Log10(x)-3)
	}
}
