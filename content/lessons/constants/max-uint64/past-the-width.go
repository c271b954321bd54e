package main

import "fmt"

func main() {
	var one uint64 = 1
	fmt.Println(one << 63)
	fmt.Println(one<<64, one<<65, one<<130)
}
