package main

import (
	"fmt"
)

func main() {
	sum := 0.0
	for range 10 {
		sum += 0.1
	}
	if sum == 1 { // cause
		fmt.Println("full")
	} else {
		fmt.Println("not full")
	}
}
