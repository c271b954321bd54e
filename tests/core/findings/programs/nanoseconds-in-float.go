package main

import "fmt"

func main() {
	start := int64(1700000000123456789)
	f := float64(start) // cause
	fmt.Println(int64(f) - start)
}
