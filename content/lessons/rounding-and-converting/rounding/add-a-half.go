package main

import (
	"fmt"
	"math"
)

func main() {
	cold := -2.7
	fmt.Println(int(cold + 0.5))

	almost := 0.49999999999999994
	fmt.Println(int(almost + 0.5))
	fmt.Println(math.Round(almost))
}
