package main

import (
	"fmt"
)

func main() {
	for _, f := range []int{50, 98, 212} {
		c := (f - 32) * (5 / 9) // cause
		fmt.Println(c)
	}
}
