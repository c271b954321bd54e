package main

import "fmt"

func main() {
	var down, up float32
	for i := 1; i <= 100_000; i++ {
		down += 1 / float32(i)
		up += 1 / float32(100_001-i)
	}
	fmt.Println("largest first: ", down)
	fmt.Println("smallest first:", up)
}
