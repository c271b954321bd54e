package main

import (
	"fmt"
)

func power(base, exponent int) int {
	return base ^ exponent // cause
}

func main() {
	fmt.Println(power(2, 8))
}
