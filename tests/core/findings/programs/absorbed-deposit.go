package main

import (
	"fmt"
)

func main() {
	var balance float32 = 20000000
	for range 50 {
		balance += 0.5 // cause
	}
	fmt.Printf("%.2f\n", balance)
}
