package main

import (
	"fmt"
)

func main() {
	a, b := 12, 10
	a = a ^ b
	b = a ^ b
	a = a ^ b
	eps := 1.0
	for 1+eps/2 > 1 {
		eps /= 2
	}
	fmt.Println(a, b, eps)
}
