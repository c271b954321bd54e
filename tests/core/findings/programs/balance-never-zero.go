package main

import "fmt"

func main() {
	balance := 1.00
	for _, spent := range []float64{0.1, 0.2, 0.3, 0.4} {
		balance -= spent
	}
	if balance != 0 { // cause
		fmt.Println("not settled")
	}
}
