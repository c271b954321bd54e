package main

import "fmt"

func floorDiv(a, b int) int {
	q := a / b
	if a%b != 0 && (a < 0) != (b < 0) {
		q--
	}
	return q
}

func main() { fmt.Println(floorDiv(-7, 2), floorDiv(7, 2)) }
