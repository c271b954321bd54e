package main

import (
	"fmt"
)

func main() {
	var budget, spent uint32 = 500, 750
	left := budget - spent // cause
	if left > 0 {
		fmt.Println("money left")
	} else {
		fmt.Println("overspent")
	}
}
