package main

import "fmt"

func main() {
	var degrees int8 = -5
	fmt.Printf("%b\n", degrees)
	fmt.Printf("%b\n", uint8(degrees))
}
