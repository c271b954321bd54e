package main

import (
	"fmt"
	"strconv"
)

func widen(x float32) float64 {
	// Sprint's digits always parse.
	wide, _ := strconv.ParseFloat(fmt.Sprint(x), 64)
	return wide
}

func main() {
	fmt.Println(widen(-8888.95))
	fmt.Println(widen(131072.01))
	fmt.Println(widen(51.500729))
}
