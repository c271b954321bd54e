package main

import (
	"fmt"
	"math"
)

func main() {
	n := 64.0
	root := int(math.Pow(n, 1.0/3)) // cause
	fmt.Println(root)
}
