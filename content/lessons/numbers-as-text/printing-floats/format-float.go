package main

import (
	"fmt"
	"strconv"
)

func main() {
	x := 2500000.0
	fmt.Println(strconv.FormatFloat(x, 'f', -1, 64))
	fmt.Println(strconv.FormatFloat(x, 'f', 2, 64))

	small := float64(float32(0.1))
	fmt.Println(strconv.FormatFloat(small, 'f', -1, 64))
	fmt.Println(strconv.FormatFloat(small, 'f', -1, 32))
}
