package main

import (
	"fmt"
	"math"
)

func main() {
	n := 1000.0
	digits := int(math.Log(n)/math.Log(10)) + 1 // cause
	fmt.Println(digits)
}
