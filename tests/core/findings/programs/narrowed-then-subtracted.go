package main

import "fmt"

func main() {
	before, after := 2e7, 20000001.0
	saved := float32(after) // cause
	fmt.Println(float64(saved) - before)
}
