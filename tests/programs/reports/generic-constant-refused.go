package main

import (
	"fmt"
	"math"
)

type Num interface {
	int8 | int | float64
}

func Percent[T Num](part, whole T) T {
	return part * 1000 / whole * 0.1
}

func Abs[T Num](x T) T {
	return math.Abs(x)
}

func IsEven[T Num](x T) bool { return x%2 == 0 }

func main() {
	var n int = 3
	fmt.Println(Percent(n, 4.5), Abs(float32(-1)), IsEven(2))
}
