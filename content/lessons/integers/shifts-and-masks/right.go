package main

import "fmt"

func main() {
	var n int8 = -7
	fmt.Println(n>>1, n/2)
	fmt.Println(uint8(n) >> 1)
	fmt.Println(n>>100, uint8(n)>>100)
}
