package main

import (
	"fmt"
)

func main() {
	var width, height int
	fmt.Sscanf("12x8", "%d,%d", &width, &height) // cause
	fmt.Println(width * height)
}
