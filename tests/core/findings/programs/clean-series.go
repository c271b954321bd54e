package main

import (
	"fmt"
)

func main() {
	e, term := 0.0, 1.0
	for n := 1; n < 30; n++ {
		e += term
		term /= float64(n)
	}
	fmt.Println(e)
}
