package main

import "fmt"

func main() {
	var size int32 = 3
	total := int64(size * 1024 * 1024 * 1024) // cause
	fmt.Println(total)
}
