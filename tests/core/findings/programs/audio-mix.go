package main

import "fmt"

func main() {
	a, b := int16(30000), int16(10000)
	mixed := (a + b) / 2 // cause
	fmt.Println(mixed)
}
