package main

import "fmt"

func main() {
	var limit uint64 = 1<<64 - 1
	fmt.Println(limit)

	var one uint64 = 1
	fmt.Println(one<<64 - 1)
}
