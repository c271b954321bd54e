package main

import "fmt"

func main() {
	var five int8 = 5
	flipped := ^five
	negative := flipped + 1
	fmt.Println(uint8(negative))
}
