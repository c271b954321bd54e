package main

import (
	"fmt"
)

func main() {
	var a, b int32 = 0, 1
	for range 50 {
		a, b = b, a+b // cause
	}
	fmt.Println(a)
}
