package main

import (
	"fmt"
	"math"
)

func main() {
	kg := 1e16
	nearest := math.Round(kg * 1000)
	fmt.Println(int64(nearest))
}
