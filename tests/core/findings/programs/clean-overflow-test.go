package main

import (
	"fmt"
)

func add(a, b uint8) (uint8, bool) {
	c := a + b
	if c < a {
		return 255, false
	}
	return c, true
}

func main() {
	fmt.Println(add(200, 100))
}
