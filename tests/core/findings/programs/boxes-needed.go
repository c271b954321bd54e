package main

import (
	"fmt"
	"math"
)

func main() {
	items, perBox := 25, 10
	boxes := math.Ceil(float64(items / perBox)) // cause
	fmt.Println(int(boxes))
}
