package main

import (
	"fmt"
)

func main() {
	base, height := 5.0, 3.0
	area := 1 / 2 * base * height // cause
	fmt.Println(area)
}
