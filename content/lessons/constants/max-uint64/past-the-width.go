package main

import "fmt"

func main() {
	var one uint64 = 1
	fmt.Println(one << 63)
	fmt.Println(one << 64)
	fmt.Println(one << 130)
}
