package main

import (
	"fmt"
)

func main() {
	p := 1.0
	for range 400 {
		p *= 0.1 // cause
	}
	fmt.Println(p)
}
