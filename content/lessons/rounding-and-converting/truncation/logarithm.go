package main

import (
	"fmt"
	"math"
)

func main() {
	power := math.Log10(0.1)
	fmt.Println(power)
	fmt.Println(int(power))
	fmt.Println(math.Floor(power))
}
