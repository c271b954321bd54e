package main

import "fmt"

func main() {
	a, b := 100000000.1, 200000000.2
	miss := 300000000.3 - (a + b)
	fmt.Println(miss, miss <= 1e-9)
}
