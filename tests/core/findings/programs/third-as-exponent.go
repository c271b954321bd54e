package main

import (
	"fmt"
	"math"
)

func main() {
	n := 27.0
	fmt.Println(math.Pow(n, 1/3)) // cause
}
