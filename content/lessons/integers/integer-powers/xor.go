package main

import "fmt"

func main() {
	var base, exponent uint8 = 10, 15
	fmt.Println(base ^ exponent)
}
