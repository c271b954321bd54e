package main

import "fmt"

func main() {
	a, b := 0.1, 0.2
	sum := a + b
	fmt.Println(sum, sum == 0.3)
}
