package main

import "fmt"

func main() {
	var balance float32 = -8888.95
	fmt.Println(balance)
	fmt.Println(float64(balance))
}
