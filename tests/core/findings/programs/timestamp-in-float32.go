package main

import (
	"fmt"
)

func main() {
	start, end := 1700000000, 1700000030
	a, b := float32(start), float32(end) // cause
	fmt.Println("elapsed", b-a)
}
