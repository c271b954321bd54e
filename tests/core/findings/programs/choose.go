package main

import "fmt"

func fact(n int) int {
	if n < 2 {
		return 1
	}
	return n * fact(n-1) // cause
}

func main() { fmt.Println(fact(30) / (fact(15) * fact(15))) }
