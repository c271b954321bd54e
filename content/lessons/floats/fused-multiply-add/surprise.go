package main

import (
	"fmt"
	"math"
)

func main() {
	litres, share := 10.0, 0.1
	twice := 1 - float64(litres*share)
	once := math.FMA(-litres, share, 1)
	fmt.Println(twice == 0, once == 0)
}
