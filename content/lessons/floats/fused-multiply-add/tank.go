package main

import "fmt"

//go:noinline
func left(litres, share float64) float64 {
	return 1 - litres*share
}

func main() {
	fmt.Println(left(10, 0.1))
}
