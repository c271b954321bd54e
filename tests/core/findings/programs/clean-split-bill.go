package main

import (
	"fmt"
)

func main() {
	cents, people := 10000, 3
	share := cents / people
	left := cents - share*people
	fmt.Printf("%.2f each, %d left\n", float64(share)/100, left)
}
