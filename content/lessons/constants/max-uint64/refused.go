package main

import "fmt"

func main() {
	var limit uint64 = 1 << 64
	fmt.Println(limit - 1)
}
