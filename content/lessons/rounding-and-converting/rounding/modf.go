package main

import (
	"fmt"
	"math"
)

func main() {
	whole, rest := math.Modf(-1002.75)
	fmt.Println(whole, rest, rest >= 0.5)
}
