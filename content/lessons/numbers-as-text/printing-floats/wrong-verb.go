package main

import "fmt"

func main() {
	count := 42.0
	fmt.Println("%.1f", count)
	fmt.Printf("%d\n", count)
}
