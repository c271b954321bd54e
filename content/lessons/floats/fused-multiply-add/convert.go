package main

import "fmt"

//go:noinline
func left(litres, share float64) float64 {
	return 1 - float64(litres*share)
}

func main() {
	fmt.Println(left(10, 0.1))
	fmt.Println(left(49, 1.0/49))
}
