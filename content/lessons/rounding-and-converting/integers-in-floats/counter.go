package main

import "fmt"

func main() {
	var count float32 = 16777214
	for range 4 {
		count++
		fmt.Printf("%.0f\n", count)
	}
}
