package main

import "fmt"

func main() {
	var level uint64 = 100
	change := -2.99
	fmt.Println(level + uint64(change))
	fmt.Println(level + uint64(int64(change)))
}
