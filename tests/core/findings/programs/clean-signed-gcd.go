package main

import "fmt"

func main() {
	a, b := -48, 18
	for b != 0 {
		a, b = b, a%b
	}
	if a < 0 {
		a = -a
	}
	fmt.Println(a)
}
