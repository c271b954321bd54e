package main

import (
	"fmt"
	"math"
	"strconv"
)

func main() {
	fmt.Println(float64(uint64(49)))
	fmt.Println(math.Float64frombits(49))
	fmt.Println(strconv.ParseFloat("49", 64))
}
