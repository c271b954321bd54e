package main

import (
	"fmt"
)

func main() {
	n, sum := 90417, 0
	for n > 0 {
		sum += n % 10
		n /= 10
	}
	minutes := 135
	fmt.Println(sum, minutes/60, minutes%60, minutes/2)
}
