package main

import "fmt"

func main() {
	var low, high int32 = 1_500_000_000, 2_000_000_000
	middle := (low + high) / 2
	fmt.Println("halfway:", middle)
}
