package main

import (
	"fmt"
)

func main() {
	xs := []int{1, 2, 3}
	for i := uint(2); i >= 0; i-- { // cause
		fmt.Println(xs[i])
	}
}
