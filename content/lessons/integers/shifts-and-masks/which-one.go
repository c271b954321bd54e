package main

import "fmt"

func main() {
	n := 40
	var small uint8 = 1 << n
	plain := 1 << n
	wide := uint64(1 << n)
	late := uint64(plain)
	fmt.Println(small, plain, wide, late)
}
