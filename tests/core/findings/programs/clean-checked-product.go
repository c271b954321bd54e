package main

import (
	"fmt"
)

func multiply(a, b int64) (int64, bool) {
	c := a * b
	if a != 0 && c/a != b {
		return 0, false
	}
	return c, true
}
func add(a, b int32) (int32, bool) {
	c := a + b
	if a > 0 && b > 0 && c < 0 {
		return 0, false
	}
	return c, true
}

func main() {
	fmt.Println(multiply(1<<40, 3<<40))
	fmt.Println(add(2000000000, 2000000000))
}
