package main

import "fmt"

func main() {
	items := []int{}
	last := uint(len(items)) - 1 // cause
	fmt.Println("last index", last)
}
