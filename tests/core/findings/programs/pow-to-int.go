package main

import (
	"fmt"
	"math"
)

func main() {
	n := int64(math.Pow(3, 39)) // cause
	fmt.Println(n)
}
