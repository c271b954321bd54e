package main

import (
	"fmt"
)

func main() {
	n := 0
	for x := 0.0; x < 1; x += 0.1 { // cause
		n++
	}
	fmt.Println(n)
}
