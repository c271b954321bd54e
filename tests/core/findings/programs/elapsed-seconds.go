package main

import "fmt"

func main() {
	start, end := int64(1700000000123), int64(1700000000900)
	seconds := float64((end - start) / 1000) // cause
	fmt.Printf("%.3f s\n", seconds)
}
