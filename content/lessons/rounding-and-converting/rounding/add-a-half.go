package main

import (
	"fmt"
	"math"
)

func main() {
	x := 0.49999999999999994
	fmt.Println(int(x + 0.5))
	fmt.Println(math.Round(x))
}
